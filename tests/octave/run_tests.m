## Runs every test of the Octave binding, and exits with 1 if any fails.
## The MEX files and bindings/octave/demo must be on the path.
1;

## Octave's own Bessel tests, with our functions in place of besselk and besseli.
function write_builtin_tests (file)
  installed = fullfile (__octave_config_info__ ("octtestsdir"), "libinterp", "corefcn",
                        "besselj.cc-tst");
  original = fileread (installed);
  replaced = regexprep (original, '\<(bessel[ki])\>', "$1_mex");
  assert (! strcmp (replaced, original), "%s calls neither function", installed);
  output = fopen (file, "w");
  fputs (output, replaced);
  fclose (output);
endfunction

## A file that runs no test counts as a failure.
function tally = run_file (file)
  [passed, total] = test (file, "quiet", stdout);
  tally = [passed, max(total, 1) - passed];
endfunction

here = fileparts (make_absolute_filename (mfilename ("fullpath")));
addpath (here, fullfile (here, "..", "..", "bindings", "octave", "examples"));

builtin_tests = [tempname() ".tst"];
unwind_protect
  write_builtin_tests (builtin_tests);
  files = [{"besselk_mex"; "besseli_mex"; builtin_tests}; glob(fullfile (here, "*.tst"))];
  tally = sum (cell2mat (cellfun (@run_file, files, "UniformOutput", false)));
unwind_protect_cleanup
  [~] = unlink (builtin_tests);
end_unwind_protect

printf ("octave: %d passed, %d failed\n", tally);
exit (tally(2) > 0);
