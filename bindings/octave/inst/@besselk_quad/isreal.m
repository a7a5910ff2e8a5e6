## True unless Q is complex.

function answer = isreal (q)
  answer = numel (q.words) == 2;
endfunction
