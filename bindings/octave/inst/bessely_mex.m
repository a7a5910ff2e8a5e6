## Bessel function of the second kind, Y.
##
## Y = bessely_mex (NU, Z)
## Y = bessely_mex (NU, Z, OPT)
## Y = bessely_mex (NU, Z, OPTION, ...)
## [Y, IERR] = bessely_mex (...)
## [HI, IERR, LO] = bessely_mex (NU, Z, "quad", ...)
##
## It replaces bessely, with the same arguments: a real order and a complex Z.
##
## The inputs, outputs and options are as "help besselk_mex" describes, except:
##
##   "scaled"      exp (-abs (imag (Z))) .* Y; the same as OPT = 1
##   "normalized"  is an error
##
## Examples:
##
##   bessely_mex (0:2, [1; 2+3i])
##   bessely_mex (500, 1, "log")                   # Y itself overflows
##   bessely_mex ("1/3", "0.1", "quad", "string")
##
## See also: besselk_mex, besselk_override, bessely.

%!demo
%! ## The Wronskian of J and Y is 2 / (pi x), at an integer order and next to it.
%! nu = [3, 3 + 1e-9];
%! x = 2;
%! wronskian = besselj_mex (nu, x) .* bessely_mex (nu, x, "dz") ...
%!             - besselj_mex (nu, x, "dz") .* bessely_mex (nu, x);
%! printf ("%.15f\n", wronskian, 2 / (pi * x));

%!shared z, factor
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! factor = sqrt (2 / pi) ./ sqrt (z);
%!assert (bessely_mex ([0.5; -0.5], z), factor .* [-cos(z); sin(z)], -16 * eps)
%!assert (bessely_mex (-0.5, z, 1), factor .* sin (z) .* exp (-abs (imag (z))), -16 * eps)
%!assert (bessely_mex (0, z, "spherical"), -cos (z) ./ z, -16 * eps)
%!error id=besselk:option bessely_mex (1, 1, "normalized")
