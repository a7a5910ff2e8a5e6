## [CIRCULAR, COAXIAL] = waveguide_modes ()
##
## The lowest cutoff frequencies of a circular waveguide, and of a coaxial line of the same outer
## radius.  Mode (m, n) has m periods round the axis, and is the nth of those.  At its cutoff the
## axial electric field of a TM mode is 0 on each wall, and so is the slope of a TE mode's axial
## magnetic field.  Each output has the fields TE and TM, with k_c * outer radius at (n, m + 1).

function [circular, coaxial] = waveguide_modes ()
  outer = 3.5e-3;   # radii, m
  inner = 1.52e-3;
  m = 0:4;
  n = (1:2)';

  circular.TM = besselj_zeros (m, n);
  circular.TE = besselj_zeros (m, n, "dz");
  coaxial.TM = cross_product_zeros (m, numel (n), inner / outer);
  coaxial.TE = cross_product_zeros (m, numel (n), inner / outer, "dz");

  show ("circular", circular, outer);
  show ("coaxial", coaxial, outer);
endfunction

## The first COUNT zeros of J (x) Y (ratio x) - J (ratio x) Y (x), or of the same in derivatives.
## That is the imaginary part of conj (H (x)) H (ratio x).  The zeros lie past x = m, and about
## pi / (1 - ratio) apart, so steps of 0.1 find each as a change of sign.
function found = cross_product_zeros (orders, count, ratio, varargin)
  found = zeros (count, numel (orders));
  for column = 1:numel (orders)
    m = orders(column);
    H = @(x) besselh_mex (m, x, varargin{:});
    cross_product = @(x) imag (conj (H (x)) .* H (ratio * x));
    x = max (m, 0.1):0.1:besselj_zeros (m, count) / (1 - ratio) + pi;
    before = find (diff (cross_product (x) > 0), count);
    found(:, column) = arrayfun (@(i) fzero (cross_product, x([i, i+1])), before);
  endfor
endfunction

function show (title, modes, radius)
  c = 299792458;
  cutoffs = cat (3, modes.TE, modes.TM);
  [sorted, place] = sort (cutoffs(:));
  printf ("%s\n", title);
  for i = 1:6
    [n, column, family] = ind2sub (size (cutoffs), place(i));
    printf ("  %s%d%d %8.3f GHz\n", {"TE", "TM"}{family}, column - 1, n,
            sorted(i) * c / (2 * pi * radius) / 1e9);
  endfor
endfunction
