## A row of words for each of the arrays, which may be of any class.  If one is complex, all are.

function words = common_words (arrays)
  words = cell (numel (arrays), 2);
  for a = 1:numel (arrays)
    q = besselk_quad (arrays{a});
    words(a, 1:numel (q.words)) = q.words;
  endfor
  if (columns (words) == 4)
    for a = find (! cellfun ("isinteger", words(:, 3)))'
      words(a, 3:4) = zeros (size (words{a, 1}), "uint64");
    endfor
  endif
endfunction
