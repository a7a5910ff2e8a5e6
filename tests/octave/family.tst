## J, Y and H, and the words that pick a related function. The long constants are from mpmath.

%!shared nu, z, j, y, h1, h2
%! nu = 2.25;
%! z = 1.5 - 2.5i;
%! j = -0.2675376735272552-1.2433119778276274i;
%! y = -1.2522311341082994+0.19540567614785406i;
%! h1 = -0.46294334967510925-2.495543111935927i;
%! h2 = -0.07213199737940114+0.008919156280672127i;

%!test
%! for precision = {"double", "quad"}
%!   for copies = [1, 50]
%!     each = @(value) repmat (value, 1, copies);
%!     assert (besselj_mex (nu, each (z), precision{1}), each (j), -16 * eps);
%!     assert (bessely_mex (nu, each (z), precision{1}), each (y), -16 * eps);
%!     assert (besselh_mex (nu, 1, each (z), precision{1}), each (h1), -16 * eps);
%!     assert (besselh_mex (nu, 2, each (z), precision{1}), each (h2), -16 * eps);
%!   endfor
%! endfor

## The built-in's calls, on a table that crosses the cut.
%!test
%! table = {[-2, -0.3, 0, 1, 7.5], [0.3; 4; -2.5; 1+2i; -3-1i]};
%! calls = {@besselj_mex, "besselj", {}; @bessely_mex, "bessely", {};
%!          @besselh_mex, "besselh", {1}; @besselh_mex, "besselh", {2}}';
%! for call = calls
%!   [ours, theirs, kind] = call{:};
%!   for opt = {{}, {0}, {1}, {true}}
%!     inputs = [table(1), kind, table(2), opt{1}];
%!     assert (ours (inputs{:}), builtin (theirs, inputs{:}), -1e-12);
%!   endfor
%! endfor

## K is 1 unless given, and may be of any class.
%!test
%! assert (besselh_mex (nu, z), besselh_mex (nu, 1, z));
%! assert (besselh_mex (nu, z, "scaled", "log"), besselh_mex (nu, 1, z, 1, "log"));
%! assert (besselh_mex (nu, 2, "scaled"), besselh_mex (nu, 1, 2, "scaled"));
%! assert (besselh_mex (nu, 2, "3"), besselh_mex (nu, 2, 3));
%! assert (besselh_mex (nu, true, z), besselh_mex (nu, 1, z));
%! for kind = {int8(2), single(2), sparse(2), complex(2, 0)}
%!   assert (besselh_mex (nu, kind{1}, z), besselh_mex (nu, 2, z));
%! endfor
%!test
%! for kind = {0, 3, 1.5, NaN, [], [1, 2], 1 + 1i, "1", {1}}
%!   fail ("besselh_mex (0, kind{1}, 1)", "K must be 1 or 2");
%! endfor
%!error <argument 4 must be 0, 1 or> besselh_mex (0, 1, 1, 2)
%!error <argument 4 must be an option word> besselh_mex (0, 1, "log", 1)

## A result is real exactly when all its values are.
%!assert (isreal (besselj_mex (0:3, [-2; 0; 2])))
%!assert (isreal (besselj_mex (2, [1i, 2])))
%!assert (isreal (bessely_mex ([0, 0.3], [0; 2; NaN])))
%!assert (isreal (besselj_mex (2, [-5, 5], "spherical")))
%!assert (besselj_mex (0.5, [2, -2]), sin (2) / sqrt (pi) * [1, 1i], -16 * eps)
%!assert (imag (bessely_mex (0, [2, -2])), [0, 2 * besselj_mex(0, 2)], -16 * eps)
%!assert (imag (besselj_mex (0, [2, 3], "log")), [0, pi], -16 * eps)
%!assert (besselh_mex (0.5, [1, 2]), -1i * sqrt (2 ./ (pi * [1, 2])) .* exp ([1i, 2i]), -16 * eps)
%!assert (besselh_mex (0, 1, single (2)), single (besselh_mex (0, 1, 2)))
%!assert (real (besselh_mex (30, [5, 5])), [1, 1] * 2.671177278250799e-21, -4096 * eps)

## The limits at 0, where the built-in's H is NaN.
%!test
%! [h, ierr] = besselh_mex ([0, 1], 1, 0);
%! assert ({h, ierr}, {complex([1, 0], -Inf), [0, 0]});
%!assert (besselh_mex (0, 2, 0), complex (1, Inf))
%!assert (bessely_mex (0, 0), -Inf)

%!assert (besseli_mex (2, -5, "spherical"), (3/125 + 1/5) * sinh (5) - 3/25 * cosh (5), -16 * eps)
%!assert (besselk_mex (0, z, "spherical", "scaled"), pi / 2 / z, -16 * eps)
%!assert (besselj_mex ([0, 1], 0, "spherical"), [1, 0])
%!assert (besselk_mex (1.5, [0, 2], "normalized"), [1, 3 * exp(-2)], -16 * eps)
%!assert (besselk_mex (1.5, [0, 2], "normalised", "dz"), [0, -2 * exp(-2)], -16 * eps)
%!assert (besseli_mex (0.5, z, "normalized"), sinh (z) / z, -16 * eps)
%!assert (besselj_mex (0.5, z, "normalized", "quad"), sin (z) / z, -16 * eps)
%!assert (besseli_mex (0, 1e16, "log", "ratio"), -0.5e-16, -16 * eps)
%!test
%! [value, ierr] = besselk_mex ([-1, 0, 0.5], 2, "normalized");
%! assert (value, [NaN, NaN, exp(-2)], -16 * eps);
%! assert (ierr, [1, 1, 0]);
%!error id=besselk:option besselh_mex (1, 1, "normalized")
%!error id=besselk:option besselj_mex (1, 1, "normalized", "spherical")
%!error id=besselk:option besselk_mex (1, 1, "normalized", "ratio")
