## [OURS, THEIRS, DIFFERENCE] = race_with_builtin (Z, ROUNDS)
##
## The best times of besselk_mex (2.3, Z) and besselk (2.3, Z), in nanoseconds a value, and the
## largest relative difference between their results.  They take turns, so that a busy spell on
## the machine falls on both.

function [ours, theirs, difference] = race_with_builtin (z, rounds)
  ours = theirs = Inf;
  for attempt = 1:rounds
    start = tic ();
    expected = besselk (2.3, z);
    theirs = min (theirs, 1e9 * toc (start) / numel (z));
    start = tic ();
    found = besselk_mex (2.3, z);
    ours = min (ours, 1e9 * toc (start) / numel (z));
  endfor
  difference = norm (found(:) ./ expected(:) - 1, Inf);
endfunction
