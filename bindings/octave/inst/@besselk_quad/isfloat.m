## True, so that no function converts the array to double as it would an integer one.

function answer = isfloat (~)
  answer = true;
endfunction
