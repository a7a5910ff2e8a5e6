# `make bench-core SECTIONS="double quad"` runs some sections; tests/bench/main.c names them.
# BESSELK_ISA in the environment picks the instruction set.
BENCH_PACKAGES = g++ octave-dev libboost-math-dev libgsl-dev libflint-arb-dev

BENCH = $(BUILD)/bench/bench
BENCH_OBJECTS = $(patsubst tests/%.c,$(BUILD)/%.o,$(wildcard tests/bench/*.c)) $(BUILD)/bench/boost.o
AMOS_DIRECTORY = $(shell mkoctfile -p OCTLIBDIR)
BENCH_LDLIBS = -L$(AMOS_DIRECTORY) -Wl,-rpath,$(AMOS_DIRECTORY) -loctave -lgsl -lflint-arb -lflint

.PHONY: bench bench-core bench-page test-bench

# One after another, so that none disturbs another's times, and all of them even if one fails.
bench: $(BENCH) lua octave
	@status=0; for part in core lua octave; do $(MAKE) -s bench-$$part || status=1; echo; done; \
	exit $$status

bench-core: $(BENCH)
	@$(BENCH) $(SECTIONS)

# Measures what docs/performance.md shows, and writes the figures into its tables. The report also
# serves `make pictures BENCH_REPORT=...`. A host's script fails if it misses a bar, which is no
# reason to drop its figures.
PAGE_REPORT = $(BUILD)/bench/page.md
PAGE_SECTIONS = double paper real family forms airy quad derivatives sequences zeros threads short \
                memory cliffs slowest

bench-page: $(BENCH) lua octave
	$(BENCH) $(PAGE_SECTIONS) > $(PAGE_REPORT)
	-$(LUA_ENVIRONMENT) $(LUA) tests/bench/map.lua >> $(PAGE_REPORT)
	-$(RUN_OCTAVE) tests/bench/against_octave.m >> $(PAGE_REPORT)
	BESSELK_ISA=generic $(BENCH) double real >> $(PAGE_REPORT)
	$(PYTHON) -B tests/bench/fill_page.py $(PAGE_REPORT) docs/performance.md

# Runs every section on a few points. Only a wrong value fails it, and no time.
test-bench: $(BENCH)
	@$(BENCH) --quick > /dev/null
	@echo 'bench: 1 passed, 0 failed'

$(BENCH): $(BENCH_OBJECTS) $(CORE_LIB)
	$(call step,link)$(CXX) $(CFLAGS) $(LDFLAGS) $^ $(BENCH_LDLIBS) $(CORE_LDLIBS) -o $@

$(BUILD)/bench/%.o: tests/bench/%.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/bench/boost.o: tests/bench/boost.cpp tests/bench/peers.h
	@mkdir -p $(@D)
	$(call step,compile)$(CXX) $(CPPFLAGS) -O3 -c $< -o $@

-include $(BENCH_OBJECTS:.o=.d)
