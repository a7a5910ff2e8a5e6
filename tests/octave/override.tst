## Turning besselk_override on and off. run_tests.m runs the tests of a call under it as well.

## Only ours take a word.
%!function count = replaced ()
%!  count = 0;
%!  for call = {"besselk (1, 2", "besseli (1, 2", "besselj (1, 2", ...
%!               "bessely (1, 2", "besselh (1, 1, 2", "airy (0, 2, 'dz'"}
%!    eval ([call{1} ", 'scaled'); count++;"], "");
%!  endfor
%!endfunction

%!function k = unedited_script ()
%!  k = besselk (0, 700);
%!endfunction

%!function printed = in_new_session (statements)
%!  octave = fullfile (__octave_config_info__ ("bindir"), "octave-cli");
%!  setenv ("BUILT_FOLDER", fileparts (which ("besselk_mex")));
%!  [status, printed] = system (sprintf ("'%s' --norc --no-history --quiet --eval '%s'", octave,
%!    ['folder = getenv ("BUILT_FOLDER"); addpath (folder); ' statements]));
%!  assert (status, 0);
%!endfunction

## evalc would catch a warning too.
%!test
%! assert ({besselk_override(), replaced(), unedited_script()}, {"off", 0, 0});
%! earlier_handle = @besselk;
%! unwind_protect
%!   assert (evalc ("besselk_override on; besselk_override on"), "");
%!   assert ({besselk_override(), replaced()}, {"on", 6});
%!   assert (unedited_script (), besselk_mex (0, 700));
%!   assert (earlier_handle (0, 700), besselk_mex (0, 700));
%!   assert (builtin ("besselk", 0, 700), 0);
%!   assert (any (strfind (evalc ("help bessely"), "help bessely_mex")));
%!   fail ("besselj (1)", "besselj: needs an order");
%!   assert (evalc ("besselk_override off; besselk_override off"), "");
%!   assert ({besselk_override(), replaced(), unedited_script()}, {"off", 0, 0});
%! unwind_protect_cleanup
%!   besselk_override off;
%! end_unwind_protect

%!test
%! assert (besselk_override (true), "off");
%! assert (besselk_override (false), "on");
%! assert (replaced (), 0);
%!error id=besselk:usage besselk_override ({"on"})

## Its inputs are read in place, and left as they were.
%!test
%! besselk_override on;
%! unwind_protect
%!   z = complex (-(1:100), -0);
%!   assert (besselk (1, z), besselk_mex (1, -(1:100)));
%!   assert (all (signbit (imag (z))) && isequal (real (z), -(1:100)));
%! unwind_protect_cleanup
%!   besselk_override off;
%! end_unwind_protect

## Octave 7's airy scales for any third input, and Octave 10's goes by its value.
%!test
%! besselk_override on;
%! unwind_protect
%!   for flag = {0, false, 1}
%!     assert (airy (0, [2, 3i], flag{1}), builtin ("airy", 0, [2, 3i], flag{1}), -1e-13);
%!   endfor
%!   assert (airy (0, 2, "double"), airy_mex (2));
%!   assert (airy_mex (0, 2, 0), airy_mex (2));
%! unwind_protect_cleanup
%!   besselk_override off;
%! end_unwind_protect

## It outlasts "clear all" and a change of folder, but not the package.
%!assert (in_new_session (['besselk_override on; besselk (0, 1); cd (tempdir ()); ' ...
%!                         'clear -x folder; clear -f; disp (besselk (0, 700) > 0); ' ...
%!                         'rmpath (folder); disp (besselk (0, 700) > 0)']), "1\n0\n")
%!assert (in_new_session (["besselk_override on; besselj (0, 1); clear all; " ...
%!                         "disp (besselk (NaN, 1))"]), "NaN\n")
