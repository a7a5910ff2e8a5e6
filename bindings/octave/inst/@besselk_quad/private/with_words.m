## The array Q with other words, and real if all its imaginary parts are 0, as Octave would make it.
## The words are the high and low halves of the real parts, then of any imaginary ones.

function q = with_words (q, words)
  if (numel (words) == 4 && are_zero (words{3:4}))
    words = words(1:2);
  endif
  q.words = words;
endfunction

function answer = are_zero (high, low)
  minus_zero = uint64 (2 ^ 63);
  answer = ! any (low(:)) && all (high(:) == 0 | high(:) == minus_zero);
endfunction
