## Q(I, ...), as for an array of doubles.

function varargout = subsref (q, index)
  varargout = {on_words("subsref", q, index)};
endfunction
