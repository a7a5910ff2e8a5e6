## besselj_zeros and bessely_zeros.

## From mpmath.  Double is within 1 eps, and so is quad.
%!test
%! cases = {@besselj_zeros, "1/3", 7, {}, "21.732541161746883122317316011166395273"
%!          @bessely_zeros, "30", 1, {}, "32.978792274459627163298677514161251627"
%!          @besselj_zeros, "200", 20, {"dz"}, "306.75642805136490655384923619899496908"
%!          @bessely_zeros, "2", 3, {"dz"}, "11.574195465217646546242645017995477131"}';
%! for row = cases
%!   [f, nu, k, words, spelled] = row{:};
%!   wanted = besselk_quad (spelled);
%!   assert (f (nu, k, words{:}), double (wanted), -eps);
%!   assert (f (nu, k, words{:}, "single"), single (wanted));
%!   found = f (besselk_quad (nu), k, words{:});
%!   assert (abs (found - wanted) <= 2 ^ -112 * wanted);
%!   assert (f (nu, k, words{:}, "quad", "string"), char (found));
%!   [hi, ierr, lo] = f (nu, k, words{:}, "quad");
%!   assert ([hi, ierr, lo], [double(found), 0, double(found - hi)]);
%! endfor

%!assert (besselj_zeros (0, 1:3, "spherical"), pi * (1:3), -eps)
%!assert (tan (besselj_zeros (0, 1:3, "spherical", "dz")), besselj_zeros (1.5, 1:3), -1e-13)
%!assert (besselj_zeros (0.5, 2 ^ 53 - [1, 0]), pi * (2 ^ 53 - [1, 0]), -eps)
%!assert (double (besselj_zeros ("1/2", besselk_quad (2 ^ 53 - [2, 1, 0])) / besselk_quad ("pi")),
%!        2 ^ 53 - [2, 1, 0])

## A zero's bits do not depend on which others are asked for, or in what shape.
%!test
%! nu = [0, 2.5, -7.25, 100];
%! table = besselj_zeros (nu, (1:600)');
%! assert (all (diff (table)(:) > 0));
%! assert (besselj_zeros (nu', 1:600), table');
%! k = [600, 1, 2, 3, 3, 257, 256, 5, 7];
%! assert (besselj_zeros (nu, k'), table(k, :));
%! assert (besselj_zeros (nu, [4, 3, 2, 1]), table(sub2ind (size (table), [4, 3, 2, 1], 1:4)));
%! assert (besselj_zeros (nu, int16 (reshape (1:6, 2, 1, 3))),
%!         permute (reshape (table(1:6, :), 2, 3, 4), [1, 3, 2]));
%! assert (besselj_zeros (nu(3), {"9", 10}), table(9:10, 3)');

%!assert (size (bessely_zeros (1:3, zeros (0, 1))), [0, 3])
%!assert (class (bessely_zeros (single (1), 1)), "single")
%!assert (class (bessely_zeros (1, besselk_quad (1))), "besselk_quad")
%!test
%! [x, ierr] = besselj_zeros ([NaN, Inf, 1e13, 1], 1);
%! assert ({isnan(x), isreal(x), ierr}, {[true, true, true, false], true, [1, 1, 4, 0]});

%!test
%! for k = {0, -1, 1.5, NaN, Inf, 1i, 2 ^ 53 + 2, int64(2) ^ 53 + 1, besselk_quad(1, 1e-30)}
%!   fail ("besselj_zeros (0, k{1})", "K must be a whole number from 1 to 2\\^53");
%! endfor
%!error <element 2 is 2.5> bessely_zeros (0, [1, 2.5])
%!error id=besselk:index bessely_zeros (0, 0:3)
%!error <must not be negative, but element 2 is -0.5> besselj_zeros ([0, -0.5], 1, "dz")
%!error id=besselk:order besselj_zeros (1i, 1)
%!error <NU \(1x2\) and K \(1x3\)> besselj_zeros (1:2, 1:3)
%!error <K must be numeric> besselj_zeros (0, @sin)
%!error <help bessely_zeros> bessely_zeros (0)
%!error <argument 3 must be an option word> besselj_zeros (0, 1, 1)
%!error id=Octave:bad-alloc besselj_zeros (0, 1:1e14)
%!test
%! for word = {"scaled", "log", "dnu", "ratio", "normalized", "sequence"}
%!   fail ("besselj_zeros (0, 1, word{1})", ["'" word{1} "' does not apply"]);
%! endfor
