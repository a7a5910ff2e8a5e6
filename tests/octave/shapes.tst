## Sizes, classes and broadcasting. At z > 0, K of order 1/2, 3/2 and 5/2 has a closed form.

%!function k = half_integer_k (nu, z)
%!  k = sqrt (pi ./ (2 * z)) .* exp (-z) ...
%!      .* (1 + (nu == 1.5) ./ z + (nu == 2.5) .* (3 ./ z + 3 ./ z .^ 2));
%!endfunction

%!function check_broadcast (nu_size, z_size, varargin)
%!  nu = reshape (0.5 + mod (1:prod (nu_size), 3), nu_size);
%!  z = reshape (1 + (1:prod (z_size)) / prod (z_size) * (1 + 2i), z_size);
%!  [k, ierr] = besselk_mex (nu, z, varargin{:});
%!  assert (k, half_integer_k (nu, z), -16 * eps);
%!  assert (ierr, zeros (size (k)));
%!endfunction

## Every pair of shapes that the built-in accepts gives its size.
%!test
%! [rows, columns, pages] = ndgrid (0:2);
%! sizes = [rows(:), columns(:), pages(:)]';
%! compared = 0;
%! for nu_size = sizes
%!   for z_size = sizes
%!     inputs = {ones(nu_size'), ones(z_size')};
%!     try
%!       expected = size (builtin ("besselk", inputs{:}));
%!     catch
%!       continue;
%!     end_try_catch
%!     assert (size (besselk_mex (inputs{:})), expected);
%!     compared++;
%!   endfor
%! endfor
%! assert (compared > 100);

## Every way of repeating either input over three dimensions.
%!test
%! for pattern = dec2bin (0:63)' == "1"
%!   check_broadcast (max (1, [2, 3, 4] .* pattern(1:3)'), max (1, [2, 3, 4] .* pattern(4:6)'));
%! endfor

## Lines of one order along each dimension, and lines longer than a buffer.
%!test check_broadcast ([1, 100], [70, 1]);
%!test check_broadcast ([100, 1], [1, 70]);
%!test check_broadcast ([2, 3], [2, 1, 70], "quad");
%!test check_broadcast ([1, 70001], [1, 70001]);
%!test check_broadcast ([2, 1], [1, 70001]);
%!test check_broadcast ([1, 20000], [1, 1], "quad");
%!assert (size (besselk_mex (ones (0, 3), ones (1, 3, 2))), [0, 3, 2])

## Extreme arguments leave the vector path. K_3/2 / K_1/2 is 1 + 1/z, and K is even.
%!test
%! z = logspace (-120, -101, 5000) * (1 + 1i);
%! nu = repmat ([0.5, -0.5], 1, 2500);
%! z(end) = NaN;
%! expected = 1 + (nu > 0) ./ z;
%! [ratio, ierr] = besselk_mex (nu, z, "ratio");
%! assert (ratio(1:end-1), expected(1:end-1), -16 * eps);
%! assert (ierr, [zeros(1, 4999), 1]);
%! assert (besselk_mex (nu(1:300), z(1:300), "ratio", "quad"), expected(1:300), -4 * eps);

## Real arrays are read and written in place, with and without ierr, at any step.
%!test
%! nu = [0.5; 1.5; 2.5];
%! z = linspace (0.1, 9, 70001);
%! assert (besselk_mex (nu, z), half_integer_k (nu, z), -16 * eps);
%! [k, ierr] = besselk_mex (nu, [z, NaN]);
%! assert (k, [besselk_mex(nu, z), NaN(3, 1)]);
%! assert (ierr, double (isnan (k)));

## A value's bits do not depend on the shape that it came in.
%!test
%! nu = [0, 0.3, 2.3, 17.5, 80];
%! z = logspace (-2, 2.5, 100)' .* exp (1i * (1:100)');
%! for f = {@besselk_mex, @besseli_mex}
%!   table = f{1} (nu, z);
%!   assert (f{1} (nu', z.'), table.');
%!   assert (f{1} (repmat (nu, 100, 1), repmat (z, 1, 5)), table);
%!   assert (arrayfun (@(x) f{1} (nu(3), x), z), table(:, 3));
%! endfor

%!test
%! for name = {"int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"}
%!   z = [1, 100, intmin(name{1}) + 2, intmax(name{1})];
%!   assert (besselk_mex (0.5, z, "ratio"), 1 + 1 ./ double (z), -16 * eps);
%!   assert (besselk_mex (cast (1, name{1}), 1), 0.60190723019723457, -16 * eps);
%! endfor

## Double rounds an integer beyond 2^53, and so loses the sign that K takes at -1 for an odd order.
%!test
%! order = int64 (2) ^ 53 + 1;
%! assert (besselk_mex (order, -1), besselk_mex (2 ^ 53, -1));
%! assert (real (besselk_mex (order, -1, "quad")), -real (besselk_mex (order, -1)));

## Quad takes all 64 bits of an integer. The log of the scaled K_1/2 is log (pi / 2z) / 2.
%!test
%! [hi, ~, lo] = besselk_mex (0.5, int64 (2) ^ 60 + [0, 1], "quad", "scaled", "log");
%! assert (diff (hi) + diff (lo), -2^-61, 2^-100);

%!test
%! for z = {[true, false], 1:3, 3:-0.5:1, sparse([1, 0; 0, 2]), sparse([1i, 2]), sparse(true), ...
%!          2 * eye(2), 1i * eye(2), eye(2)(:, [2, 1]), find([1, 0, 1])}
%!   expected = sqrt (pi / 2) ./ sqrt (full (z{1}) + 0) .* exp (-full (z{1}));
%!   expected(z{1} == 0) = Inf;
%!   assert (besselk_mex (0.5, z{1}), expected, -16 * eps);
%! endfor
%!assert (besselk_mex (sparse ([0.5, 1.5]), 2), half_integer_k ([0.5, 1.5], 2), -16 * eps)
%!assert (besselk_mex (complex (0.5, 0), 2), half_integer_k (0.5, 2), -16 * eps)
%!assert (besselk_mex (0.5, sparse (0, 3)), zeros (0, 3))

%!assert (besselk_mex (single (0.5), 2), single (half_integer_k (0.5, 2)))
%!assert (besselk_mex (0.5, single (2+1i)), single (half_integer_k (0.5, 2+1i)))
%!assert (besselk_mex (0.5, single ([])), single ([]))
%!assert (besselk_mex (0.5, single (2), "double"), half_integer_k (0.5, 2), -16 * eps)
%!assert (besselk_mex (0.5, single (2), "quad"), 0.11993777196806145)

## A double beside a single is not rounded first: that would cost 3e-6 here.
%!assert (besselk_mex (single (0.5), 80.000003), single (half_integer_k (0.5, 80.000003)))
