# The lines of the core that the C tests reach. Those they miss are listed in $(MISSED_LINES).
COVERAGE_BUILD = $(BUILD)/coverage
MISSED_LINES = $(COVERAGE_BUILD)/missed.txt

.PHONY: coverage

# Threads would lose counts without atomic updates, and gcov derives some counts from others.
coverage:
	@mkdir -p $(COVERAGE_BUILD)
	@find $(COVERAGE_BUILD) -name '*.gcda' -delete
	+@$(MAKE) -s test-core BUILD=$(COVERAGE_BUILD) LDFLAGS=--coverage \
	    CFLAGS='-O0 --coverage -fprofile-update=atomic'
	@find $(COVERAGE_BUILD) -name '*.gcno' -exec gcov --stdout {} + > $(COVERAGE_BUILD)/lines.gcov
	@tests/coverage/merge.sh $(MISSED_LINES) < $(COVERAGE_BUILD)/lines.gcov
