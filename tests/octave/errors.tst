## Misuse raises an error with an identifier, and a message that names the argument and the cause.

%!function refuses (identifier, words, varargin)
%!  for f = {"besselk_mex", "besseli_mex", "besselj_mex", "bessely_mex"}
%!    raised = struct ("identifier", "", "message", "");
%!    try
%!      feval (f{1}, varargin{:});
%!    catch raised
%!    end_try_catch
%!    assert (raised.identifier, identifier);
%!    assert (any (strfind (raised.message, words)), "the message is: %s", raised.message);
%!  endfor
%!endfunction

%!test refuses ("besselk:usage", "needs an order NU and an argument Z");
%!test refuses ("besselk:usage", "help bessel", 1);
%!error id=besselk:usage [a, b, c] = besselk_mex (1, 1);
%!error <LO needs "quad"> [a, b, c] = besselk_mex (1, 1, "quad", "string");
%!error <too many outputs> [a, b, c, d] = besselk_mex (1, 1, "quad");

%!test refuses ("besselk:type", "NU must be numeric", struct (), 1);
%!test refuses ("besselk:type", "not function_handle", 1, @sin);
%!test refuses ("besselk:type", "not containers.Map", 1, containers.Map ());
%!test refuses ("besselk:type", "Z{2} must be a string or one number, not an array of double",
%!               1, {"1", [2, 3]});
%!test refuses ("besselk:type", "Z{1} must be a string or one number", 1, cell (1, 1));
%!test refuses ("besselk:type", "Z{1} must be a string or one number, not cell", 1, {{"1"}});
%!test refuses ("besselk:type", "Z{2} must be a string", 1, {"1", @sin});
%!test refuses ("besselk:type", "not an array of char", {["1"; "2"]}, 1);
%!test refuses ("besselk:type", "Z must not be a char array", 1, repmat ("1", [1, 1, 2]));

%!test refuses ("besselk:number", "Z: '1,5' is not a number: unexpected comma", 1, "1,5");
%!test refuses ("besselk:number", "NU: an empty string", "", 1);
%!test refuses ("besselk:number", "Z: an empty string", 1, char (zeros (0, 3)));
%!test refuses ("besselk:number", "Z{2}: an empty string", 1, {"1", ""});
%!test refuses ("besselk:number", "Z{3}: '2%s%n' is not a number", 1, {"1", "2", "2%s%n"});
%!test refuses ("besselk:number", "Z(2,:): '2x'", 1, ["10"; "2x"]);
%!test refuses ("besselk:number", "embedded NUL", 1, ["1" char(0)]);
%!test refuses ("besselk:number", "limited to 20000 characters", 1, repmat ("1", 1, 20001));

%!test refuses ("besselk:order", "NU must be real", 1i, 1);
%!test refuses ("besselk:order", "NU must be real", "1+1e-4000i", 1, "quad");
%!test refuses ("besselk:order", "element 2 is complex", {"1", 2i}, 1);
%!test refuses ("besselk:order", "element 2 is complex", single ([1, 2i]), 1);

%!test refuses ("besselk:size", "NU (1x2) and Z (1x3)", [1, 2], [1, 2, 3]);
%!test refuses ("besselk:size", "NU (2x2x2) and Z (0x2)", ones (2, 2, 2), ones (0, 2));

%!test refuses ("besselk:option", "argument 3: unknown option 'fast' (known: scaled", 1, 1, "fast");
%!test refuses ("besselk:option", "unknown option 'scaled_and_more_than_that'", 1, 1,
%!               "scaled_and_more_than_that");
%!test refuses ("besselk:option", "unknown option 'log", 1, 1, ["log" char(0)]);
%!test refuses ("besselk:option", "unknown option 'status'", 1, 1, "status");
%!test refuses ("besselk:option", "unknown option ''", 1, 1, "");
%!test refuses ("besselk:option", "argument 4: option 'dnu' cannot", 1, 1, "dz", "dnu");
%!test refuses ("besselk:option", "'ratio' cannot be combined with 'scaled'", 1, 1, 1, "ratio");
%!test refuses ("besselk:option", "'quad' cannot be combined", 1, 1, "single", "quad");
%!test refuses ("besselk:option", "argument 4 must be an option word", 1, 1, "log", 1);
%!test
%! for flag = {2, NaN, [], [1, 1], 1i, 1 + 1i, 1:1e14, {"log"}, @sin, ["dz"; "dz"]}
%!   refuses ("besselk:option", "argument 3 must be 0, 1 or an option word", 1, 1, flag{1});
%! endfor

## These would take a petabyte, more than a process can address.
%!test refuses ("Octave:bad-alloc", "out of memory", true (1, 1e7), true (1e7, 1));
%!test refuses ("Octave:bad-alloc", "out of memory", true (1, 1e6), true (1e6, 1), "string");
%!test refuses ("Octave:bad-alloc", "out of memory", 1, sparse (1e14, 1));
%!test refuses ("Octave:bad-alloc", "out of memory", 1, 1:1e14);
%!test refuses ("Octave:bad-alloc", "out of memory", eye (1e7), 1);
