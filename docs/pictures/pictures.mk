# `make pictures` redraws docs/images from the code. It times the library afresh, unless
# BENCH_REPORT names a file that holds the output of `make bench`.
PICTURE_PACKAGES = python3-matplotlib $(BENCH_PACKAGES)

# Debian's matplotlib is installed for Debian's own Python.
PYTHON ?= /usr/bin/python3
IMAGES = docs/images
BENCH_REPORT =
PICTURE_GRID = $(BUILD)/pictures/grid
FRESH_BENCH_REPORT = $(BUILD)/pictures/bench.md

.PHONY: pictures deps-pictures

deps-pictures: ; $(call install_packages,$(PICTURE_PACKAGES))

pictures: $(PICTURE_GRID) $(BENCH)
	@mkdir -p $(IMAGES)
	$(PYTHON) -B docs/pictures/regions.py $(PICTURE_GRID) $(IMAGES)/regions.png
	$(PYTHON) -B docs/pictures/errors.py $(PICTURE_GRID) $(IMAGES)/errors.png
	$(if $(BENCH_REPORT),,$(BENCH) double quad > $(FRESH_BENCH_REPORT))
	$(PYTHON) -B docs/pictures/speed.py $(or $(BENCH_REPORT),$(FRESH_BENCH_REPORT)) $(IMAGES)/speed.png

$(PICTURE_GRID): docs/pictures/grid.c $(BUILD)/bench/peers.o $(CORE_LIB)
	@mkdir -p $(@D)
	$(COMPILE) -Itests/bench $(LDFLAGS) $^ $(BENCH_LDLIBS) $(CORE_LDLIBS) -o $@
