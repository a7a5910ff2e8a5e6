## Q rounded to double, and then to single.

function x = single (q)
  x = single (double (q));
endfunction
