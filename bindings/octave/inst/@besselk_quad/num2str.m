## num2str (Q) has every digit, and num2str (Q, DIGITS) rounds.  It has a row for each of Q's.

function text = num2str (q, varargin)
  texts = cellstr (q, varargin{:})(:, :);
  text = "";
  for column = texts
    text = [text, strjust(char (column), "right"), repmat("  ", rows (texts), 1)];
  endfor
  text = text(:, 1:end-2);
endfunction
