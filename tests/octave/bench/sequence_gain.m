## Times a table of complex J with and without the word "sequence", with the default threads.  Each
## time is the best of interleaved rounds.  Exits with 1 if the values disagree or a bar is missed.

rand ("state", 1);
nu = 0:60;
z = 0.1 * 1e3 .^ rand (2000, 1) .* exp (2i * pi * rand (2000, 1));
least_gain = 5;

printf ("J of orders 0 to 60 at %d points, |z| log-uniform in [0.1, 100], in ns a value\n",
        numel (z));
printf ("%12s %10s %12s %8s %6s\n", "function", "without", '"sequence"', "ratio", "bar");
besselk_override on;
missed = false;
for name = {"besselj_mex", "besselj"}
  best = [Inf, Inf];
  for attempt = 1:20
    start = tic ();
    one_by_one = feval (name{1}, nu, z);
    best(1) = min (best(1), toc (start));
    start = tic ();
    by_recurrence = feval (name{1}, nu, z, "sequence");
    best(2) = min (best(2), toc (start));
  endfor
  assert (by_recurrence, one_by_one, -2e-12);
  is_slow = best(1) / best(2) < least_gain;
  printf ("%12s %10.1f %12.1f %8.1f %6d%s\n", name{1}, 1e9 * best / numel (one_by_one),
          best(1) / best(2), least_gain, merge (is_slow, "  below the bar", ""));
  missed |= is_slow;
endfor
exit (missed);
