## [IN_QUAD, IN_DOUBLE, CLOSED_FORM] = well_stehfest ()
##
## The well of well_drawdown, by Stehfest's method, which inverts a Laplace transform from real
## arguments alone.  Its weights alternate in sign and reach 1e20: more than double can cancel.
## One function serves both precisions, given the means to make a number of each from a string.

function [in_quad, in_double, closed_form] = well_stehfest ()
  t = [60; 600; 3600; 86400; 1e6];
  in_quad = drawdown (t, @besselk_quad);
  in_double = drawdown (t, @str2double);
  closed_form = theis (t);

  digits = @(s) max (0, -log10 (double (abs (s ./ closed_form - 1))));
  printf ("%8s %21s %11s %21s %15s %5s\n",
          "time, s", "Theis, m", "double, m", "quad, m", "digits: double", "quad");
  for row = 1:numel (t)
    printf ("%8d %21s %11.4g %21s %15.1f %5.1f\n", t(row), num2str (closed_form(row), 18),
            in_double(row), num2str (in_quad(row), 18), digits (in_double)(row),
            digits (in_quad)(row));
  endfor
endfunction

function [Q, T, S, r] = well (number)
  Q = number ("0.01");   # pumping rate, m^3/s
  T = number ("2e-3");   # transmissivity, m^2/s
  S = number ("1e-4");   # storativity
  r = number ("30");     # distance from the well, m
endfunction

function s = drawdown (t, number)
  [Q, T, S, r] = well (number);
  transform = @(p) Q * besselk_mex (0, r * sqrt (p * S / T)) ./ (2 * angle (number ("-1")) * T * p);
  terms = 32;
  step = log (number ("2")) ./ t;
  s = step .* (transform (step * (1:terms)) * stehfest_weights (terms, number ("1")));
endfunction

function weights = stehfest_weights (terms, one)
  half = terms / 2;
  factorials = cumprod ([one, 1:terms]);
  f = @(n) factorials(n + 1);
  weights = one * zeros (terms, 1);
  for n = 1:terms
    k = ceil (n / 2):min (n, half);
    parts = (one * k) .^ half .* f (2 * k) ...
            ./ (f (half - k) .* f (k) .* f (k - 1) .* f (n - k) .* f (2 * k - n));
    weights(n) = (-1) ^ (n + half) * sum (parts);
  endfor
endfunction

## Theis's closed form, with the exponential integral from its series, DLMF 6.6.2.
function s = theis (t)
  [Q, T, S, r] = well (@besselk_quad);
  u = r ^ 2 * S ./ (4 * T * t);
  euler = besselk_quad ("0.5772156649015328606065120900824024");
  n = 1:25;
  integral = -euler - log (u) - sum (cumprod (-u ./ n, 2) ./ n, 2);
  s = Q * integral / (4 * besselk_quad ("pi") * T);
endfunction
