## As for arrays of doubles.

function varargout = arrayfun (f, varargin)
  arrays = 1:find (cellfun ("isclass", [varargin, {""}], "char"), 1) - 1;
  varargin(arrays) = cellfun (@num2cell, varargin(arrays), "UniformOutput", false);
  [varargout{1:nargout}] = cellfun (f, varargin{:});
endfunction
