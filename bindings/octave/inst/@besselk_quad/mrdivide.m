## X / Y, for a scalar Y.

function q = mrdivide (x, y)
  y = besselk_quad (y);
  if (! isscalar (y))
    refuse ("operator / (mrdivide) by a matrix");
  endif
  q = x ./ y;
endfunction
