# `make reference` rewrites the tables from Arb; TABLES=borders rewrites those alone, which is
# enough after a border has moved. generate.c names the others.
REFERENCE_PACKAGES = libflint-arb-dev
ARB_LDLIBS = -lflint-arb -lflint -lgmp

REFERENCE_GENERATOR = $(BUILD)/tests/reference/generate
MOST_TABLE_BYTES = 2500000

.PHONY: reference

reference: $(REFERENCE_GENERATOR)
	$< $(TABLES)
	@bytes=$$(cat tests/reference/tables/*.txt | wc -c); echo "The tables hold $$bytes bytes."; \
	    test $$bytes -lt $(MOST_TABLE_BYTES) || { echo 'That is too many.'; exit 1; }

$(REFERENCE_GENERATOR): $(call test_objects,tests/reference) $(TEST_SUPPORT_OBJECTS) $(CORE_LIB)
	$(call link_test,$(ARB_LDLIBS))

$(eval $(call compile_tests,tests/reference))
