## Special values, ierr, the cut, and real results. The long constants are from mpmath.

%!test
%! [k, ierr] = besselk_mex ([0, 200, 0, NaN, 1, 0, Inf], [0, 1, 800, 1, NaN, Inf, 1]);
%! assert (k, [Inf, Inf, 0, NaN, NaN, 0, Inf]);
%! assert (ierr(1:6), [0, 2, 0, 1, 1, 0]);
%!test
%! [i, ierr] = besseli_mex ([0, 1, 0, NaN, 1], [0, 0, 720, 1, NaN]);
%! assert (i, [1, 0, Inf, NaN, NaN]);
%! assert (ierr, [0, 0, 2, 1, 1]);
%!assert (besselk_mex (NaN, 1, "quad"), NaN)
%!assert (besselk_mex (NaN, single (1)), single (NaN))
%!assert (isreal (besselk_mex (1, NaN)))
%!assert (isnan (imag (besselk_mex (NaN, 1i))))

## Far past order 1e12 the turning point may be out of reach, and then ierr says so.
%!test
%! [k, ierr] = besselk_mex (1e100, 1e100i);
%! assert (ierr, 4 * isnan (k));

## Where the built-in gives up, or loses digits.
%!assert (besselk_mex (0, 700), 4.6697764316853769e-306, -16 * eps)
%!assert (besselk_mex (0, 1e-305), 702.40438487884235, -16 * eps)
%!assert (besselk_mex (0.99999999, 1), 0.60190722598699021, -16 * eps)
%!assert (besseli_mex (0, 713), 6.7051282636709967e307, -16 * eps)
%!assert (besselk_mex (750, 1, "log"), 4731.8308223999135, -16 * eps)
%!assert (besselk_mex (0, 1e10, "scaled"), 1.2533141372998338e-5, -16 * eps)

## Single has its own range.
%!test
%! [k, ierr] = besselk_mex (single ([50, 0]), [1, 100]);
%! assert (k, single ([Inf, 4.6566282291759e-45]));
%! assert (ierr, [2, 0]);

## HI has the range of a double, and a string that of a quad.
%!test
%! [hi, ierr, lo] = besselk_mex ([200, 0, 0, NaN, 0], [1, 20000, 0, 1, 1], "quad");
%! assert (hi, [Inf, 0, Inf, NaN, 0.42102443824070834]);
%! assert (ierr, [2, 0, 0, 1, 0]);
%! assert (lo, [0, 0, 0, 0, -9.659705789588543e-18], 32 * 2^-112 * 0.42);
%!test
%! [text, ierr] = besselk_mex (200, 1, "quad", "string");
%! assert (regexp (text, '^3\.164333049194120169677806143024\d*e\+432$'), 1);
%! assert (ierr, 0);

## Either zero picks the upper bank, and any number below it the lower one.
%!test
%! upper = -0.60190723019723457 - 1.7754996892121809i;
%! for precision = {"double", "quad"}
%!   for z = {-1, complex(-1, 0), complex(-1, -0), "-1-0i"}
%!     assert (besselk_mex (1, z{1}, precision{1}), upper, -16 * eps);
%!   endfor
%!   assert (besselk_mex (1, complex (-1, [-0, -1e-300]), precision{1}),
%!           [upper, upper'], -16 * eps);
%!   assert (besselk_mex (1, {"-1-0i", "-1-1e-300i"}, precision{1}), [upper, upper'], -16 * eps);
%! endfor

%!assert (isreal (besselk_mex (0:3, [0.5; 2])))
%!assert (isreal (besselk_mex (1, complex ([1, 2], 0))))
%!assert (isreal (besseli_mex (3, -2)))
%!assert (besseli_mex (-1.5, 0.1, "log"),
%!        log (sqrt (2 / (pi * 0.1)) * (sinh (0.1) - cosh (0.1) / 0.1)), -16 * eps)

## One negative argument is noticed wherever it stands.
%!test
%! for z = 2 - 4 * full (eye (27))
%!   assert (besselk_mex (0.5, z), sqrt (pi / 2) ./ sqrt (z) .* exp (-z), -16 * eps);
%! endfor

## A real result turns complex in a later portion, and keeps what came before.
%!test
%! z = [repmat(2, 1, 70000), -2];
%! k = sqrt (pi / 2) ./ sqrt (z) .* exp (-z);
%! assert (besselk_mex (0.5, z), k, -16 * eps);
%! assert (besselk_mex (0.5, single (z)), single (k));
%!test
%! [hi, ~, lo] = besselk_mex (0.5, [repmat(2, 1, 9000), -2], "quad");
%! [each_hi, ~, each_lo] = besselk_mex (0.5, [2, -2], "quad");
%! assert ([hi; lo], [each_hi; each_lo](:, [ones(1, 9000), 2]));

## A call long enough to give Octave turns loses no value, and leaves the caller's ans alone.
%!test
%! z = 1e12i + [1, 2, 3];
%! [each, each_ierr] = besselk_mex (1e12, [z, NaN]);
%! z = repmat ([z, NaN], 1, 200);
%! 42;
%! [k, ierr] = besselk_mex (1e12, z);
%! assert (ans, 42);
%! assert ([k; ierr], repmat ([each; each_ierr], 1, 200));
