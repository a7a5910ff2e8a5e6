## False if BESSELK_TEST_NO_PACKAGES is set, for an Octave that lacks parallel, signal and
## statistics.  The tests that need them are then left out.

function answer = has_packages ()
  answer = isempty (getenv ("BESSELK_TEST_NO_PACKAGES"));
endfunction
