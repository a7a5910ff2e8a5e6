## Runs the tests of the Octave binding, and exits with 1 if any fails. Arguments pick files by a
## part of their names. The built files and bindings/octave/demo must be on the path.
1;

## A file that runs no test counts as a failure.
function tally = run_file (file)
  tally = [0, 0];
  if (isempty (argv ()) || any (regexp (file, strjoin (argv (), "|"))))
    [passed, total] = test (file, "quiet", stdout);
    tally = [passed, max(total, 1) - passed];
  endif
endfunction

function tally = run_each (run, files)
  tally = sum (cell2mat (cellfun (run, files(:), "UniformOutput", false)), 1);
endfunction

## A copy of a file with a pattern replaced.  It lasts as long as CLEANUP does.
function [copy, cleanup] = edited_copy (file, pattern, replacement)
  [~, name] = fileparts (file);
  copy = [tempname(tempdir (), [name "-edited-"]) ".tst"];
  output = fopen (copy, "w");
  cleanup = onCleanup (@() unlink (copy));
  fputs (output, regexprep (fileread (file), pattern, replacement));
  fclose (output);
endfunction

## Runs a copy of a file, in which other functions are called.
function tally = run_renamed (file, pattern, replacement)
  assert (any (regexp (fileread (file), pattern)), "%s has nothing to rename", file);
  [copy, cleanup] = edited_copy (file, pattern, replacement);
  tally = run_file (copy);
endfunction

## Others' tests, unedited. A file that reaches no Bessel function counts as a failure.
function tally = run_overridden (file)
  profile clear;
  profile on;
  tally = run_file (file);
  profile off;
  called = {profile("info").FunctionTable.FunctionName};
  if (any (tally) && ! any (strncmp (called, "bessel", 6)))
    printf ("%s calls no Bessel function\n", file);
    tally(2)++;
  endif
endfunction

here = fileparts (make_absolute_filename (mfilename ("fullpath")));
addpath (here, fullfile (here, "..", "..", "bindings", "octave", "examples"));
## What the built-ins refuse we must refuse too, but in words of our own.
[octaves_own, cleanup] = edited_copy (
  fullfile (__octave_config_info__ ("octtestsdir"), "libinterp", "corefcn", "besselj.cc-tst"),
  '%!error <[^>]*>', "%!error");

tally = run_each (@run_file, glob (fullfile (fileparts (which ("besselk_mex")), "*.m")));
tally += run_file (which ("besselk_quad"));
tally += run_each (@run_file, glob (fullfile (here, "*.tst")));
tally += run_renamed (octaves_own, '\<(bessel[kijyh]|airy)\>', "$1_mex");

## The tests of a call, again through the other gateway.
besselk_override on;
of_calls = fullfile (here, strcat ({"airy", "edges", "errors", "family", "forms", ...
                                    "quad_values", "sequences", "shapes", "strings"}, ".tst"));
tally += run_each (@(file) run_renamed (file, '(bessel[kijyh]|airy)_mex', "$1"), of_calls);

tally += run_overridden (octaves_own);
if (has_packages ())
  warning ("off", "Octave:shadowed-function");  # statistics replaces mean and var
  pkg load signal statistics;
  tally += run_each (@run_overridden,
                     {"fracshift", "marcumq", "resample", "ncx2inv", "ncx2pdf", "vmcdf", "vmpdf"});
endif

clear cleanup;
printf ("octave: %d passed, %d failed\n", tally);
exit (tally(1) == 0 || tally(2) > 0);
