##
## test                  the C, Lua and Octave tests: test-core, test-common, test-lua, test-octave
## test-install          the C library, as installed; likewise test-lua-install, test-octave-install
## test-build            the build's output, in a path with a space, and what it heeds of the environment
## test-sanitizers       the tests under ASan and UBSan, and concurrent callers under TSan
## test-portability      other processors, systems, compilers and flags
## lint                  the formatter and the linters, on every source file
## check-types           strict warnings from GCC and Clang on every C file and variant, and mypy
## coverage              the lines of the core that the C tests reach
## mutants               break the core in many ways, and see that the tests notice
## fuzz                  the reader of numbers and options, under libFuzzer
## accuracy, test-hunt   hunt for the worst input; a fixed minute of that, as a test
## bench                 speed and memory, beside the peers
## reference, pictures   write the tables of true values, and the manual's pictures, again
## deps-checks, deps-bench, deps-reference, deps-pictures    install the packages for these

.PHONY: test test-harness test-system test-c-samples test-install test-build
.PHONY: deps-checks deps-ci deps-bench deps-reference

# The analysis reads the benchmark and the generators too, so it needs their headers.
CHECK_PACKAGES = $(ANALYSIS_PACKAGES) $(BENCH_PACKAGES) $(REFERENCE_PACKAGES) $(LUA_VERSION_PACKAGES)

deps-checks: ; $(call install_packages,$(CHECK_PACKAGES) $(PORTABILITY_PACKAGES))
deps-ci: ; $(call install_packages,$(PACKAGES) $(CHECK_PACKAGES) $(QUICK_PORTABILITY_PACKAGES))
deps-bench: ; $(call install_packages,$(BENCH_PACKAGES))
deps-reference: ; $(call install_packages,$(REFERENCE_PACKAGES))

# $(call run_suites,NAME,TARGETS[,ARGUMENTS]) makes each target in turn, with these arguments to
# make, and ends with the line "NAME: N passed, N failed".
# A fourth argument of --together is for targets that have nothing left to build in common.
run_suites = tests/harness/sum.sh $(4) '$(if $(1),$(1): )' \
             $(foreach target,$(2),"$(strip $(MAKE) -s $(target) $(3))")

# $(call lend_kernels,FOLDER,PATTERNS) spares a build in that folder those variants, which are slow
# to compile: it gets the objects of the ordinary build.
lend_kernels = mkdir -p $(BUILD)/$(1)/core/kernels && cp -p \
    $(patsubst %,$(BUILD)/core/kernels/%.o,$(filter $(2),$(CORE_VARIANTS))) $(BUILD)/$(1)/core/kernels

TEST_SUITES = test-harness test-system test-c-samples test-common test-lua test-octave test-core

test:
	@$(MAKE) all
	+@$(call run_suites,,$(TEST_SUITES),,--together)

test-harness:
	@tests/harness/self_test.sh

test-system: $(BUILD)/tests/system/probe
	@tests/system/system.sh $<

$(BUILD)/tests/system/probe: tests/system/probe.c $(addprefix $(BUILD)/core/calls/,system.o quota.o)
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) $^ $(CORE_LDLIBS) -o $@

# Every page with a call of the C library, but for those that quote the core's own code.
C_SAMPLE_PAGES = $(filter-out docs/algorithm.md docs/architecture.md,$(sort README.md docs/c.md \
                   docs/languages.md $(shell grep -lx '```c' docs/*.md)))
SAMPLE_PACKAGES = g++ gfortran python3

test-c-samples: core
	@SAMPLE_CC='$(CC) $(CFLAGS) $(LDFLAGS) -Icore $(COMMON_CFLAGS)' \
	    SAMPLE_LDLIBS='$(CORE_LIB) $(CORE_LDLIBS) $(COMMON_LDLIBS)' \
	    SAMPLE_CXX='$(CXX) -std=c++11 $(LDFLAGS) -Icore' SAMPLE_FC='gfortran $(LDFLAGS)' \
	    SAMPLE_PYTHON='env LD_LIBRARY_PATH=$(BUILD) $(PYTHON)' \
	    tests/samples/run_samples.sh $(C_SAMPLE_PAGES)

test-install: core
	@MAKE='$(MAKE)' VERSION=$(VERSION) tests/install/install.sh

test-build: core
	@tests/harness/sum.sh 'build: ' 'tests/install/build.sh $(BUILD)' tests/install/environment.sh

include tests/analysis/analysis.mk tests/sanitizers.mk tests/portability/portability.mk \
        tests/coverage/coverage.mk
