## X .\ Y.

function q = ldivide (x, y)
  q = y ./ x;
endfunction
