## [SPLIT, WHOLE] = parallel_grid (PROCESSES)
##
## Computes K on a grid twice: in strips, over several processes of the parallel package, and in
## one call.  A value's bits do not depend on its neighbours, so the two are identical.

function [split, whole] = parallel_grid (processes = 2)
  pkg load parallel;
  z = linspace (-20, 20, 200) + 1i * linspace (-20, 20, 200)';
  strips = mat2cell (z, rows (z), repmat (25, 1, 8));

  ## Give parcellfun an anonymous function: a plain handle to a MEX file can crash Octave 7.
  pieces = parcellfun (processes, @(strip) besselk_mex (2.3, strip), strips,
                       "UniformOutput", false, "VerboseLevel", 0);
  ## If its processes are left running, parallel 4.0 reads freed memory when Octave exits.
  parcellfun_set_nproc (0);
  split = [pieces{:}];
  whole = besselk_mex (2.3, z);
  printf ("%d of %d values differ\n", nnz (split != whole), numel (z));
endfunction
