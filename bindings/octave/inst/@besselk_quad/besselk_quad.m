## Arrays in quad precision, of 113 bits or about 34 digits.
##
## Q = besselk_quad (X)
## Q = besselk_quad (HI, LO)
## Q = besselk_quad ("pi")
##
## X is a real or complex array of any class, which is kept exactly; or a string
## such as "0.1", "1/3" or "1+2i", which is read in quad; or a cell array of
## strings and numbers.  besselk_quad (0.1) is the double 0.1, wrong from its
## 17th digit on: write besselk_quad ("0.1").
##
## With two inputs it is their sum, for [HI, ~, LO] = besselk_mex (..., "quad").
##
## Every function of this package takes these arrays and then returns one.  They
## mix with numbers of any class, broadcast, and have:
##
##   arithmetic   + - .* ./ .\ .^, the matrix product, / and \ by a scalar,
##                ^ of scalars, and the colon
##   functions    abs angle real imag conj complex sqrt exp log sin cos tan sinh
##                cosh tanh
##   reductions   sum prod cumsum cumprod mean, and for real arrays max min
##                cummax cummin sort
##   tests        == != < <= > >= ! & | isnan isinf isfinite isna isreal
##                iscomplex isequal any all find nnz
##   shapes       indexing, assignment, [ ] cat ' .' reshape permute squeeze
##                repmat diag tril triu size numel and their kin
##   loops        arrayfun, and functions for cellfun that return a quad
##   conversions  double single logical num2cell; cellstr, char and num2str give
##                every digit, and cellstr (Q, DIGITS) or num2str (Q, DIGITS) fewer
##   files        save and load, which keep every bit
##
## Any other operation is an error: none is done in double instead.
##
## Examples:
##
##   s = besselk_quad ("0.1") * (1:8);
##   w = besselk_mex (0, sqrt (s)) ./ s;
##   disp (sum (w))
##   double (w)
##   printf ("%s\n", num2str (besselk_quad ("pi"), 20))
##
## See also: besselk_mex, besselk_override.

function q = besselk_quad (x = [], low)
  if (nargin == 0)
    ## load learns the fields of the class from this call.
    q = class (struct (__besselk_quad__ ("besselk_quad", [])), "besselk_quad");
  elseif (nargin == 2)
    q = besselk_quad (x) + besselk_quad (low);
  elseif (isa (x, "besselk_quad"))
    q = x;
  elseif (isstruct (x))
    q = class (checked_fields (x), "besselk_quad");
  elseif (ischar (x) && strcmp (x, "pi"))
    q = angle (besselk_quad (-1));
  else
    q = __besselk_quad__ ("besselk_quad", x);
  endif
endfunction

%!assert (char (sqrt (besselk_quad (2)))(1:33), "1.4142135623730950488016887242096")
%!assert (abs (sin (besselk_quad ("pi"))) < 1e-34)
%!assert (besselk_quad ("0.1") != 0.1)
%!error id=besselk:number besselk_quad ("one")
