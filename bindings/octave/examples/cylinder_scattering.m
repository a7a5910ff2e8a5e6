## [FIELD, Z, ON_SURFACE] = cylinder_scattering (FILE)
##
## A plane wave exp (i k x) meets a cylinder on which the field must be 0: a conductor along the
## electric field, or a soft body in sound.  FIELD is the total on a grid Z = x + i y, in
## wavelengths, and NaN inside.  ON_SURFACE is its largest modulus on the cylinder, a check of the
## sum.  With FILE, the modulus is written as a PNG.

function [field, z, on_surface] = cylinder_scattering (file = "")
  radius = 2;
  pixel = 0.04;
  z = pixel * ((-199.5:299.5) + 1i * (149.5:-1:-149.5)');

  outside = abs (z) >= radius;
  field = NaN (size (z));
  field(outside) = total_field (z(outside), radius);
  on_surface = max (abs (total_field (radius * exp (1i * (0:0.01:pi)'), radius)));

  if (! isempty (file))
    ## The field reaches about 2, where the reflected wave adds to the incident one.
    shades = 32;
    indices = merge (outside, min (floor (shades * abs (field) / 2), shades - 1), shades);
    imwrite (uint8 (indices), [viridis(shades); 0.8, 0.8, 0.8], file);
  endif
endfunction

## The incident wave is a sum of J_n (k r) cos (n phi), DLMF 10.12.3.  An outgoing wave H_n cancels
## each term on the surface.  A row of orders and a column of points make a table.
function field = total_field (z, radius)
  k = 2 * pi;
  size_parameter = k * radius;
  n = 0:ceil (size_parameter + 12 * size_parameter ^ (1/3));
  at_surface = besselh_mex (n, size_parameter, "sequence");
  weights = -(2 - (n == 0)) .* 1i .^ n .* real (at_surface) ./ at_surface;
  outgoing = besselh_mex (n, k * abs (z), "sequence") .* cos (n .* angle (z));
  field = exp (1i * k * real (z)) + outgoing * weights.';
endfunction
