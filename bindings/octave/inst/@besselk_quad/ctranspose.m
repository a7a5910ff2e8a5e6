## Q'.

function q = ctranspose (q)
  q = conj (q.');
endfunction
