# The tests under GCC's sanitizers, each in a build folder of its own.
.PHONY: test-sanitizers test-address-sanitizer test-thread-sanitizer

# One case in this many is kept.
SANITIZER_THIN ?= 30

# $(call sanitized_build,FOLDER,FLAGS)
sanitized_build = BUILD=$(BUILD)/$(1) CFLAGS='-Og -g1 -DBK_QUICK_BUILD= $(2)' LDFLAGS='$(2)' \
                  BESSELK_TEST_THIN=$(SANITIZER_THIN)

# -fsanitize=undefined leaves out float-cast-overflow, though orders are cast to loop counts.
ADDRESS_SANITIZER = -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

test-sanitizers:
	+@$(call run_suites,sanitizers,test-address-sanitizer test-thread-sanitizer)

test-address-sanitizer:
	+@$(call run_suites,address,test-core test-common test-lua-sanitized test-octave-sanitized, \
	    $(call sanitized_build,address,$(ADDRESS_SANITIZER)))

# A race in a kernel would be in all its variants, so the slowest to compile go uninstrumented.
test-thread-sanitizer: $(CORE_LIB)
	@$(call lend_kernels,thread,%-dual soft-256-% vector-avx512-% triple-avx512-%)
	+@$(call run_suites,thread,test-core, \
	    $(call sanitized_build,thread,-fsanitize=thread) GROUPS=threads)
