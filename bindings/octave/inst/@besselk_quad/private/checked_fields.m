## The fields of a besselk_quad, as a file or a MEX function gives them, once they are found sound.

function fields = checked_fields (saved)
  if (! (isscalar (saved) && all (isfield (saved, {"format", "words"}))))
    error ("besselk:type", "besselk_quad: X must be numeric, a string or a cell array, not struct");
  endif
  if (! isequal (saved.format, 1))
    error ("besselk:format", "besselk_quad: the array is in format %s, and this release reads 1",
           strtrim (disp (saved.format)));
  endif
  words = saved.words;
  if (! (iscell (words) && any (numel (words) == [2, 4])
         && all (cellfun ("isclass", words(:), "uint64")) && size_equal (words{:})))
    error ("besselk:format",
           "besselk_quad: the array is damaged: it needs 2 or 4 uint64 words of one shape");
  endif
  fields = struct ("format", 1, "words", {words(:)'});
endfunction
