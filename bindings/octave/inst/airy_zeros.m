## Zeros of Airy's functions, kin to the Bessel functions.
##
## X = airy_zeros (KIND, K)
## X = airy_zeros (KIND, K, OPTION, ...)
## [X, IERR] = airy_zeros (...)
## [HI, IERR, LO] = airy_zeros (KIND, K, "quad", ...)
##
## X is the Kth zero along the negative axis.  KIND is 0 for Ai, 1 for its
## derivative, 2 for Bi, and 3 for its derivative.  K is an array of whole
## numbers from 1 to 2^53.
##
## Each OPTION is "single", "double", "quad" or "string", as "help besselk_mex"
## describes; or "dz", which turns KIND 0 into 1, and 2 into 3.
##
## Examples:
##
##   airy_zeros (0, 1:5)
##   airy_zeros (3, 1, "quad", "string")
##
## See also: airy_mex, besselj_zeros.

%!demo
%! ## The energies of a neutron that bounces on a mirror under gravity, in peV.
%! energies = -0.6018 * airy_zeros (0, 1:5)

%!assert (airy_zeros (0, 1:2), [-2.338107410459767, -4.087949444130971], -2 * eps)
%!assert (airy_zeros (3, 1), -2.294439682614123, -2 * eps)
