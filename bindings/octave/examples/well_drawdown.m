## [INVERTED, CLOSED_FORM] = well_drawdown ()
##
## The fall of the water level round a pumped well, in metres, at times from a minute to 12 days.
## Its Laplace transform is Q K_0 (r sqrt (p S / T)) / (2 pi T p).  Inverting that on Talbot's
## contour needs K at complex arguments.  Theis's solution is the closed form.

function [inverted, closed_form] = well_drawdown ()
  Q = 0.01;   # pumping rate, m^3/s
  T = 2e-3;   # transmissivity, m^2/s
  S = 1e-4;   # storativity
  r = 30;     # distance from the well, m
  t = [60; 600; 3600; 86400; 1e6];

  transform = @(p) Q * besselk_mex (0, r * sqrt (p * S / T)) ./ (2 * pi * T * p);
  inverted = invert_laplace (transform, t);
  closed_form = Q / (4 * pi * T) * expint (r ^ 2 * S ./ (4 * T * t));

  printf ("%10s %16s %16s\n", "time, s", "inverted, m", "Theis, m");
  printf ("%10d %16.12f %16.12f\n", [t, inverted, closed_form]');
endfunction

## The trapezoidal rule on the contour p = scale * theta * (cot (theta) + i), with one row of nodes
## for each time.  More nodes would lose more to cancellation than they gain.
function f = invert_laplace (transform, t)
  nodes = 20;
  theta = (1:nodes-1) * pi / nodes;
  contour = [1, theta .* (cot (theta) + 1i)];
  weights = [1/2, 1 + 1i * (theta .* csc (theta) .^ 2 - cot (theta))];
  scale = 2 * nodes ./ (5 * t);
  p = scale .* contour;
  f = scale / nodes .* real (sum (weights .* exp (p .* t) .* transform (p), 2));
endfunction
