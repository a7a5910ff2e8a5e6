## An empty line, or nothing after "format compact".

function line = blank_line ()
  [~, spacing] = format ();
  line = merge (strcmp (spacing, "compact"), "", "\n");
endfunction
