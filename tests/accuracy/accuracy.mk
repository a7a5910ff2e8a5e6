# `make accuracy` hunts for the worst input, and prints Markdown tables. It needs BENCH_PACKAGES.
# BESSELK_ISA in the environment picks the instruction set. A count of 0 leaves its part out.
#   ACCURACY_SCALE=0.1               multiplies both counts
#   ACCURACY_ONLY='K *zeros* in quad'  the hunts whose names match: function, row and precision
#   AT='double k log+dz 0.5 1 -2'    in place of the hunt, this one input in every way, beside Arb
ACCURACY_POINTS ?= 4e6
ACCURACY_QUAD_POINTS ?= 4e4
ACCURACY_SCALE ?= 1
ACCURACY_SEED ?= 1
ACCURACY_ONLY ?= *
AT =

TRUTH_OBJECTS = $(filter-out %/generate.o,$(call test_objects,tests/reference))
ACCURACY_SURVEY = $(BUILD)/tests/accuracy/survey

.PHONY: accuracy test-hunt

accuracy: $(ACCURACY_SURVEY)
	@$< $(if $(AT),--at $(call quoted,$(AT)),$(ACCURACY_POINTS) $(ACCURACY_QUAD_POINTS) \
	    $(ACCURACY_SCALE) $(ACCURACY_SEED) $(call quoted,$(ACCURACY_ONLY)))

# A slice of about a minute, which is the same on every run.
test-hunt: $(ACCURACY_SURVEY)
	@$< --tests 2e5 4e3 1 7 '*'

$(ACCURACY_SURVEY): $(call test_objects,tests/accuracy) $(TRUTH_OBJECTS) $(TEST_SUPPORT_OBJECTS) \
                    $(BUILD)/bench/peers.o $(CORE_LIB)
	$(call link_test,$(BENCH_LDLIBS) $(ARB_LDLIBS))

$(eval $(call compile_tests,tests/accuracy))
