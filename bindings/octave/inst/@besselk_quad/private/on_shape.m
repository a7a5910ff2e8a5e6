## A question about shapes, which an array's first word can answer.

function varargout = on_shape (name, varargin)
  for a = find (cellfun ("isclass", varargin, "besselk_quad"))
    varargin{a} = varargin{a}.words{1};
  endfor
  [varargout{1:nargout}] = feval (name, varargin{:});
endfunction
