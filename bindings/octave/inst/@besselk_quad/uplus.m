## +Q.

function q = uplus (q)
endfunction
