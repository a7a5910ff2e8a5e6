## A function that asks only which elements are 0 is given doubles: 0, 1, or NaN for NaN.

function varargout = on_truth (name, varargin)
  if (nargout > 2)
    error ("besselk:usage", "%s: called with too many outputs for a besselk_quad", name);
  endif
  for a = find (cellfun ("isclass", varargin, "besselk_quad"))
    varargin{a} = merge (isnan (varargin{a}), NaN, double (varargin{a} != 0));
  endfor
  [varargout{1:nargout}] = feval (name, varargin{:});
endfunction
