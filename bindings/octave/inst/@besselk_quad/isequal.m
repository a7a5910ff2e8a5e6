## True if all the inputs have one shape and equal elements.

function answer = isequal (x, varargin)
  is_number = @(y) isnumeric (y) || islogical (y);
  equals_x = @(y) is_number (y) && size_equal (x, y) && all (vec (x == y));
  answer = is_number (x) && all (cellfun (equals_x, varargin));
endfunction
