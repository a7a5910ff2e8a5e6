## Times besselk_mex (2.3, z) beside Octave's besselk, on complex z with the default threads.
## Exits with 1 if the values disagree or a bar is missed.

rand ("state", 1);
printf ("besselk_mex (2.3, z) beside besselk: |z| log-uniform in [1e-3, 600], any angle\n");
printf ("%10s %12s %12s %8s %6s %6s\n", "elements", "ours, ns", "besselk, ns", "ratio",
        "bar", "goal");
missed = false;
for row = struct ("count", {2e4, 1e6}, "rounds", {40, 5}, "bar", {12, 4}, "goal", {25, 8})
  ## Past |z| = 664 the built-in returns 0 or Inf early, which could not be checked.
  z = 1e-3 * 6e5 .^ rand (row.count, 1) .* exp (2i * pi * rand (row.count, 1));
  [ours, theirs, difference] = race_with_builtin (z, row.rounds);
  ## The tolerance is the built-in's error, which grows with |z|.
  assert (difference <= 1e-12, "the values disagree");
  is_slow = theirs / ours < row.bar;
  printf ("%10d %12.1f %12.1f %8.1f %6d %6d%s\n", row.count, ours, theirs,
          theirs / ours, row.bar, row.goal, merge (is_slow, "  below the bar", ""));
  missed |= is_slow;
endfor
exit (missed);
