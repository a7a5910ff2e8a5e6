## Concatenation, word by word.  The first input of cat is its dimension.

function q = on_all_words (name, varargin)
  dimension = varargin(find (strcmp (name, "cat")));
  parts = common_words (varargin(numel (dimension)+1:end));
  words = cell (1, columns (parts));
  for w = 1:numel (words)
    words{w} = feval (name, dimension{:}, parts{:, w});
  endfor
  q = with_words (besselk_quad ([]), words);
endfunction
