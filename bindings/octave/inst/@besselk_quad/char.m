## Every digit of Q, with a row for each element.

function text = char (q)
  text = char (cellstr (q));
endfunction
