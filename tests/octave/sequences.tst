## The word "sequence" changes neither the shape nor the meaning of a call.

## Both calls keep twelve digits.  As docs/accuracy.md says, a logarithm's phase counts modulo 2 pi.
%!function agrees (f, nu, z, varargin)
%!  [wanted, wanted_ierr] = f (nu, z, varargin{:});
%!  [found, ierr] = f (nu, z, varargin{:}, "sequence");
%!  assert (f (nu, z, varargin{:}, "sequence"), found);
%!  if (any (strcmp (varargin, "log")) && ! any (strcmp (varargin, "dz")))
%!    found -= 2i * pi * round (imag (found - wanted) / (2 * pi));
%!  endif
%!  assert (found, wanted, -merge (isa (wanted, "single"), eps ("single"), 2e-12));
%!  assert (ierr, wanted_ierr);
%!endfunction

%!test
%! for f = {@besselk_mex, @besseli_mex, @besselj_mex, @bessely_mex, @besselh_mex}
%!   for words = {{}, {"scaled"}, {"log"}, {"dz"}, {"ratio"}, {"log", "dz"}, {"scaled", "dz"}, ...
%!                {"log", "ratio"}, {"spherical"}, {"spherical", "dz"}, {"single"}}
%!     for z = {[0.3; 7; 45], [-2; 7], [1+2i; -20-3i; 5]}
%!       agrees (f{1}, 0.25:20.25, z{1}, words{1}{:});
%!     endfor
%!   endfor
%! endfor
%!assert (besselh_mex (0:9, 2, [3; 4], 1, "sequence"),
%!        conj (besselh_mex (0:9, [3; 4], "sequence", "scaled")), -1e-14)

## The orders may lie along any dimension, and cross 0.
%!test
%! for z = {reshape(1:24, 2, 3, 4), reshape(1:24, 2, 3, 4) - 9i, -reshape(1:24, 2, 3, 4)}
%!   for dimension = 1:4
%!     order = [1:dimension-1, 4, dimension:3];
%!     nu = reshape (-2.5:2.5, 1, 1, 1, 6);
%!     agrees (@besselj_mex, permute (nu, order), permute (z{1}, order));
%!   endfor
%! endfor
%!test agrees (@bessely_mex, 0:5, 3);
%!test agrees (@bessely_mex, 2, [1, 2; 3, 4]);
%!test agrees (@bessely_mex, int8 (-3:3)', uint16 (1:4));
%!test agrees (@bessely_mex, {"1/3", "4/3", "7/3"}, {"0.1"; 2});
%!test agrees (@besselk_mex, 0:400, [0; 1e-3; NaN; 800; Inf]);
%!test agrees (@besselk_mex, NaN, 1);
%!test agrees (@besselk_mex, zeros (1, 0), [1; 2]);
%!test agrees (@besselk_mex, 0:3, zeros (0, 1));

## More than fits a buffer, turning complex at the end.  Bits do not depend on the other points.
%!test
%! z = [linspace(1, 50, 3000)'; -3];
%! [table, ierr] = besselk_mex (0:60, z, "sequence");
%! assert (! any (ierr(:)));
%! assert (table(end, :), besselk_mex (0:60, -3, "sequence"));
%! assert (table(1:end-1, :), besselk_mex (0:60, z(1:end-1), "sequence"));
%! assert (table.', besselk_mex ((0:60)', z', "sequence"));
%!test agrees (@besselk_mex, 0:70000, [-1; 3i], "log", "dz");

%!test
%! nu = besselk_quad ("1/3") + (0:30);
%! z = besselk_quad ({"0.1"; "20+3i"});
%! found = besselj_mex (nu, z, "sequence", "dz");
%! assert (abs (found ./ besselj_mex (nu, z, "dz") - 1) < 1e-30);
%! assert (besselj_mex (cellstr (nu), cellstr (z), "sequence", "dz", "quad", "string"),
%!         cellstr (found));

## Orders may be off by their own rounding, and no more.
%!test agrees (@besselk_mex, 0.1:60.1, 3);
%!test agrees (@besselk_mex, linspace (-7.3, 22.7, 31), 3);
%!assert (class (besselk_mex (single (0.1) + (0:9), 3, "sequence")), "single")
%!test
%! for nu = {[0, 2], [1, 0], [1, 1], [0, 1, 2 + 1e-14], [0, NaN], [Inf, Inf], besselk_quad(0.1:3.1)}
%!   fail ('besselk_mex (nu{1}, 1, "sequence")', "orders must rise by 1");
%! endfor
%!error id=besselk:order besselk_mex ([0, 1, 3], 1, "sequence")
%!error <NU\(3\) - NU\(1\) is off by 1> besselk_mex ([0, 1, 3], 1, "sequence")
%!error <NU must be a vector that rises by 1, not 2x2> besselk_mex ([0, 2; 1, 3], 1, "sequence")
%!error <Z \(1x3\) must have size 1 along the orders> besselk_mex (0:2, 1:3, "sequence")
%!error <'dnu' does not apply to a sequence> besselk_mex (0:2, 1, "sequence", "dnu")
%!error <'normalized' does not apply to a sequence> besselk_mex (1:2, 1, "sequence", "normalized")
%!error id=Octave:bad-alloc besselk_mex (0:1e6, true (1e8, 1), "sequence")
