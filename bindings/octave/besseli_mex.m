## I = besseli_mex (NU, Z)
## I = besseli_mex (NU, Z, OPT)
## I = besseli_mex (NU, Z, OPTION, ...)
## [I, IERR] = besseli_mex (...)
## [HI, IERR, LO] = besseli_mex (NU, Z, "quad", ...)
##
## Modified Bessel function of the first kind, for real order and complex Z.
## It replaces besseli, with the same arguments.
##
## The inputs, the outputs and the options "scaled", "log", "dz", "dnu",
## "ratio", "single", "double", "quad" and "string" are as "help besselk_mex"
## describes them, except that "scaled" (or OPT = 1) gives
## exp (-abs (real (Z))) .* I.
##
## Examples:
##
##   besseli_mex (-0.5, [1, 2+3i])
##   besseli_mex (0, 1e4, "log")                   # I itself overflows
##   besseli_mex (0, 1e4, "ratio")                 # I_1 / I_0
##   besseli_mex ("1/3", "0.1", "quad", "string")
##
## See also: besselk_mex, besseli.

%!shared z, factor
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! factor = sqrt (2 / pi) ./ sqrt (z);
%!assert (besseli_mex ([0.5; -0.5], z), factor .* [sinh(z); cosh(z)], -16 * eps)
%!assert (besseli_mex (0.5, z, 1), factor .* sinh (z) .* exp (-abs (real (z))), -16 * eps)
%!assert (besseli_mex (-0.5, z, "ratio"), tanh (z), -16 * eps)
%!assert (besseli_mex (0, 0, "quad", "string"), "1")
%!error id=besselk:option besseli_mex (1, 1, "fast")
