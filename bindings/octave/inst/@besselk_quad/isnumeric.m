## True, so that Octave's functions of arrays use the arithmetic of the class.

function answer = isnumeric (~)
  answer = true;
endfunction
