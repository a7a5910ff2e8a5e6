# The tests and the benchmark of the Octave binding.
.PHONY: test-octave test-octave-sanitized test-octave-install bench-octave

test-octave: octave
	@$(RUN_OCTAVE) tests/octave/run_tests.m

# For MEX files built with -fsanitize=address,undefined. Octave itself is not, so the runtime must
# be loaded ahead of it, and what Octave leaves unfreed at exit would drown a leak report.
# tests/octave/interrupt.tst looks for leaks instead, and needs freed arrays out of quarantine.
test-octave-sanitized: octave
	@runtime=$$(ldd $(firstword $(OCTAVE_MEX_FILES)) | awk '/asan/ { print $$3 }'); \
	[ -n "$$runtime" ] || { echo 'The MEX files were built without -fsanitize=address.'; exit 1; }; \
	LD_PRELOAD=$$runtime UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1 \
	    ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1:quarantine_size_mb=16 \
	    $(RUN_OCTAVE) tests/octave/run_tests.m

test-octave-install: dist
	@tests/octave/install.sh $(OCTAVE_DIST) $(VERSION) $(OCTAVE)

bench-octave: octave
	@$(RUN_OCTAVE) tests/bench/against_octave.m
