% Quad from Octave, for builds in which its tests do not run. It fails by an error.

% K_0(1) = 0.421024438240708333335627379212609036...
[hi, ~, lo] = besselk_mex ("0", "1", "quad");
assert (hi, 0.42102443824070834);
assert (lo, -9.659705789588543e-18, 1e-32);
disp ("quad-from-octave: 1 passed, 0 failed");
