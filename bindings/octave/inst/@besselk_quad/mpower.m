## X ^ Y, for scalars.

function q = mpower (x, y)
  if (! (isscalar (besselk_quad (x)) && isscalar (besselk_quad (y))))
    refuse ("operator ^ (mpower) on a matrix");
  endif
  q = x .^ y;
endfunction
