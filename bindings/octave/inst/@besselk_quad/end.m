## The value of "end" in subscript K of N.  The last subscript runs over all further dimensions.

function last = end (q, k, n)
  extents = cell (1, n + 1);
  [extents{:}] = size (q);
  if (k == n)
    last = extents{n} * extents{n+1};
  else
    last = extents{k};
  endif
endfunction
