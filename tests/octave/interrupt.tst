## Ctrl-C, sent to an interactive Octave of our own during calls that would run for minutes.

## The pipe does not block, so a line may arrive in pieces.
%!function tokens = await (session, pattern)
%!  printed = "";
%!  deadline = time () + 120;
%!  while (time () < deadline)
%!    printed = [printed, fread(session.output, [1, Inf], "*char")];
%!    fclear (session.output);
%!    tokens = regexp (printed, [pattern '\n'], "tokens", "once");
%!    if (! isempty (tokens))
%!      return;
%!    endif
%!    pause (0.01);
%!  endwhile
%!  error ("the session printed \"%s\", and never %s", printed, pattern);
%!endfunction

%!function enter (session, statement)
%!  fprintf (session.input, "%s\n", statement);
%!  fflush (session.input);
%!endfunction

## Repeats the call until Ctrl-C, so that the signal never finds the session idle.
%!function [finished_calls, session_bytes] = interrupt (session, call)
%!  enter (session, ['calls = 0; disp ("started"); fflush (stdout); ' ...
%!                   'while (true) k = ' call '; calls++; endwhile']);
%!  await (session, "(started)");
%!  pause (0.4);
%!  kill (session.pid, SIG ().INT);
%!  enter (session, 'printf ("state %d %d\n", calls, memory ().mem_used_octave); fflush (stdout);');
%!  state = str2double (await (session, 'state (\d+) (\d+)'));
%!  [finished_calls, session_bytes] = deal (state(1), state(2));
%!endfunction

%!test
%! octave = fullfile (__octave_config_info__ ("bindir"), "octave-cli");
%! [session.input, session.output, session.pid] = popen2 (octave, ...
%!   {"--norc", "--no-history", "--quiet", "--interactive", "--no-line-editing", ...
%!    "--path", fileparts(which ("besselk_mex"))});
%! unwind_protect
%!   result_bytes = 8 * 5000 ^ 2;
%!   many_quads = '((1:5000) / 999, (1:5000)'' / 999, "quad", "dnu")';
%!   cheap_then_slow = '(1e12 - (1:40), [ones(1e4, 1); 1e12i + (1:1e5)'' * 1e-3i])';
%!   long_strings = '(1, repmat ({["0." repmat("7", 1, 19000)]}, 1, 1e5))';
%!   quad_table = '(0:200, (1:1e5)'' * 1e-3i, "quad", "log", "sequence")';
%!   enter (session, "besselk_override on");
%!   for name = {"besselk_mex", "besselk"}
%!     assert (interrupt (session, [name{1} cheap_then_slow]), 0);
%!     assert (interrupt (session, [name{1} long_strings]), 0);
%!     assert (interrupt (session, [name{1} quad_table]), 0);
%!     [~, before] = interrupt (session, [name{1} many_quads]);
%!     [finished_calls, after] = interrupt (session, [name{1} many_quads]);
%!     assert (finished_calls, 0);
%!     assert (after - before < result_bytes / 2);
%!   endfor
%!   enter (session, "q = besselk_quad (1:1000) + 0.5i; square = repmat (q, 1000, 1);");
%!   for call = {"square .^ q .^ q .^ q", "square * square", "cellstr (repmat (square, 4, 1))", ...
%!               "besselj_zeros (real (q), (1:1e4)')"}
%!     assert (interrupt (session, call{1}), 0);
%!   endfor
%! unwind_protect_cleanup
%!   kill (session.pid, SIG ().KILL);
%!   waitpid (session.pid);
%!   fclose (session.input);
%!   fclose (session.output);
%! end_unwind_protect
