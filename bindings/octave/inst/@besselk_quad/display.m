## Prints Q under its name, as Octave does an array of doubles.

function display (q)
  name = inputname (1, false);
  if (! isvarname (name))
    disp (q);
  elseif (isscalar (q) || isempty (q))
    printf ("%s = ", name);
    disp (q);
  else
    printf ("%s =\n%s", name, blank_line ());
    disp (q);
    printf ("\n");
  endif
endfunction
