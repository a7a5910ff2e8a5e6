## load calls this on each array that it has read.

function q = loadobj (q)
  q = besselk_quad (struct (q));
endfunction
