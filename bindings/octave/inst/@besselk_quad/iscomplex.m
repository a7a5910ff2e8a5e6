## True if Q has imaginary parts.

function answer = iscomplex (q)
  answer = ! isreal (q);
endfunction
