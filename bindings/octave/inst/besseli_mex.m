## Modified Bessel function of the first kind, I.
##
## I = besseli_mex (NU, Z)
## I = besseli_mex (NU, Z, OPT)
## I = besseli_mex (NU, Z, OPTION, ...)
## [I, IERR] = besseli_mex (...)
## [HI, IERR, LO] = besseli_mex (NU, Z, "quad", ...)
##
## It replaces besseli, with the same arguments: a real order and a complex Z.
##
## The inputs, outputs and options are as "help besselk_mex" describes, except:
##
##   "scaled"      exp (-abs (real (Z))) .* I; the same as OPT = 1
##   "normalized"  gamma (NU + 1) .* (Z/2) .^ -NU .* I, for NU > -1
##
## Examples:
##
##   besseli_mex (-0.5, [1, 2+3i])
##   besseli_mex (0, 1e4, "log")                   # I itself overflows
##   besseli_mex (0, 1e4, "ratio")                 # I_1 / I_0
##   besseli_mex ("1/3", "0.1", "quad", "string")
##
## See also: besselk_mex, besselk_override, besseli.

%!demo
%! ## The circular variance 1 - I_1/I_0 of a von Mises distribution, with no cancellation.
%! concentration = [1, 1e8, 1e16]
%! variance = -expm1 (besseli_mex (0, concentration, "log", "ratio"))

%!shared z, factor
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! factor = sqrt (2 / pi) ./ sqrt (z);
%!assert (besseli_mex ([0.5; -0.5], z), factor .* [sinh(z); cosh(z)], -16 * eps)
%!assert (besseli_mex (0.5, z, 1), factor .* sinh (z) .* exp (-abs (real (z))), -16 * eps)
%!assert (besseli_mex (-0.5, z, "ratio"), tanh (z), -16 * eps)
%!assert (besseli_mex (0, 0, "quad", "string"), "1")
%!error id=besselk:option besseli_mex (1, 1, "fast")
