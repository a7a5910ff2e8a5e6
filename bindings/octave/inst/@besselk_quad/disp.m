## Prints Q as Octave does an array of doubles, with the fewest digits that identify each element.
## With an output, it returns that text.

function text = disp (q)
  if (isempty (q))
    printed = sprintf ("[](%s)\n", sprintf ("%dx", size (q))(1:end-1));
  elseif (isscalar (q))
    printed = [strtrim(entries (q){1}), "\n"];
  elseif (ismatrix (q))
    printed = matrix_text (entries (q));
  else
    printed = pages_text (q);
  endif
  if (nargout > 0)
    text = printed;
  else
    puts (printed);
  endif
endfunction

## Strings of one width, in the shape of Q.
function texts = entries (q)
  texts = aligned (digits_of (real (q)), "");
  if (! isreal (q))
    im = digits_of (imag (q));
    signs = {" + ", " - "}(1 + strncmp (im, "-", 1));
    im = regexprep (aligned (regexprep (im, "^-", ""), "i"), "^ ", "");
    texts = strcat (texts, signs(:), im);
  endif
  texts = reshape (texts, size (q));
endfunction

function texts = digits_of (q)
  texts = regexprep (cellstr (q)(:), {"inf", "-?nan", "^-0$"}, {"Inf", "NaN", "0"});
endfunction

## Pads a column of numbers so that their decimal points line up, after room for a sign.
function texts = aligned (texts, suffix)
  wholes = regexp (texts, '^-?(\d+|Inf|NaN)', "match", "once");
  rests = strcat (regexprep (texts, '^-?(\d+|Inf|NaN)', ""), suffix);
  wholes = regexprep (wholes, '^([^-])', " $1");
  texts = num2cell ([strjust(char (wholes), "right"), char(rests)], 2);
endfunction

## Columns that do not fit the terminal go under those that do.
function text = matrix_text (texts)
  count = columns (texts);
  fitting = max (1, floor (terminal_size ()(2) / (2 + numel (texts{1}))));
  if (count <= fitting || ! split_long_rows ())
    text = rows_text (texts);
    return;
  endif
  text = "";
  for first = 1:fitting:count
    last = min (first + fitting - 1, count);
    text = [text, merge(first > 1, blank_line (), ""), heading(first, last), blank_line(), ...
            rows_text(texts(:, first:last))];
  endfor
endfunction

function text = heading (first, last)
  if (first == last)
    text = sprintf (" Column %d:\n", first);
  else
    text = sprintf (" Columns %d %s %d:\n", first, merge (last > first + 1, "through", "and"),
                    last);
  endif
endfunction

function text = rows_text (texts)
  text = sprintf ([repmat("  %s", 1, columns (texts)), "\n"], texts'{:});
  text = regexprep (text, ' +\n', "\n");
endfunction

function text = pages_text (q)
  texts = entries (q);
  subscripts = cell (1, ndims (q) - 2);
  pages = cell (1, prod (size (q)(3:end)));
  for p = 1:numel (pages)
    [subscripts{:}] = ind2sub (size (q)(3:end), p);
    name = sprintf ("ans(:,:%s) =", sprintf (",%d", subscripts{:}));
    if (rows (q) * columns (q) == 1)
      pages{p} = [name, " ", strtrim(texts{p}), "\n"];
    else
      pages{p} = [merge(p > 1, blank_line (), ""), name, "\n", blank_line(), ...
                  matrix_text(texts(:, :, p))];
    endif
  endfor
  text = [pages{:}];
endfunction
