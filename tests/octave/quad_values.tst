## The values of besselk_quad's operations, and of our functions at quad arrays.

%!function same_bits (found, wanted)
%!  assert (class (found), "besselk_quad");
%!  assert (struct (found), struct (wanted));
%!endfunction

## Against mpmath.  Real + - .* ./ are rounded correctly, and so exact here.
%!test
%! lines = strsplit (strtrim (fileread (file_in_loadpath ("quad_references.txt"))), "\n");
%! assert (numel (lines) > 70);
%! for line = lines
%!   fields = strsplit (line{1});
%!   numbers = cellfun (@(list) besselk_quad (strsplit (list, ",")), fields(2:4),
%!                      "UniformOutput", false);
%!   [x, y, wanted] = numbers{:};
%!   found = eval (fields{1});
%!   is_exact = isreal (wanted) && any (strcmp (fields{1}, {"x+y", "x-y", "x.*y", "x./y"}));
%!   in_eps = double (abs (found - wanted) ./ abs (wanted)) * 2 ^ 112;
%!   assert (isa (found, "besselk_quad") && size_equal (found, wanted)
%!           && isreal (found) == isreal (wanted)
%!           && all (found == wanted | in_eps <= merge (is_exact, 0, 4)),
%!           "%s is off by %g eps", fields{1}, max (in_eps));
%! endfor

## Numbers of every class come in exactly, and strings are rounded once.
%!assert (struct (besselk_quad ("pi")).words,
%!        {uint64(0x4000921fb54442d1), uint64(0x8469898cc51701b8)})
%!assert (struct (besselk_quad ("0.1")).words,
%!        {uint64(0x3ffb999999999999), uint64(0x999999999999999a)})
%!assert (char (besselk_quad (0.1)), "0.1000000000000000055511151231257827")
%!assert (char (besselk_quad (1) * intmax ("uint64")), "18446744073709551615")
%!assert (char (intmin ("int64") - besselk_quad (1)), "-9223372036854775809")
%!assert (char (single (1) + besselk_quad ("1e-30")), "1.000000000000000000000000000001")
%!test same_bits (besselk_quad ({"1/4", int8(2); besselk_quad(3), true}),
%!                besselk_quad ([0.25, 2; 3, 1]));
%!test same_bits (besselk_quad (["10"; "2i"]), besselk_quad (sparse ([10; 2i])));
%!test same_bits (besselk_quad (1) * "0.1", besselk_quad ("0.1"));
%!assert (double (besselk_quad ([1; 2], [2^-100, 0]) - [1; 2]), [2^-100, 0; 2^-100, 0])
%!assert (double (besselk_quad ({"1e400", "-1e-400", "1/3"})), [Inf, 0, 1/3])
%!assert (single (besselk_quad ("1/3")), single (1/3))

## Text reads back to the same bits.
%!test
%! x = exp (besselk_quad ([1, -9000; 2+1i, 11000]));
%! same_bits (besselk_quad (cellstr (x)), x);
%! same_bits (besselk_quad (char (x)), x(:));
%!assert (cellstr (besselk_quad ({"2/3", "1+1/3i"})(1), 5), {"0.66667"})
%!assert (num2str (besselk_quad ([1, 20; 300, 4]) / 8, 4), ["0.125  2.5"; " 37.5  0.5"])
%!assert (num2str (besselk_quad ([])), "")
%!error <DIGITS must be a whole number from 1 to 100> num2str (besselk_quad (1), 101)

## Orders and tests see the last bit, and beyond double's range.
%!test
%! x = [besselk_quad(1, 2^-112), 1, "-1e-4000", NaN, 0, "1e4000", besselk_quad(-1, -2^-112), -1];
%! [sorted, order] = sort (x);
%! assert (order, [7, 8, 3, 5, 2, 1, 6, 4]);
%! same_bits (sorted, x(order));
%! same_bits ([min(x), max(x), max(x(1), 1)], x([7, 6, 1]));
%! assert ([x(1) > x(2), x(1) != 1, any(x(3)), isfinite(x(6)), ! isequal(x(1), 1)]);

## A real array turns complex at any place, and the others keep their values.
%!test
%! x = besselk_quad (1:2000);
%! x(1500) = -4;
%! roots = sqrt (x);
%! same_bits (roots(1500), besselk_quad (2i));
%! same_bits (roots([1:1499, 1501:end]), sqrt (x([1:1499, 1501:end])));

%!test
%! tenths = besselk_quad (0):besselk_quad ("0.1"):besselk_quad ("0.3");
%! same_bits (tenths, besselk_quad ("0.1") * (0:3));
%! assert (numel (1:besselk_quad (3, -1e-25)), 2);

## A quad input gives the quad that "quad" and "string" spell.
%!test
%! nu = besselk_quad ({"1/3", "200"});
%! z = besselk_quad ({"0.1"; "-2"; "1+2i"});
%! for f = {@besselk_mex, @besseli_mex, @besselj_mex, @bessely_mex, @besselh_mex}
%!   for words = {{}, {"quad"}, {"log", "dnu"}, {"scaled", "spherical"}}
%!     spelled = f{1} (cellstr (nu), cellstr (z), "quad", "string", words{1}{:});
%!     same_bits (f{1} (nu, z, words{1}{:}), besselk_quad (spelled));
%!     same_bits (f{1} (cellstr (nu), z, words{1}{:}), besselk_quad (spelled));
%!     assert (f{1} (nu, z, "string", words{1}{:}), spelled);
%!   endfor
%! endfor
%!test same_bits (besselh_mex (0, besselk_quad (2), besselk_quad (1), 1),
%!                conj (besselh_mex (0, besselk_quad (1), "scaled")));
%!assert (besselk_mex (besselk_quad (0), 1:3, "double"), besselk_mex (0, 1:3))
%!assert (besselk_mex (besselk_quad (0), 2, "single"), besselk_mex (0, 2, "single"))
%!assert (size (besselk_mex (besselk_quad (ones (2, 1, 3)), zeros (1, 0))), [2, 0, 3])
%!assert (isreal (besselk_mex (0, complex (besselk_quad (1), 0))))
%!test
%! z = besselk_quad ([ones(1, 20000), -1]);
%! same_bits (besselk_mex (0.5, z)([1, end]), besselk_mex (0.5, z([1, end])));

## ierr follows the range of a quad.
%!test
%! [k, ierr] = besselk_mex ([200, 2000, NaN], besselk_quad (1));
%! assert ({isfinite(k), ierr}, {[true, false, false], [0, 2, 1]});
%!test
%! [hi, ~, lo] = besselk_mex (0, 1, "quad");
%! assert (abs (besselk_quad (hi, lo) - besselk_mex (0, besselk_quad (1))) < 1e-33);

%!error <has no output LO> [hi, ierr, lo] = besselk_mex (0, besselk_quad (1), "quad");
%!error id=besselk:order besselk_mex (besselk_quad (1i), 1)
%!error <Z\{1\} is a besselk_quad> besselk_mex (0, {besselk_quad(1)})
