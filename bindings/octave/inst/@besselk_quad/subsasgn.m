## Q(I, ...) = X, as for an array of doubles.  X may be of any class, and [] deletes.

function q = subsasgn (q, index, x)
  if (! (isscalar (index) && strcmp (index.type, "()")))
    error ("besselk:usage", "besselk_quad: an assignment must have the form Q(I, ...) = X");
  endif
  q = besselk_quad (q);
  if (builtin ("numel", q) > 1)
    ## arrayfun and cellfun stretch their first result, as a struct, to the shape of them all.
    q = resize (q(1), builtin ("size", q));
  endif
  if (isa (x, "double") && size_equal (x, []))
    words = q.words;
    for w = 1:numel (words)
      words{w}(index.subs{:}) = [];
    endfor
  else
    parts = common_words ({q, x});
    words = parts(1, :);
    for w = 1:numel (words)
      words{w}(index.subs{:}) = parts{2, w};
    endfor
  endif
  q = with_words (q, words);
endfunction
