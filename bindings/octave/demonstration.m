## What "make demo" shows of Octave: a few values, then an array beside Octave's own besselk.

printf ("Octave %s\n", version ());
for call = {'besselk_mex (1/3, 0.1)', 'besselk_mex ("1/3", "0.1", "quad")', ...
            'besselk_mex (0.5, 1+2i)', 'besselk_mex (0.5, 1+2i, "quad")', ...
            'besselk_mex (750, 1, "log")', 'besselk_mex (750, 1, "quad")', 'besseli_mex (0, 713)'}
  printf ("  %-35s %s\n", call{1}, eval ([call{1}(1:end-1) ', "string")']));
endfor

z = logspace (-2, 2, 200)' .* exp (1i * linspace (-3, 3, 100));
ours = theirs = Inf;
for attempt = 1:5
  start = tic ();
  k = besselk_mex (2.3, z);
  ours = min (ours, toc (start));
  start = tic ();
  expected = besselk (2.3, z);
  theirs = min (theirs, toc (start));
endfor
printf ("  K of order 2.3 at %d complex points:\n", numel (z));
printf ("    besselk      %6.1f ns a value\n", 1e9 * theirs / numel (z));
printf ("    besselk_mex  %6.1f ns a value, %.1f times as fast\n", 1e9 * ours / numel (z),
        theirs / ours);
printf ("    largest relative difference %.1e\n", max (abs (k(:) ./ expected(:) - 1)));
