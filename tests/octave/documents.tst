## The help texts, and every matlab sample of the manual.

## A line "expression  % => value" is checked: numbers to the six digits that the manual shows, and
## a string up to its "...".
%!function shows (found, shown)
%!  if (ischar (shown))
%!    pattern = strrep (regexptranslate ("escape", shown), '\.\.\.', '\d*');
%!    assert (regexp (found, ["^" pattern "$"]), 1);
%!  else
%!    assert (found, shown, -1e-5);
%!  endif
%!endfunction

%!function run_sample (sample)
%!  evalc (regexprep (sample, '^(.*?)\s+% => (.*)$', "shows ($1, $2);", "lineanchors",
%!                    "dotexceptnewline"));
%!endfunction

%!function run_samples_of (page)
%!  root = fullfile (fileparts (which ("run_tests")), "..", "..");
%!  samples = regexp (fileread (fullfile (root, page)), '```(?:matlab|octave)\n(.*?)```', "tokens");
%!  assert (! isempty (samples), "%s has no sample", page);
%!  ## The functions under test are on the path already, wherever they were built.
%!  for sample = samples
%!    if (! has_packages () && any (strfind (sample{1}{1}, "pkg load parallel")))
%!      continue;
%!    endif
%!    run_sample (regexprep (sample{1}{1}, '^(addpath .*build/octave|pkg load besselk).*$', "",
%!                           "lineanchors", "dotexceptnewline"));
%!  endfor
%!endfunction

%!test run_samples_of ("README.md");
%!test run_samples_of ("docs/octave.md");
%!test run_samples_of ("docs/quad-arrays.md");
%!error <ASSERT|assert> run_sample ("1 + 1  % => 3")

%!shared names
%! names = [strcat("bessel", {"k", "i", "j", "y", "h"}, "_mex"), ...
%!          {"airy_mex", "airy_zeros", "besselj_zeros", "bessely_zeros", "besselk_override"}];

## lookfor shows one short sentence for each function.
%!test
%! for name = names
%!   assert (regexp (get_first_help_sentence (name{1}), '^[^\n=]*Bessel[^\n=]*\w\.$'), 1);
%! endfor

%!test
%! for name = names(1:end-1)
%!   [code, starts] = test (name{1}, "grabdemo");
%!   assert (numel (starts) > 1);
%!   assert (isempty (regexp (evalc (code), 'NaN|warning', "once")));
%! endfor

%!test
%! for name = [names, {"besselk_quad"}]
%!   examples = regexp (evalc (["help " name{1}]), 'Examples:(.*)See also', "tokens", "once");
%!   assert (any (strfind (examples{1}, name{1})));
%!   run_sample (examples{1});
%! endfor

%!test
%! assert (any (strfind (evalc ("demonstration"), "2.899827980934577246175567528193")));
