# The tests and the benchmark of the Octave binding.
.PHONY: test-octave test-octave-sanitized test-octave-install bench-octave

OCTAVE_TEST_BUILD = $(BUILD)/tests/octave
RUN_OCTAVE_TESTS = $(RUN_OCTAVE) tests/octave/run_tests.m $(ONLY)

$(OCTAVE_TEST_BUILD)/%.o: tests/octave/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(OCTAVE_CFLAGS) -c $< -o $@

-include $(OCTAVE_TEST_BUILD)/bench/*.d

# ONLY='shapes edges' picks files.
test-octave: octave
	@$(RUN_OCTAVE_TESTS)

# For MEX files built with -fsanitize=address,undefined. Octave itself is not, so the runtime must
# be loaded ahead of it, and what Octave leaves unfreed at exit would drown a leak report.
# tests/octave/interrupt.tst looks for leaks instead, and needs freed arrays out of quarantine.
test-octave-sanitized: octave
	@runtime=$$(ldd $(firstword $(OCTAVE_MEX_FILES)) | awk '$$1 ~ /asan/ { print $$3 }'); \
	[ -n "$$runtime" ] || { echo 'The MEX files were built without -fsanitize=address.'; exit 1; }; \
	LD_PRELOAD=$$runtime UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1 \
	    ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1:quarantine_size_mb=16 \
	    $(RUN_OCTAVE_TESTS)

test-octave-install:
	@tests/octave/install.sh $(VERSION) $(OCTAVE)

OCTAVE_BENCH_FILES = $(patsubst tests/octave/%.c,$(OCTAVE_TEST_BUILD)/%.mex, \
                       $(wildcard tests/octave/bench/*.c))

$(OCTAVE_BENCH_FILES): %.mex: %.o $(CORE_LIB)
	$(call step,link)$(MKOCTFILE) --mex -o $@ $^ $(CORE_LDLIBS) $(COMMON_LDLIBS)

bench-octave: octave $(OCTAVE_BENCH_FILES)
	@status=0; for script in tests/bench/against_octave.m tests/octave/bench/*.m; do \
	    $(RUN_OCTAVE) --path $(OCTAVE_TEST_BUILD)/bench $$script || status=1; echo; done; exit $$status
