## The programs in bindings/octave/examples.

%!test
%! file = [tempname() ".png"];
%! unwind_protect
%!   phase_portrait (file);
%!   [indices, palette] = imread (file);
%!   picture = ind2rgb (indices, palette);
%!   assert (size (picture), [360, 600, 3]);
%!   hue = rgb2hsv (picture)(:, :, 1);
%!   turn = @(a, b) abs (mod (a - b + 0.5, 1) - 0.5);
%!   ## K is positive on the positive axis, and takes conjugate values at conjugate points.
%!   assert (turn (hue(180, 450:end), 0) < 0.05);
%!   assert (turn (hue, -flipud (hue)) < 0.05);
%!   ## Round the origin it behaves like z^-7.3, so its phase turns 7.3 times.
%!   angles = linspace (-3.1, 3.1, 300);
%!   circle = sub2ind (size (hue), round (180.5 - 25 * sin (angles)),
%!                     round (300.5 + 25 * cos (angles)));
%!   assert (sum (mod (diff (hue(circle)) + 0.5, 1) - 0.5), -7.3, 0.3);
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect

%!test
%! evalc ("[inverted, closed_form] = well_drawdown ();");
%! assert (inverted, closed_form, -1e-9);
%! assert (closed_form(end), 0.01 / (4 * pi * 2e-3) * (-0.5772156649 - log (1.125e-5)), -1e-5);

%!testif ; has_packages ()
%! evalc ("[split, whole] = parallel_grid ();");
%! assert (size (whole), [200, 200]);
%! assert (typecast (split(:), "uint64"), typecast (whole(:), "uint64"));

## Stehfest's own error at 32 terms leaves 13.8 to 15.8 digits, as in Lua.
%!test
%! evalc ("[in_quad, in_double, closed_form] = well_stehfest (); [~, theis] = well_drawdown ();");
%! assert (double (closed_form), theis, -1e-14);
%! assert (abs (in_quad ./ closed_form - 1) < 10 ^ -13.7);
%! assert (abs (in_double ./ theis - 1) > 1);

## The coaxial roots are from mpmath.
%!test
%! printed = evalc ("[circular, coaxial] = waveguide_modes ();");
%! assert ([circular.TE(1, 2), circular.TM(1, 1), circular.TE(1, 1)],
%!         [1.8411837813406593, 2.4048255576957728, 3.8317059702075123], -eps);
%! assert ([coaxial.TM(1, 1), coaxial.TE(1, [2, 5])],
%!         [5.5064217990238459, 1.423397948146767, 5.2566298915703958], -1e-14);
%! assert (coaxial.TE(:, 1), coaxial.TM(:, 2), -1e-14);
%! assert (regexp (printed, 'circular\s+TE11 +25\.100 GHz.*coaxial\s+TE11 +19\.404 GHz'), 1);

%!test
%! for order = [0, 2, 4.5]
%!   evalc ("[found, exact, round_trip] = hankel_transform (order);");
%!   assert (max (exact) > 0.1);
%!   assert (found, exact, 1e-14);
%!   assert (round_trip < 1e-14);
%! endfor

%!test
%! file = [tempname() ".png"];
%! unwind_protect
%!   [field, z, on_surface] = cylinder_scattering (file);
%!   assert (size (imread (file)), size (z));
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect
%! assert (on_surface < 1e-12);
%! assert (isnan (field), abs (z) < 2);
%! ## The field solves Helmholtz's equation, to the error of the grid, and there is a shadow.
%! residual = 4 * del2 (field, 0.04) + 4 * pi ^ 2 * field;
%! assert (max (abs (residual(2:end-1, 2:end-1))(:)) < 0.02 * 4 * pi ^ 2);
%! assert (abs (field(abs (z - 2.5) < 0.2)) < 0.1);
