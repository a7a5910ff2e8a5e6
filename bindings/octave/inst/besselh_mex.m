## Bessel functions of the third kind (Hankel), H1 and H2.
##
## H = besselh_mex (NU, Z)
## H = besselh_mex (NU, Z, OPTION, ...)
## H = besselh_mex (NU, K, Z)
## H = besselh_mex (NU, K, Z, OPT)
## H = besselh_mex (NU, K, Z, OPTION, ...)
## [H, IERR] = besselh_mex (...)
## [HI, IERR, LO] = besselh_mex (NU, K, Z, "quad", ...)
##
## It replaces besselh, with the same arguments: a real order and a complex Z.
##
## The inputs, outputs and options are as "help besselk_mex" describes, except:
##
##   K             is 1 (the default) for H1 = J + i Y, or 2 for H2 = J - i Y
##   "scaled"      exp (-i * Z) .* H1, or exp (i * Z) .* H2; the same as OPT = 1
##   "normalized"  is an error
##
## Examples:
##
##   besselh_mex (0, [1, 2+3i])
##   besselh_mex (0:2, 2, 5, "spherical")
##   besselh_mex ("1/3", 1, "0.1", "quad", "string")
##
## See also: besselk_mex, besselk_override, besselh.

%!demo
%! ## On the real axis each part keeps its own digits, however small J is beside Y.
%! h = besselh_mex (30, 5);
%! printf ("J = %.15g\nY = %.15g\n", real (h), imag (h));

%!shared z, factor
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! factor = sqrt (2 / pi) ./ sqrt (z);
%!assert (besselh_mex (-0.5, z), factor .* exp (i * z), -16 * eps)
%!assert (besselh_mex (-0.5, 2, z), factor .* exp (-i * z), -16 * eps)
%!assert (besselh_mex (-0.5, 2, z, 1), factor, -16 * eps)
%!assert (besselh_mex (0, z, "spherical", "scaled"), -i ./ z, -16 * eps)
%!error id=besselk:option besselh_mex (1, 3, 1)
