## Modified Bessel function of the second kind, K.
##
## K = besselk_mex (NU, Z)
## K = besselk_mex (NU, Z, OPT)
## K = besselk_mex (NU, Z, OPTION, ...)
## [K, IERR] = besselk_mex (...)
## [HI, IERR, LO] = besselk_mex (NU, Z, "quad", ...)
##
## It replaces besselk, with the same arguments: a real order and a complex Z.
##
## NU and Z are arrays that broadcast, strings such as "1/3" and "1+2i", or
## cell arrays of strings and numbers.  Strings are read at the chosen
## precision.  If either is a besselk_quad, so is the result.  The negative
## real axis belongs to the upper bank of the cut.
##
## OPT is 1 for "scaled" and 0 for the plain value.  Each OPTION is a word:
##
##   "scaled"      exp (Z) .* K
##   "log"         the principal logarithm, finite where K is out of range
##   "dz"          the derivative in Z
##   "dnu"         the derivative in NU
##   "ratio"       K of order NU + 1 over K of order NU
##   "spherical"   sqrt (pi/2) ./ sqrt (Z) times K of order NU + 1/2
##   "normalized"  2 * (Z/2) .^ NU .* K ./ gamma (NU), the Matern correlation
##   "sequence"    faster, for a vector NU that rises by 1; not with "dnu"
##                 or "normalized"
##   "single"      the double result, rounded; the default for single input
##   "double"      the default otherwise
##   "quad"        113 bits; HI is the result rounded to double, and LO the rest
##   "string"      every digit, as a string or a cell array of strings
##
## Any two of "scaled", "log" and one derivative combine, and so do "log" and
## "ratio".  "log" with a derivative is the derivative of the logarithm.
## "spherical" or "normalized" picks the function that the other words apply
## to; "normalized" takes no "ratio".
##
## The second output is always IERR, and LO the third: write [HI, ~, LO], never
## [HI, LO].  A besselk_quad input is simpler, and gives the quad in one piece.
##
## IERR is 0 for a good value, 1 for NaN input or where no limit exists, 2 for
## overflow, and 4 for an order past 1e12 that is out of reach.
##
## Examples:
##
##   besselk_mex (0.5, [1, 2+3i])
##   besselk_mex (0:3, [1; 2; 5])                  # a table, one column an order
##   besselk_mex (0:3, [1; 2; 5], "sequence")      # the same, by recurrence
##   besselk_mex (750, 1, "log")                   # K itself overflows
##   besselk_mex (2.5, 3, "log", "dnu")
##   besselk_mex (2.5, [0, 1, 2], "normalized")
##   besselk_mex ("1/3", "0.1", "quad", "string")
##   besselk_mex (0, besselk_quad ("0.1"))
##
## See also: besseli_mex, besselj_mex, bessely_mex, besselh_mex,
## besselk_quad, besselk_override, besselk.

%!demo
%! ## K itself leaves the range of a double, but its logarithm and a quad do not.
%! k = besselk_mex (750, 1)
%! log_k = besselk_mex (750, 1, "log")
%! digits = besselk_mex (750, 1, "quad", "string")

%!demo
%! ## The Matern correlation: a row for each distance, a column for each smoothness.
%! smoothness = [0.5, 1.5, 2.5, 1000];
%! distance = (0:0.5:2)';
%! correlation = besselk_mex (smoothness, sqrt (2 * smoothness) .* distance, "normalized")

%!shared z, k
%! z = [0.25, 3, 40, 1+2i, -4+0.5i];
%! k = sqrt (pi / 2) ./ sqrt (z) .* exp (-z);
%!assert (besselk_mex (0.5, z), k, -16 * eps)
%!assert (besselk_mex (0.5, z, 1), exp (z) .* k, -16 * eps)
%!assert (besselk_mex (0.5, z, "ratio"), 1 + 1 ./ z, -16 * eps)
%!assert (besselk_mex (0.5, single (z)), single (k), -eps ("single"))
%!assert (besselk_mex ("1/2", "2", "quad", "scaled", "string")(1:32),
%!        "0.886226925452758013649083741670")  # sqrt (pi) / 2
%!error id=besselk:order besselk_mex (1i, 1)
