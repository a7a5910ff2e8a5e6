## phase_portrait (FILE)
##
## Writes K of order 7.3 over -15 < Re z < 15, -9 < Im z < 9 as a PNG.  The hue is the phase, red
## where K is positive, and each band of shade is a factor of 10 in modulus.  It shows the
## singularity at 0, the cut to its left, and the zeros on an arc round it.

function phase_portrait (file = "phase.png")
  pixel = 0.05;
  z = pixel * ((-299.5:299.5) + 1i * (179.5:-1:-179.5)');

  ## The logarithm holds both the modulus and the phase, and cannot overflow near 0.
  log_k = besselk_mex (7.3, z, "log");

  ## A palette keeps the file small.
  hues = 60;
  shades = 4;
  [hue, shade] = ndgrid ((0:hues-1) / hues, linspace (0.76, 1, shades));
  palette = hsv2rgb ([hue(:), repmat(0.75, numel (hue), 1), shade(:)]);
  hue_index = mod (round (hues * imag (log_k) / (2 * pi)), hues);
  shade_index = mod (floor (shades * real (log_k) / log (10)), shades);
  imwrite (uint8 (hue_index + hues * shade_index), palette, file);
endfunction
