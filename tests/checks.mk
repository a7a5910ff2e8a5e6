# test               the C, Lua and Octave tests
# test-install       the C library, as installed; likewise test-lua-install, test-octave-install
# test-sanitizers    the tests under ASan and UBSan, and concurrent callers under TSan
# test-portability   x86-64 without AVX, aarch64, 32-bit ARM, and builds with -ffast-math
# lint, coverage
# deps-checks installs the packages for these; so do deps-bench, deps-reference and deps-pictures.

.PHONY: test test-harness test-c-samples test-install
.PHONY: deps-checks deps-bench deps-reference

deps-bench: ; $(call install_packages,$(BENCH_PACKAGES))
deps-reference: ; $(call install_packages,$(REFERENCE_PACKAGES))

# $(call suites,TARGETS,VARIABLES) gives the commands for tests/harness/sum.sh.
suites = $(foreach target,$(1),"$(MAKE) $(target) $(2)")

test: all
	+@tests/harness/sum.sh '' \
	    $(call suites,test-harness test-core test-c-samples test-common test-lua test-octave)

test-harness:
	@tests/harness/self_test.sh

C_SAMPLE_PAGES = README.md docs/c.md

test-c-samples: $(CORE_LIB)
	@SAMPLE_CC='$(CC) $(CFLAGS) $(LDFLAGS) -Icore $(COMMON_CFLAGS)' \
	    SAMPLE_LDLIBS='$(CORE_LIB) $(CORE_LDLIBS) $(COMMON_LDLIBS)' \
	    tests/samples/run_c_samples.sh $(C_SAMPLE_PAGES)

test-install: core
	@MAKE='$(MAKE)' VERSION=$(VERSION) tests/install/install.sh
