## A cell array of the elements of Q.

function cells = num2cell (q)
  cells = arrayfun (@(i) subsref (q, substruct ("()", {i})), reshape (1:numel (q), size (q)),
                    "UniformOutput", false);
endfunction
