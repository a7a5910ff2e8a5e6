## besselk_quad against Octave's arrays of doubles: shapes, indexing, printing and errors.

%!function [outputs, identifier] = outcome (statement, x, y)
%!  [outputs, identifier] = deal ({}, "none");
%!  try
%!    eval ([statement ";"]);
%!    outputs = r;
%!  catch raised
%!    identifier = raised.identifier;
%!  end_try_catch
%!endfunction

%!function text = spelled (x)
%!  text = sprintf ("reshape (%s, %s)", mat2str (x(:).'), mat2str (size (x)));
%!endfunction

## The statement sets r.  It must do with quads what it does with doubles, or fail as it does.
%!function agrees (statement, x, y = 0, convert_x = @besselk_quad, convert_y = @besselk_quad)
%!  [wanted, wanted_error] = outcome (statement, x, y);
%!  [found, found_error] = outcome (statement, convert_x (x), convert_y (y));
%!  try
%!    assert (found_error, wanted_error);
%!    if (isa (found, "besselk_quad"))
%!      assert ({size(found), isreal(found)}, {size(wanted), isreal(wanted)});
%!      assert (double (found), wanted, -1e-14);
%!    else
%!      assert (found, wanted);
%!    endif
%!  catch raised
%!    error ("%s, for x = %s and y = %s: %s", statement, spelled (x), spelled (y), raised.message);
%!  end_try_catch
%!endfunction

%!function agrees_on_each (statements, arrays)
%!  for statement = statements
%!    cellfun (@(x) agrees (statement{1}, x), arrays);
%!  endfor
%!endfunction

%!shared reals, arrays
%! reals = {3, [1, -2.5, 3], [4; 0.5], [1, 2, -3; 4, 5, 6], reshape(1:12, 2, 3, 2), ...
%!          ones(1, 1, 3), [], zeros(0, 3), zeros(1, 0), zeros(2, 0, 2)};
%! arrays = [reals, {2i, [1+2i, 3, -1i; 2, 5, 1-1i]}];

%!test
%! for operator = {"+", "-", ".*", "./", "==", "<", ">=", "&"}
%!   for x = arrays
%!     cellfun (@(y) agrees (["r = x " operator{1} " y"], x{1}, y), arrays([1:5, 7, 12]));
%!   endfor
%! endfor
%!test
%! for x = arrays([1:4, 7:9, 11, 12])
%!   cellfun (@(y) agrees ("r = x * y.'", x{1}, y), arrays([1:4, 7:9, 11, 12]));
%! endfor

## Either operand may be a double, and the result is a quad.
%!test
%! for operator = {"+", "-", ".*", "./", '.\', ".^", "*", "/", '\', "^"}
%!   for converters = {@double, @besselk_quad; @besselk_quad, @double}
%!     agrees (["r = x " operator{1} " y"], -3, 0.25, converters{:});
%!     mixed = eval (["converters{1} (3) " operator{1} " converters{2} (2)"]);
%!     assert (class (mixed), "besselk_quad");
%!   endfor
%! endfor

%!test
%! special = [0, -0, 1, -1, Inf, -Inf, NaN];
%! for operator = {"+", "-", ".*", "./", "==", "!=", "<", "<=", ">", ">="}
%!   agrees (["r = x " operator{1} " y"], special, special');
%! endfor
%! for operator = {"==", "!=", "<", "<=", ">", ">="}
%!   z = [1i, -1i, 1, -1, 3+4i, 5, NaN];
%!   agrees (["r = x " operator{1} " y"], z, z.');
%! endfor
%! agrees_on_each (strcat ("r=", {"isnan", "isinf", "isfinite", "isna", "abs", "exp", "tanh"},
%!                         "(x)"), {special});
%! agrees_on_each (strcat ("r=", {"isnan", "isinf", "isfinite"}, "(x)"), {complex(1, special)});
%! agrees_on_each ({"r = 1 ./ -x", "r = sqrt (x)", "r = log (x)", "r = angle (x)"}, {0, -1, Inf});

%!test
%! agrees_on_each (strcat ("r=", {"size", "numel", "ndims", "length", "rows", "columns", ...
%!   "isempty", "isscalar", "isvector", "isrow", "iscolumn", "issquare", "isreal", "iscomplex", ...
%!   "+", "-", "!", "abs", "real", "imag", "conj", "sum", "prod", "cumsum", "cumprod", "any", ...
%!   "all", "find", "nnz", "squeeze", "vec", "fliplr", "flipud", "complex", "isnumeric"},
%!   "(x)"), arrays);
%!test
%! for f = {"size", "sum", "prod", "cumsum", "cumprod", "any"}
%!   agrees_on_each (strcat ("r=", f, "(x,", {"1", "2", "3", "5"}, ")"), arrays([1:6, 8:end]));
%! endfor
%!test
%! agrees_on_each ({"r = max (x)", "r = min (x, [], 2)", "r = max (x, 2)", ...
%!                  "r = min ([2; 4], x)", "r = cummax (x)", "r = sort (x, 'descend')", ...
%!                  "[~, r] = min (x)", "[~, r] = sort (x, 2)"}, [reals, {[NaN, 2, -Inf, 2], NaN}]);

%!test
%! agrees_on_each (strcat ("r=x", {"(:)", "(1)", "(end)", "(end,1)", "(1,end)", "(end,end,end)", ...
%!   "(:,:)", "(:,[2,2,1])", "([1,2;2,1])", "(x==3)", "([])", "(2:end)(1)", "(:,:,2)", "(0)", ...
%!   "(1.5)", "(99)", "(1,99)", "'", ".'"}), arrays);
%!test
%! agrees_on_each (strcat ("r=x;r", {"(1)=7", "(:)=1i", "(end+2)=7", "(3,4)=y", "(:,1)=[7;8]", ...
%!   "(1:2)=[7,8,9]", "(1)=[]", "(:,1)=[]", "(1,1)=[]", "(x==3)=0", "(0)=1", "(1)+=2", ...
%!   "(:,:,2)=x(:,:,1)", "(imag(x)!=0)=1"}), arrays);
%!test agrees ("c = [{'a'}, x, 5]; r = c{2} * numel (c)", 1:2);
%!test agrees ("clear r; r(2, 2) = x", 3);
%!test agrees ("s.a = x; s.a(2) = 1i; c = {s}; r = c{1}.a(end:-1:1)", 1:3);

%!test
%! agrees_on_each ({"r = reshape (x, [], 2)", "r = reshape (x, 5, 5)", ...
%!                  "r = repmat (x, 2, 3)", "r = resize (x, 3, 3)", "r = horzcat (x, x)", ...
%!                  "r = vertcat ([1, 2, 3], x)", "r = cat (3, x, 1i * x)", "r = [[], x, x]", ...
%!                  "r = [x; x]", "[~, r] = size (x)", "r = size_equal (x, ones (2, 3))", ...
%!                  "r = permute (x, [2, 3, 1])", "r = isequal (x, x, [1, -2.5, 3])"}, arrays);
%! agrees_on_each ({"r = diag (x)", "r = tril (x)", "r = triu (x, 1)", "r = mean (x)", ...
%!                  "r = circshift (x, 1)", "r = num2cell (x){end}"}, arrays([1:4, 11, 12]));
%! agrees_on_each ({"r = arrayfun (@(a, b) a * b, x, ones (size (x)))", ...
%!                  "r = arrayfun (@(a) a > 2, x)", ...
%!                  "r = cellfun (@(n) n * x(1), {1, 2; 3, 4i})"}, arrays([1:5, 12]));
%! agrees_on_each ({"r = 1:x", "r = x:-2:-4", "r = 1:0 * x:3", "r = 5:x"}, {3, 4.5});
%!test agrees ("r = complex (x, y)", [1, 2], [0, -0]);
%!test agrees_on_each ({"r = 1; if (x) r = 2; endif", "r = logical (x)"}, {0, 2, [1, 0], NaN});

## Whole numbers print exactly as doubles do.
%!function prints_alike (x)
%!  wanted = evalc ("x, disp (x)");
%!  x = besselk_quad (x);
%!  assert (evalc ("x, disp (x)"), wanted);
%!endfunction
%!test
%! cellfun (@prints_alike, {3, -3, NaN, -Inf, [1, -20; 3, 4], [1+2i; 3-4i], [], zeros(0, 3), ...
%!                          1:17, 1:18, 1:40, ones(2, 2, 2), ones(1, 1, 2)});
%!test
%! [old_format, old_spacing] = format ();
%! unwind_protect
%!   format compact;
%!   cellfun (@prints_alike, {3, [1, 2; 3, 4], 1:40, ones(2, 2, 2)});
%! unwind_protect_cleanup
%!   format (old_format, old_spacing);
%! end_unwind_protect
%!assert (disp (besselk_quad ({"0.1"; "-12.25"; "1e-400"; "inf"})),
%!        "     0.1\n   -12.25\n     1e-400\n   Inf\n")
%!assert (disp (besselk_quad (1-2i)), "1 - 2i\n")
%!assert (disp (besselk_quad ("1/3")), "0.3333333333333333333333333333333333\n")

## What the class lacks is an error that names it, and never a result in double.
%!test
%! q = besselk_quad ([4, 1; 1, 3]);
%! for name = strsplit (["gamma erf atan asin log10 log2 log1p expm1 floor round sign cbrt psi " ...
%!                       "inv det eig svd qr chol norm pinv sqrtm rcond fft diff sumsq eps " ...
%!                       "int32 sparse factorial median mat2str sprintf cond expm expint rescale"])
%!   fail ([name{1} " (q)"], name{1});
%! endfor
%! for name = strsplit ("mod rem atan2 hypot kron dot conv2 conv linspace polyval besselk nchoosek")
%!   fail ([name{1} " (q, q)"], name{1});
%! endfor
%! fail ("q / q", "mrdivide");
%! fail ('q \ q', "mldivide");
%! fail ("q ^ 2", "mpower");
%! fail ("max (1i * q)", "max: not defined for a complex");
%! fail ("x = zeros (2); x(1) = q(1)", "operator =");

%!error <plus: nonconformant arguments \(op1 is 1x2, op2 is 1x3\)> besselk_quad (1:2) + (1:3)
%!error <Y must be numeric> besselk_quad (1) + struct ()
%!error <DIM must be a whole number> sum (besselk_quad (1), 0)
%!error <too many inputs> sum (besselk_quad (1), 1, 1)
%!error <too few inputs> plus (besselk_quad (1))
%!error <too many outputs> [a, b] = exp (besselk_quad (1));
%!error <only the first input> reshape (1:4, besselk_quad (2), 2)
%!error id=besselk:usage q = besselk_quad (1); q.words = 1;
%!error id=besselk:type besselk_quad (@sin)
%!error id=besselk:type besselk_quad (struct ())
%!error id=besselk:usage __besselk_quad__ ()
%!error id=Octave:bad-alloc besselk_quad (1:1e14)
%!error id=Octave:bad-alloc besselk_quad (1:1e6)(:) + true (1, 1e8)
%!error id=Octave:bad-alloc sum (besselk_quad (zeros (0, 1e14)))
