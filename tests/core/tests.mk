# test-core runs the C tests under each instruction set that the processor has.
#   GROUPS="tables hosts"    some groups only; tests/core/main.c names them
#   BESSELK_TEST_THIN=n      one case in n, for emulators and sanitizers
#   BESSELK_TEST_ONLY=glob   the tests whose names match, such as "sample* in quad"
#   RUN="qemu-aarch64 ..."   the command that runs the binary

# These three serve the reference generator and the accuracy survey too.
test_objects = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $(1)/*.c))
link_test = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(1) $(CORE_LDLIBS) $(COMMON_LDLIBS)
define compile_tests
$(BUILD)/$(1)/%.o: $(1)/%.c
	@mkdir -p $$(@D)
	$$(COMPILE) $$(COMMON_CFLAGS) -c $$< -o $$@
-include $(wildcard $(BUILD)/$(1)/*.d $(BUILD)/$(1)/*/*.d)
endef

TEST_SUPPORT_OBJECTS = $(call test_objects,tests/core/support)
CORE_TEST_OBJECTS = $(call test_objects,tests/core) $(TEST_SUPPORT_OBJECTS)
CORE_TESTS = $(BUILD)/tests/core/run$(PROGRAM_SUFFIX)

# The tests count the threads that the library starts, and refuse some.
WRAP_THREAD_CREATION = -Wl,--wrap=pthread_create

# The triple word needs a true FMA, which the fma() of MinGW is not.
$(BUILD)/tests/core/test_triple_probe.o: REQUIRED_CFLAGS += $(if $(X86_64),$(FLAGS_FOR_avx2))

.PHONY: test-core

test-core: $(CORE_TESTS)
	@tests/core/each_isa.sh '$(strip $(RUN) $<)' $(GROUPS)

$(CORE_TESTS): $(CORE_TEST_OBJECTS) $(CORE_LIB)
	$(call link_test,$(WRAP_THREAD_CREATION))

$(eval $(call compile_tests,tests/core))

include tests/accuracy/accuracy.mk tests/mutation/mutation.mk tests/zeros/zeros.mk
