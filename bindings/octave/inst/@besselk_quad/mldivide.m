## X \ Y, for a scalar X.

function q = mldivide (x, y)
  x = besselk_quad (x);
  if (! isscalar (x))
    refuse ("operator \\ (mldivide) by a matrix");
  endif
  q = y ./ x;
endfunction
