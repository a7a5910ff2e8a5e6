## A function that only moves the elements of Q about, or adds zeros, is applied to each word.

function q = on_words (name, q, varargin)
  if (any (cellfun ("isclass", varargin, "besselk_quad")))
    error ("besselk:type", "%s: only the first input may be a besselk_quad", name);
  endif
  words = q.words;
  for w = 1:numel (words)
    words{w} = feval (name, words{w}, varargin{:});
  endfor
  q = with_words (q, words);
endfunction
