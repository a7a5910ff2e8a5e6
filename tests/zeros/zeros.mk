# The zeros against Arb. `make accuracy` and `make reference` include these two, unless they are
# asked for one part of their own.
ACCURACY_ZEROS ?= 2000
ZERO_CHECKER = $(BUILD)/tests/zeros/zeros

.PHONY: accuracy-zeros reference-zeros

accuracy: $(if $(AT)$(ACCURACY_ONLY),,accuracy-zeros)
reference: $(if $(TABLES),,reference-zeros)

accuracy-zeros: $(ZERO_CHECKER)
	@$< $(ACCURACY_ZEROS) $(ACCURACY_SCALE) $(ACCURACY_SEED)

reference-zeros: $(ZERO_CHECKER)
	$< --write

$(ZERO_CHECKER): $(call test_objects,tests/zeros) $(TRUTH_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(CORE_LIB)
	$(call link_test,$(ARB_LDLIBS))

$(eval $(call compile_tests,tests/zeros))
