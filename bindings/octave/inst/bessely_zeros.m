## Zeros of the Bessel function Y, or of its derivative.
##
## X = bessely_zeros (NU, K)
## X = bessely_zeros (NU, K, OPTION, ...)
## [X, IERR] = bessely_zeros (...)
## [HI, IERR, LO] = bessely_zeros (NU, K, "quad", ...)
##
## X is the Kth positive zero at the real order NU.  The inputs, outputs and
## options are as "help besselj_zeros" describes.
##
## Examples:
##
##   bessely_zeros (0, 1:5)
##   bessely_zeros (2, 1:3, "spherical", "dz")
##
## See also: besselj_zeros, airy_zeros, bessely_mex.

%!demo
%! ## The zeros of Y and J take turns.
%! x = [bessely_zeros(30, 1:3); besselj_zeros(30, 1:3)](:)'

%!assert (bessely_zeros (0, 1:3, "spherical"), pi * (0.5:2.5), -2 * eps)
%!assert (bessely_zeros (0, 1:3, "dz"), bessely_zeros (1, 1:3), -2 * eps)
