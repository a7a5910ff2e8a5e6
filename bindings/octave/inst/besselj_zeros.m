## Zeros of the Bessel function J, or of its derivative.
##
## X = besselj_zeros (NU, K)
## X = besselj_zeros (NU, K, OPTION, ...)
## [X, IERR] = besselj_zeros (...)
## [HI, IERR, LO] = besselj_zeros (NU, K, "quad", ...)
##
## X is the Kth positive zero at the real order NU; 0 is never counted.  K is a
## whole number from 1 to 2^53, and NU and K broadcast.  Each OPTION is a word:
##
##   "dz"          zeros of the derivative, for NU >= 0
##   "spherical"   zeros of the spherical function, or of its derivative
##   "single", "double", "quad", "string"
##
## The classes of the inputs and outputs are as "help besselk_mex" describes.
## Where X is NaN, IERR is 1 if NU is not finite, and 4 if it is past 1e12.
##
## Examples:
##
##   besselj_zeros (0, 1:5)
##   besselj_zeros (0:2, (1:3)', "dz")             # one column an order
##   besselj_zeros (besselk_quad ("1/3"), 1e6)
##
## See also: bessely_zeros, airy_zeros, besselj_mex.

%!demo
%! ## The overtones of a drum, over its fundamental: a column for each count of nodal diameters.
%! overtones = besselj_zeros (0:3, (1:3)') / besselj_zeros (0, 1)

%!assert (besselj_zeros ([0.5; -0.5], 1:3), pi * [1:3; 0.5:2.5], -2 * eps)
%!assert (besselj_zeros (0, 1:3, "dz"), besselj_zeros (1, 1:3), -2 * eps)
%!error id=besselk:index besselj_zeros (0, 0)
