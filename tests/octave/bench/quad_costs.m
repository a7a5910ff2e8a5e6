## Times element-wise operations on besselk_quad arrays, beside a loop in C on libquadmath.  Each
## time is the best of interleaved rounds.  Exits with 1 if a bar is missed.

rand ("state", 1);
count = 1e5;
wholes = {0.1 + 10 * rand(count, 1), 10 * rand(count, 1) - 5};
thirds = {besselk_quad(wholes{1}) / 3, besselk_quad(wholes{2}) / 3};

printf ("besselk_quad arrays of %d real elements, in ns an element\n", count);
printf ("%10s %10s %12s %8s %6s\n", "operation", "ours", "libquadmath", "ratio", "bar");
missed = false;
names = {"plus", "times", "rdivide", "power", "sqrt", "exp", "log", "sin", "tanh"};
for row = struct ("name", names, "operands", {2, 2, 2, 2, 1, 1, 1, 1, 1})
  best = [Inf, Inf];
  for attempt = 1:7
    start = tic ();
    values = feval (row.name, thirds{1:row.operands});
    best = min (best, [toc(start), quad_time_mex(row.name, wholes{:})]);
  endfor
  is_slow = best(1) > 2 * best(2);
  printf ("%10s %10.1f %12.1f %8.2f %6d%s\n", row.name, 1e9 * best / count, best(1) / best(2), 2,
          merge (is_slow, "  misses its bar", ""));
  missed |= is_slow;
endfor
exit (missed);
