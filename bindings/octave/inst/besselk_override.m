## Put this package's Bessel functions before the built-ins.
##
## besselk_override on
## besselk_override off
## STATE = besselk_override ()
## OLD_STATE = besselk_override (NEW_STATE)
##
## While it is on, besselk, besseli, besselj, bessely, besselh and airy are the
## same as besselk_mex and its relatives, in every script and package.  The
## built-in stays within reach, as builtin ("besselk", NU, Z).  Only airy's OPT
## differs: it means what it does to the built-in, which in Octave 7 scales the
## result even if OPT is 0.
##
## STATE is "on" or "off"; NEW_STATE may also be true or false.  Unloading the
## package turns it off.
##
## Examples:
##
##   old_state = besselk_override ("on");
##   besselk (0, 700)                    # the built-in gives 0
##   besselk_override (old_state);
##
## See also: besselk_mex, builtin.

function old_state = besselk_override (new_state)
  folder = fileparts (mfilename ("fullpath"));
  stand_ins = fullfile (folder, "__besselk_override__.oct");
  names = regexp (readdir (folder), '^\w+(?=_mex\.m$)', "match");
  names = [names{:}];

  autoloads = autoload ();
  in_force = autoloads(endsWith ({autoloads.file}, "__besselk_override__.oct"));
  if (nargin == 0 || nargout > 0)
    old_state = merge (isempty (in_force), "off", "on");
  endif
  if (nargin == 0)
    return;
  endif

  if (means (new_state, "on", true))
    cellfun (@(name) autoload (name, stand_ins), names);
    clear ("-f", names{:});
  elseif (! means (new_state, "off", false))
    error ("besselk:usage", 'besselk_override: the state must be "on" or "off"');
  elseif (! isempty (in_force))
    arrayfun (@(entry) autoload (entry.function, entry.file, "remove"), in_force);
    clear ("-f", in_force.function);
  endif
endfunction

function answer = means (state, word, truth)
  answer = (ischar (state) && strcmpi (state, word)) || isequal (state, truth);
endfunction

%!test
%! old_state = besselk_override ("on");
%! unwind_protect
%!   assert (besselk_override (), "on");
%!   assert (besselk (0.5, 700, "scaled"), sqrt (pi / 1400), -16 * eps);
%!   besselk_override off;
%!   assert (besselk_override (), "off");
%!   fail ('besselk (0.5, 700, "scaled")', "OPT must be");
%! unwind_protect_cleanup
%!   besselk_override (old_state);
%! end_unwind_protect
%!error id=besselk:usage besselk_override ("maybe")
