## An operation that the class lacks.

function varargout = refuse (name, varargin)
  error ("besselk:unsupported", '%s: not defined for besselk_quad; see "help besselk_quad"', name);
endfunction
