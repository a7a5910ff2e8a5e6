## Concatenation, word by word.  The first input of cat is its dimension.

function joined = on_all_words (name, varargin)
  dimension = varargin(find (strcmp (name, "cat")));
  arrays = varargin(numel (dimension)+1:end);
  if (any (cellfun ("isclass", arrays, "cell")))
    ## Beside a cell array, a quad array becomes one more cell, as an array of doubles does.
    is_quad = cellfun ("isclass", arrays, "besselk_quad");
    arrays(is_quad) = num2cell (arrays(is_quad));
    joined = feval (name, dimension{:}, arrays{:});
    return;
  endif

  parts = common_words (arrays);
  words = cell (1, columns (parts));
  for w = 1:numel (words)
    words{w} = feval (name, dimension{:}, parts{:, w});
  endfor
  joined = with_words (besselk_quad ([]), words);
endfunction
