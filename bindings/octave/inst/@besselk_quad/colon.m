## FIRST:LAST and FIRST:STEP:LAST.  A last element that only rounding puts past LAST is kept.

function q = colon (first, varargin)
  operands = cellfun (@besselk_quad, [{first}, varargin], "UniformOutput", false);
  if (! all (cellfun (@(x) isscalar (x) && isreal (x) && isfinite (x), operands)))
    error ("besselk:usage", "colon: a besselk_quad range needs real and finite scalars");
  endif
  [first, step, last] = deal (operands{1}, besselk_quad (1), operands{end});
  if (nargin == 3)
    step = operands{2};
  endif
  rounding = 2 ^ -111 * max (abs (first), abs (last));
  steps = (last - first) / step + rounding / abs (step);
  nearest = merge (step == 0, -1, round (double (steps)));
  q = first + (0:nearest - (nearest > steps)) * step;
endfunction
