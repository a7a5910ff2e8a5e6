# `make accuracy` hunts for the worst input, and prints Markdown tables. It needs BENCH_PACKAGES.
# BESSELK_ISA in the environment picks the instruction set. A count of 0 leaves its part out.
# ACCURACY_SCALE multiplies both counts; at 1 the hunt takes about twenty minutes on two cores.
ACCURACY_POINTS ?= 4e6
ACCURACY_QUAD_POINTS ?= 4e4
ACCURACY_SCALE ?= 1
ACCURACY_SEED ?= 1

TRUTH_OBJECTS = $(filter-out %/generate.o,$(call test_objects,tests/reference))
ACCURACY_SURVEY = $(BUILD)/tests/accuracy/survey

.PHONY: accuracy

accuracy: $(ACCURACY_SURVEY)
	@$< $(ACCURACY_POINTS) $(ACCURACY_QUAD_POINTS) $(ACCURACY_SCALE) $(ACCURACY_SEED)

$(ACCURACY_SURVEY): $(call test_objects,tests/accuracy) $(TRUTH_OBJECTS) $(TEST_SUPPORT_OBJECTS) \
                    $(BUILD)/bench/peers.o $(CORE_LIB)
	$(call link_test,$(BENCH_LDLIBS) $(ARB_LDLIBS))

$(eval $(call compile_tests,tests/accuracy))
