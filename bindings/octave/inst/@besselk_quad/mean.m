## The mean of Q along a dimension, which defaults as for sum.

function average = mean (q, varargin)
  total = sum (q, varargin{:});
  average = total / (numel (q) / numel (total));
endfunction
