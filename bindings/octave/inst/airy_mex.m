## Airy's functions, kin to the Bessel functions.
##
## A = airy_mex (Z)
## A = airy_mex (Z, OPTION, ...)
## A = airy_mex (KIND, Z)
## A = airy_mex (KIND, Z, OPT)
## A = airy_mex (KIND, Z, OPTION, ...)
## [A, IERR] = airy_mex (...)
## [HI, IERR, LO] = airy_mex (KIND, Z, "quad", ...)
##
## It replaces airy, with the same arguments.  KIND is 0 (the default) for Ai,
## 1 for its derivative, 2 for Bi, and 3 for its derivative.
##
## Z and the outputs are as "help besselk_mex" describes.  OPT is 0 for the plain
## value, and any other number for "scaled".  With ZETA = 2/3 * Z .* sqrt (Z),
## each OPTION is one of:
##
##   "scaled"      exp (ZETA) times Ai, or exp (-abs (real (ZETA))) times Bi
##   "log"         the principal logarithm, finite where A is out of range
##   "dz"          the derivative; KIND 1 and 3 are KIND 0 and 2 with this word
##   "single", "double", "quad", "string"
##
## "log" with a derivative is the derivative of the logarithm, such as Ai' / Ai.
##
## Examples:
##
##   airy_mex ([-10, 0, 1+2i])
##   airy_mex (2, 1e4, "log")                      # Bi itself overflows
##   airy_mex (1, "0.1", "quad", "string")
##
## See also: airy_zeros, besselk_mex, besselk_override, airy.

%!demo
%! ## The Wronskian of Ai and Bi is 1 / pi, however far out they oscillate.
%! x = -10 .^ (0:3:9);
%! one = pi * (airy_mex (0, x) .* airy_mex (3, x) - airy_mex (1, x) .* airy_mex (2, x))

%!assert (airy_mex (0), 3 ^ (-2/3) / gamma (2/3), -4 * eps)
%!assert (airy_mex (3, 0), 3 ^ (1/6) / gamma (1/3), -4 * eps)
%!assert (airy_mex (0, 9, 1), sqrt (3) / pi * besselk_mex ("1/3", 18, 1), -16 * eps)
%!error id=besselk:option airy_mex (4, 1)
