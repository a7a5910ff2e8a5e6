## Times what Octave and the binding add to the core. Each time is the best of interleaved rounds,
## and includes the loop round the call. Exits with 1 if a bar is missed.
1;

function seconds = time_of (call, x, repeats)
  eval (["k = " call "; start = tic (); for i = 1:repeats, k = " call "; endfor"]);
  seconds = toc (start) / repeats;
endfunction

## Of an empty MEX function, besselk_mex, the built-in, and besselk under besselk_override.
function seconds = one_round (inputs, x, repeats)
  seconds = cellfun (@(name) time_of ([name inputs], x, repeats),
                     {"empty_mex", "besselk_mex", "besselk"});
  besselk_override on;
  seconds(4) = time_of (["besselk" inputs], x, repeats);
  besselk_override off;
endfunction

function x = arguments_for (count)
  x = 0.01 * 1e4 .^ rand (count, 1);
endfunction

function missed = report (figures, missed)
  printf ("%10d %10.2f %12.2f %10.2f %10.2f%s\n", figures, merge (missed, "  misses its bar", ""));
endfunction

rand ("state", 1);
missed = false;

printf ("K0 at x log-uniform in [0.01, 100], in us a call\n");
printf ("%10s %10s %12s %10s %10s\n",
        "elements", "empty MEX", "besselk_mex", "built-in", "override");
for count = [1, 10, 100, 1000]
  x = arguments_for (count);
  best = Inf (1, 4);
  for attempt = 1:30
    best = min (best, 1e6 * one_round (" (0, x)", x, ceil (1e4 / (count + 4))));
  endfor
  is_slow = best(4) > best(3) || (count == 1 && best(2) > 1.1 * best(1));
  missed |= report ([count, best], is_slow);
endfor
printf ("bars: the override no slower than the built-in; one element within 10%% of empty\n\n");

printf ("The same in ns a value, with the default threads\n");
printf ("%10s %10s %12s %10s %10s\n",
        "elements", "empty MEX", "besselk_mex", "core in C", "override");
count = 1e6;
x = arguments_for (count);
best = Inf (1, 4);
besselk_override on;
for attempt = 1:20
  seconds = [time_of("empty_mex (0, x)", x, 3), time_of("besselk_mex (0, x)", x, 3), ...
             core_time_mex(0, x), time_of("besselk (0, x)", x, 3)];
  best = min (best, 1e9 * seconds / count);
endfor
missed |= report ([count, best], best(2) > best(1) + best(3) + 2);
printf ("bar: besselk_mex within 2 ns of the empty call plus the core\n");
exit (missed);
