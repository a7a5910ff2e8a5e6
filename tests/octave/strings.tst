## Strings in and out. tests/common holds the grammar; the digits here are from mpmath.

%!assert (regexp (besselk_mex ("1/3", "0.1", "quad", "string"),
%!                '^2\.899827980934577246175567528193\d*$'), 1)
%!assert (regexp (besselk_mex ("0.1", "1+2i", "string", "quad"),
%!                '^-0\.242908934238586009941187991702\d*-0\.176070660398424482355868808689\d*i$'),
%!        1)
%!assert (besselk_mex (0, 2e4, "quad", "string"), "0")
%!assert (besselk_mex ("1/3", "0.1"), besselk_mex (1/3, 0.1))
%!assert (besselk_mex ("0.5+0i", "2", "quad"), 0.11993777196806145)
%!assert (besselk_mex ("0.5", single (2)), single (0.11993777196806145))

%!test
%! minus = "\xE2\x88\x92";
%! forms = {"1-2j", "(1,-2)", "(1-2J)", "1 - 2*i", ["1" minus "2im"], "\xEF\xBB\xBF 1-2i\r\n", ...
%!          "\xC2\xA0+.1D1-0x1p1I\t", "3/3-20Q-1i"};
%! expected = -0.30036225559794140513 + 0.15118621218801122403i;
%! assert (besselk_mex (1, forms, "quad"), repmat (expected, size (forms)));

%!assert (besselk_mex ({"0.5"; "1.5"}, {"1", "2", "4"}, "ratio")(1, :), [2, 1.5, 1.25], -16 * eps)
%!assert (besselk_mex (0.5, char ("1", "0.25"), "ratio"), [2; 5], -16 * eps)
%!assert (besselk_mex (0.5, cell (0, 2)), zeros (0, 2))

%!assert (besseli_mex ({"0"}, 0, "string"), "1")
%!assert (besseli_mex ([0; 1], [0, NaN, Inf], "string"), {"1", "nan", "inf"; "0", "nan", "inf"})
%!assert (besseli_mex (0, zeros (0, 2), "string"), cell (0, 2))

%!test
%! z = [0.1, 3+4i, -2, 700];
%! assert (str2double (besselk_mex (0.3, z, "string")), besselk_mex (0.3, z));
%! assert (single (str2double (besselk_mex (0.3, z, "single", "string"))),
%!         besselk_mex (0.3, z, "single"));
%!assert (besselk_mex (0.5, single ([10, 3]), "ratio", "string"), {"1.1", "1.3333334"})

## A number in a cell keeps its exact value, and does not choose the precision.
%!assert (besselk_mex ({0.5, "3/2"}, {2; "1+2i"; single(3); int8(4); true; 2i; sparse(5)}),
%!        besselk_mex ([0.5, 1.5], [2; 1+2i; 3; 4; 1; 2i; 5]))
%!test
%! digits = besselk_mex (0.5, {0.1, "0x1.999999999999ap-4", "0.1", intmax("uint64"), ...
%!                             "18446744073709551615"}, "quad", "log", "string");
%! assert (strcmp (digits(1:4), digits(2:5)), [true, false, false, true]);
%!assert (besselk_mex (1, {complex(-1, -0), 1i}), besselk_mex (1, [-1, 1i]))

%!assert (besselk_mex (0.5, ["1." repmat("0", 1, 19998)], "ratio"), 2, -16 * eps)
