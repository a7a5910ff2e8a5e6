## What "make demo" shows of Octave: a few values, then an array beside Octave's own besselk.

printf ("Octave %s\n", version ());
for call = {'besselk_mex (1/3, 0.1)', 'besselk_mex ("1/3", "0.1", "quad")', ...
            'besselk_mex (0.5, 1+2i)', 'besselk_mex (0.5, 1+2i, "quad")', ...
            'besselk_mex (750, 1, "log")', 'besselk_mex (750, 1, "quad")', 'besseli_mex (0, 713)'}
  printf ("  %-35s %s\n", call{1}, eval ([call{1}(1:end-1) ', "string")']));
endfor

z = logspace (-2, 2, 200)' .* exp (1i * linspace (-3, 3, 100));
[ours, theirs, difference] = race_with_builtin (z, 5);
printf ("  K of order 2.3 at %d complex points:\n", numel (z));
printf ("    besselk      %6.1f ns a value\n", theirs);
printf ("    besselk_mex  %6.1f ns a value, %.1f times as fast\n", ours, theirs / ours);
printf ("    largest relative difference %.1e\n", difference);
