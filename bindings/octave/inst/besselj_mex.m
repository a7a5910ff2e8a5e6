## Bessel function of the first kind, J.
##
## J = besselj_mex (NU, Z)
## J = besselj_mex (NU, Z, OPT)
## J = besselj_mex (NU, Z, OPTION, ...)
## [J, IERR] = besselj_mex (...)
## [HI, IERR, LO] = besselj_mex (NU, Z, "quad", ...)
##
## It replaces besselj, with the same arguments: a real order and a complex Z.
##
## The inputs, outputs and options are as "help besselk_mex" describes, except:
##
##   "scaled"      exp (-abs (imag (Z))) .* J; the same as OPT = 1
##   "normalized"  gamma (NU + 1) .* (Z/2) .^ -NU .* J, for NU > -1
##
## Examples:
##
##   besselj_mex (0:2, [1; 2+3i])
##   besselj_mex (0:2, 0, "spherical")
##   besselj_mex (1, [0, 1, 2], "normalized")      # 2 J_1 (Z) / Z
##   besselj_mex ("1/3", "0.1", "quad", "string")
##
## See also: besselk_mex, besselk_override, besselj.

%!demo
%! ## The first zero of J_0, by Newton's method.
%! x = 2;
%! for step = 1:5
%!   x -= besselj_mex (0, x) / besselj_mex (0, x, "dz");
%!   printf ("%.15f\n", x);
%! endfor

%!shared z, factor
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! factor = sqrt (2 / pi) ./ sqrt (z);
%!assert (besselj_mex ([0.5; -0.5], z), factor .* [sin(z); cos(z)], -16 * eps)
%!assert (besselj_mex (0.5, z, 1), factor .* sin (z) .* exp (-abs (imag (z))), -16 * eps)
%!assert (besselj_mex (0, z, "spherical"), sin (z) ./ z, -16 * eps)
%!assert (besselj_mex (-0.5, z, "normalized"), cos (z), -16 * eps)
