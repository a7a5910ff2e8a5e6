## False throughout, since a quad keeps NA as a plain NaN.

function answer = isna (q)
  answer = false (size (q));
endfunction
