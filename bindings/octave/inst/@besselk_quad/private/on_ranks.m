## A function that picks elements by their order is given their ranks, which are doubles in the same
## order.  The ranks that it returns are then turned back into elements.

function [picked, varargout] = on_ranks (name, varargin)
  is_of_two = any (strcmp (name, {"max", "min"})) && numel (varargin) == 2;
  arrays = cellfun (@besselk_quad, varargin(1:1+is_of_two), "UniformOutput", false);
  vectors = cellfun (@vec, arrays, "UniformOutput", false);
  pool = vertcat (vectors{:}, NaN);
  if (! isreal (pool))
    error ("besselk:unsupported", "%s: not defined for a complex besselk_quad", name);
  endif

  ranks = ranks_of (pool);
  before = 0;
  for a = 1:numel (arrays)
    varargin{a} = reshape (ranks(before + (1:numel (arrays{a}))), size (arrays{a}));
    before += numel (arrays{a});
  endfor
  [picked_ranks, varargout{1:nargout-1}] = feval (name, varargin{:});

  [is_number, where] = ismember (picked_ranks, ranks);
  where(! is_number) = numel (pool);
  picked = on_words ("reshape", on_words ("subsref", pool, substruct ("()", {where})),
                     size (picked_ranks));
endfunction

## The bits of magnitudes, read as integers, are in the order of the magnitudes.
function ranks = ranks_of (q)
  magnitudes = abs (q);
  [~, ~, ranks] = unique ([magnitudes.words{:}], "rows");
  ranks = ranks(:) .* ((q > 0) - (q < 0));
  ranks(isnan (q)) = NaN;
endfunction
