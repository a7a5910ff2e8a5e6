# `make mutants` breaks the core in each way that mutations.txt lists, and checks that the C tests
# notice. MUTANTS="Debye*" picks some by name. It is slow, so CI leaves it out.
MUTANT = $(BUILD)/mutant
MUTANT_OBJECTS = $(patsubst %,$(MUTANT)/%.o,$(filter $(MUTATED),$(CORE_VARIANTS) $(CORE_SOURCES:.c=)))

.PHONY: mutants check-mutants

mutants: $(CORE_TESTS)
	+@MAKE='$(MAKE)' $(PYTHON) -B tests/mutation/mutate.py '$(or $(MUTANTS),*)' '$(MUTANT)'

## check-mutants         see that each of those faults still applies to the code
check-mutants:
	@$(PYTHON) -B tests/mutation/mutate.py '*'

# mutate.py fills $(MUTANT)/core and asks for these. Optimising a kernel would take ten times as
# long as all the rest.
$(CORE_VARIANTS:%=$(MUTANT)/%.o): $(MUTANT)/%.o:
	$(COMPILE) -O0 -w $(call variant_flags,$*) -c $(MUTANT)/$(call source_of,$*) -o $@

$(CORE_SOURCES:%.c=$(MUTANT)/%.o): %.o: %.c
	$(COMPILE) -O0 -w $(CORE_CFLAGS) -c $< -o $@

# The linker finds the mutated kernels first, and takes only the others from the library.
$(MUTANT)/run: $(MUTANT_OBJECTS) $(CORE_TEST_OBJECTS) $(CORE_LIB)
	$(call link_test,$(WRAP_THREAD_CREATION))
