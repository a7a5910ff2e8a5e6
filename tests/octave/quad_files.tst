## What save writes of a besselk_quad.  quad_format_1.txt is from the first release that had the
## class, and must always load: never write it anew.

%!function [file, cleanup] = scratch_file ()
%!  file = tempname ();
%!  cleanup = onCleanup (@() unlink (file));
%!endfunction

%!function loaded = load_edited (pattern, replacement)
%!  [file, cleanup] = scratch_file ();
%!  output = fopen (file, "w");
%!  text = fileread (file_in_loadpath ("quad_format_1.txt"));
%!  fputs (output, regexprep (text, pattern, replacement, "once"));
%!  fclose (output);
%!  loaded = load (file);
%!endfunction

%!shared saved
%! saved.reals = besselk_quad ({"0.1", "-0", "inf"; "1e-4960", "-1e4900", "nan"});
%! saved.complexes = besselk_quad (reshape ({"0.1+0.7i", "2", "-1e-400i", "1/3"}, 1, 2, 2));
%! saved.empty = besselk_quad (zeros (0, 3));

%!function same_fields (found, wanted)
%!  assert (structfun (@(q) isa (q, "besselk_quad"), found));
%!  fields_of = @(arrays) structfun (@struct, orderfields (arrays), "UniformOutput", false);
%!  assert (fields_of (found), fields_of (wanted));
%!endfunction

%!test same_fields (load (file_in_loadpath ("quad_format_1.txt")), saved);

%!test
%! for kind = {"-text", "-binary", "-float-binary", "-zip", "-v6", "-v7", "-hdf5"}
%!   [file, cleanup] = scratch_file ();
%!   save (kind{1}, file, "-struct", "saved");
%!   same_fields (load (file), saved);
%! endfor

## In a session that has not met the class.
%!test
%! [status, printed] = system (sprintf ("'%s' --norc --no-history --quiet --path '%s' --eval '%s'",
%!   fullfile (__octave_config_info__ ("bindir"), "octave-cli"), fileparts (which ("besselk_mex")),
%!   sprintf ('load ("%s"); disp (reals(1) * 10)', file_in_loadpath ("quad_format_1.txt"))));
%! assert ({status, printed}, {0, "1\n"});

%!error <in format 2, and this release reads 1> load_edited ('(type: scalar\n)1', "$12");
%!error <damaged> load_edited ("uint64 matrix", "int64 matrix");
%!error id=besselk:format besselk_quad (struct ("format", 1, "words", {{uint64(1), uint64([])}}))
