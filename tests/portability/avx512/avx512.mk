# The core's tests on the AVX-512 kernels, for a processor that has only AVX2. Those kernels are
# compiled again, against the immintrin.h of this folder. All else comes from the ordinary build.
EMULATION = $(BUILD)/emulated-avx512
EMULATED_KERNELS = $(foreach variant,$(CORE_VARIANTS), \
                     $(if $(findstring avx512,$(variant)),$(EMULATION)/$(variant).o))
EMULATION_TESTS = $(EMULATION)/run
WRAP_STACK_SIZE = -Wl,--wrap=pthread_attr_setstacksize

$(EMULATED_KERNELS): FLAGS_FOR_avx512 = -mavx2 -mfma -mno-avx512f -D__AVX512F__ -Wno-psabi \
                                        -Itests/portability/avx512
$(EMULATED_KERNELS): $(EMULATION)/%.o:
	@mkdir -p $(@D)
	$(COMPILE) $(QUICK_CFLAGS) $(call variant_flags,$*) -c $(call source_of,$*) -o $@

$(EMULATION)/isa.o: core/calls/isa.c
$(EMULATION)/stack.o: tests/portability/avx512/stack.c
$(EMULATION)/isa.o $(EMULATION)/stack.o:
	@mkdir -p $(@D)
	$(COMPILE) -DBK_EMULATED_AVX512 -c $< -o $@

# The linker finds these objects first, and takes only the others from the library.
$(EMULATION_TESTS): $(EMULATED_KERNELS) $(EMULATION)/isa.o $(EMULATION)/stack.o \
                    $(CORE_TEST_OBJECTS) $(CORE_LIB)
	$(call link_test,$(WRAP_THREAD_CREATION) $(WRAP_STACK_SIZE))

# The first two lines see that no real AVX-512 is left, and that the emulated kernels are chosen.
test-emulated-avx512: $(EMULATION_TESTS)
	@objdump -d $< | awk '/%zmm/ { print "$< holds AVX-512: " $$0; exit 1 }'
	@test "$$(BESSELK_ISA=avx512 $< --isa)" = avx512 || { echo 'The emulation needs AVX2.'; exit 1; }
	@BESSELK_ISA=avx512 BESSELK_TEST_THIN=$${BESSELK_TEST_THIN:-$(REBUILD_THIN)} $< $(GROUPS)

-include $(wildcard $(EMULATION)/*.d)
