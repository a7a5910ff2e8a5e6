## Times besselk_mex (2.3, z) beside Octave's besselk, on complex z with the default threads.
## Exits with 1 if the values disagree or a bar is missed.

rand ("state", 1);
printf ("### From Octave, beside the built-in: ns a value, for z of size 1e-3 to 600\n\n");
printf ("| Work | besselk | The alternative | Gain |\n|---|--:|--:|--:|\n");
missed = false;
for row = struct ("count", {2e4, 1e6}, "rounds", {40, 5}, "bar", {12, 4}, "goal", {25, 8})
  ## Past |z| = 664 the built-in returns 0 or Inf early, which could not be checked.
  z = 1e-3 * 6e5 .^ rand (row.count, 1) .* exp (2i * pi * rand (row.count, 1));
  [ours, theirs, difference] = race_with_builtin (z, row.rounds);
  ## The tolerance is the built-in's error, which grows with |z|.
  assert (difference <= 1e-12, "the values disagree");
  is_slow = theirs / ours < row.bar;
  printf ("| `besselk_mex` of %d values | %.1f | %.1f | %.1f (%d/%d)%s |\n", row.count, ours,
          theirs, theirs / ours, row.bar, row.goal, merge (is_slow, " !", ""));
  missed |= is_slow;
endfor
exit (missed);
