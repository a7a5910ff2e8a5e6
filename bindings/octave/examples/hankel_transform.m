## [FOUND, EXACT, ROUND_TRIP] = hankel_transform (ORDER, COUNT)
##
## The quasi-discrete Hankel transform of Guizar-Sicairos and Gutierrez-Vega, for
##
##   F (k) = integral of f (r) J (k r) r dr, from 0 to Inf,
##
## where f is negligible past a radius R.  It samples f and F at COUNT scaled zeros of J, and is
## then one symmetric matrix, which is its own inverse.  The check is a known pair, DLMF 10.22.51:
## r^p exp (-r^2) and (k/2)^p exp (-k^2 / 4) / 2.  ROUND_TRIP is the error of going there and back.

function [found, exact, round_trip] = hankel_transform (order = 2, count = 64)
  R = 10;
  [r, k, forward, inverse] = plan (order, count, R);

  f = r .^ order .* exp (-r .^ 2);
  found = forward (f);
  exact = (k / 2) .^ order .* exp (-k .^ 2 / 4) / 2;
  round_trip = max (abs (inverse (found) - f));
  printf ("largest error: %.1e in the transform, %.1e there and back\n",
          max (abs (found - exact)), round_trip);
endfunction

function [r, k, forward, inverse] = plan (order, count, R)
  nodes = besselj_zeros (order, (1:count)');
  S = besselj_zeros (order, count + 1);
  K = S / R;  # F must be negligible past this
  r = nodes / K;
  k = nodes / R;

  slopes = abs (besselj_mex (order, nodes, "dz"));
  T = 2 / S * besselj_mex (order, nodes * nodes' / S) ./ (slopes * slopes');
  forward = @(f) R / K * slopes .* (T * (f ./ slopes));
  inverse = @(F) K / R * slopes .* (T * (F ./ slopes));
endfunction
