## The array with these real and imaginary parts, which stays complex even if IM is 0.

function q = complex (re, im)
  if (nargin == 1)
    [re, im] = deal (real (re), imag (re));
  elseif (! (isreal (re) && isreal (im)))
    error ("besselk:type", "complex: RE and IM must be real");
  endif
  ## Multiplying by 1 broadcasts, and keeps the sign of a zero.
  [re, im] = deal (besselk_quad (re), besselk_quad (im));
  q = re .* ones (size (im));
  im = im .* ones (size (re));
  q.words(3:4) = im.words;
endfunction
