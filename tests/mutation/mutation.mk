# `make mutants` breaks the core in each way that mutations.txt lists, and checks that the C tests
# notice. MUTANTS="Debye*" picks some by name. It takes minutes, so CI leaves it out.
MUTANT = $(BUILD)/mutant
MUTANT_OBJECTS = $(MUTATED_VARIANTS:%=$(MUTANT)/%.o)

.PHONY: mutants

mutants: $(CORE_TESTS)
	+@MAKE='$(MAKE)' $(PYTHON) -B tests/mutation/mutate.py '$(MUTANT)' '$(or $(MUTANTS),*)'

# mutate.py fills $(MUTANT)/core and asks for these. Optimising a kernel would take ten times as
# long as all the rest.
$(MUTANT)/%.o: $(MUTANT)/core/kernel/kernel.c
	$(COMPILE) -O0 -w $(call variant_flags,$*) -c $< -o $@

# The linker finds the mutated kernels first, and takes only the others from the library.
$(MUTANT)/run: $(MUTANT_OBJECTS) $(CORE_TEST_OBJECTS) $(CORE_LIB)
	$(call link_test,$(WRAP_THREAD_CREATION))
