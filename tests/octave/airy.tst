## airy_mex and airy_zeros.  override.tst has what differs under besselk_override.

## Each kind at -10 + 0.5i, from mpmath.
%!test
%! wanted = besselk_quad ({
%!   "0.10853837451755026100276401305136052386+0.73189561508389919193401290236375694203i"
%!   "2.5133094143322511815119428804991195901-0.35514718378428709381579460062169129024i"
%!   "-0.79629125631891451709041176909544780909+0.098184985482664221607938592633254764961i"
%!   "0.38122577809008452229031154211688709436+2.3084219870252056802885260786877759673i"});
%! z = -10 + 0.5i;
%! for kind = 0:3
%!   assert (airy_mex (kind, z), double (wanted(kind + 1)), -16 * eps);
%!   assert (airy_mex (kind, [z, z]), double (wanted(kind + [1, 1])).', -16 * eps);
%!   assert (airy_mex (kind, single (z)), single (wanted(kind + 1)));
%!   found = airy_mex (kind, besselk_quad (z));
%!   assert (abs (found / wanted(kind + 1) - 1) < 16 * 2 ^ -112);
%!   assert (airy_mex (kind, "-10+0.5i", "quad", "string"), char (found));
%! endfor

## Against the built-in, with real and complex arrays, plain and scaled.
%!test
%! for z = {[-7.5, -1; 0, 20], [1+2i, -3-0.5i, 8i], zeros(0, 3), ones(2, 1, 2)}
%!   assert (airy_mex (z{1}), builtin ("airy", z{1}), -1e-12);
%!   for kind = 0:3
%!     assert (airy_mex (kind, z{1}), builtin ("airy", kind, z{1}), -1e-12);
%!     assert (airy_mex (kind, z{1}, 1), builtin ("airy", kind, z{1}, 1), -1e-12);
%!   endfor
%! endfor

%!test
%! z = [-3, 2, 1+1i];
%! assert (airy_mex (z, "dz"), airy_mex (1, z));
%! assert (airy_mex (int8 (2), z, "dz", "scaled"), airy_mex (3, z, true));
%! assert (airy_mex (z, "scaled"), airy_mex (0, z, -2.5));
%! assert (airy_mex (0, z, 0, "double"), airy_mex (z));
%! assert (airy_mex (z, "log"), log (airy_mex (z)), -1e-14);
%! assert (airy_mex (3, z, "log"), airy_mex (3, z) ./ airy_mex (2, z), -1e-14);

## Real arguments give real values, but for scaled Ai and a logarithm.
%!assert (cellfun (@(inputs) isreal (airy_mex (inputs{:})),
%!                 {{-3}, {[-3, NaN]}, {2, [-3, 1], 1}, {0, [-3, 1], 1}, {[-3, 1], "log"}}),
%!        [true, true, true, false, false])
%!test
%! [a, ierr] = airy_mex (2, [200, NaN, 0]);
%! assert ({a(1:2), ierr}, {[Inf, NaN], [2, 1, 0]});

%!error <needs an argument Z; see "help airy_> airy_mex ()
%!error <KIND must be 0, 1, 2 or 3, unless argument 2 is an option word> airy_mex (7, "scald")
%!error id=besselk:option airy_mex (0.5, 1)
%!error id=besselk:option airy_mex ([0, 1], 1)
%!error id=besselk:type airy_mex (0, @sin)
%!error <KIND 1 is a derivative already> airy_mex (1, 1, "dz")
%!error <KIND 3 is a derivative: .*'scaled' and 'log'> airy_mex (3, 1, "scaled", "log")
%!error <argument 4 must be an option word> airy_mex (0, 1, 1, 1)
%!test
%! for word = {"dnu", "ratio", "spherical", "normalized", "sequence"}
%!   fail ("airy_mex (2, 1, word{1})", ["'" word{1} "' does not apply to Bi"]);
%! endfor

## The third zero of each kind, from mpmath.
%!test
%! wanted = besselk_quad ({"-5.5205598280955510591298555129312935738"
%!                         "-4.8200992111787356394006162604163794145"
%!                         "-4.830737841662015932667709339905178177"
%!                         "-5.5123957296635994962595925204791832431"});
%! for kind = 0:3
%!   assert (airy_zeros (kind, [1, 2; 3, 4])(2, 1), double (wanted(kind + 1)), -eps);
%!   assert (abs (airy_zeros (kind, besselk_quad (3)) / wanted(kind + 1) - 1) <= 2 ^ -111);
%! endfor
%!assert (airy_zeros (2, 1:300, "dz"), fliplr (airy_zeros (3, 300:-1:1)))
%!error id=besselk:usage airy_zeros (1)
%!error <KIND must be 0, 1, 2 or 3$> airy_zeros (4, 1)
%!error id=besselk:index airy_zeros (0, 0)
%!error id=besselk:option airy_zeros (0, 1, "spherical")
