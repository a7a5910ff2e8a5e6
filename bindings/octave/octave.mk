# The Octave binding and its package. Octave is looked for only when a rule needs it.
OCTAVE_PACKAGES = octave octave-dev octave-parallel locales
OCTAVE ?= octave-cli
MKOCTFILE ?= mkoctfile

OCTAVE_BUILD = $(BUILD)/octave
OCTAVE_FUNCTIONS = besselk_mex besseli_mex
OCTAVE_MEX_FILES = $(OCTAVE_FUNCTIONS:%=$(OCTAVE_BUILD)/%.mex)
OCTAVE_OBJECTS = $(patsubst bindings/octave/%.c,$(OCTAVE_BUILD)/objects/%.o, \
                   $(wildcard bindings/octave/*.c))
OCTAVE_SHARED_OBJECTS = $(filter-out %_mex.o,$(OCTAVE_OBJECTS))

# Octave's errors are C++ exceptions, and unwind through our frames.
OCTAVE_CFLAGS = -fexceptions $(COMMON_CFLAGS) -isystem $(or \
    $(shell $(MKOCTFILE) -p OCTINCLUDEDIR), \
    $(error $(MKOCTFILE) was not found: install Octave's development files (Debian: octave-dev)))
RUN_OCTAVE = $(OCTAVE) --norc --no-history --quiet --path $(abspath $(OCTAVE_BUILD)) \
             --path bindings/octave/demo

.PHONY: octave demo-octave phase-portrait dist

octave: $(OCTAVE_MEX_FILES) $(OCTAVE_MEX_FILES:.mex=.m)

$(OCTAVE_BUILD)/objects/%.o: bindings/octave/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(OCTAVE_CFLAGS) -c $< -o $@

# Each MEX file holds its own core, and exports none of it.
$(OCTAVE_MEX_FILES): $(OCTAVE_BUILD)/%.mex: $(OCTAVE_BUILD)/objects/%.o $(OCTAVE_SHARED_OBJECTS) \
                                            $(COMMON_OBJECTS) $(CORE_LIB)
	LDFLAGS='$(LDFLAGS) -Wl,--exclude-libs,ALL' \
	    $(MKOCTFILE) --mex -o $@ $^ $(CORE_LDLIBS) $(COMMON_LDLIBS)

# help and test look for the .m file beside the MEX file.
$(OCTAVE_BUILD)/%.m: bindings/octave/%.m
	@mkdir -p $(@D)
	cp $< $@

demo-octave: octave
	@$(RUN_OCTAVE) bindings/octave/demo/demonstration.m

phase-portrait: octave
	@mkdir -p docs/images
	$(RUN_OCTAVE) --path bindings/octave/examples --eval 'phase_portrait ("docs/images/phase.png")'

OCTAVE_DIST = $(BUILD)/besselk-$(VERSION).tar.gz
OCTAVE_STAGE = $(BUILD)/octave-package/besselk-$(VERSION)

dist:
	rm -rf $(OCTAVE_STAGE)
	mkdir -p $(addprefix $(OCTAVE_STAGE)/,doc src/besselk/bindings/octave)
	sed -e 's/@VERSION@/$(VERSION)/' \
	    -e "s/@DATE@/$$(git log -1 --format=%cs 2>/dev/null || date +%F)/" \
	    bindings/octave/package/DESCRIPTION.in > $(OCTAVE_STAGE)/DESCRIPTION
	cp LICENSE $(OCTAVE_STAGE)/COPYING
	cp bindings/octave/package/INDEX $(OCTAVE_STAGE)
	cp bindings/octave/package/Makefile $(OCTAVE_STAGE)/src
	cp -R docs/octave.md docs/numbers.md bindings/octave/examples $(OCTAVE_STAGE)/doc
	cp -R Makefile *.mk core $(OCTAVE_STAGE)/src/besselk
	cp -R bindings/common $(OCTAVE_STAGE)/src/besselk/bindings
	cp bindings/octave/*.[ch] bindings/octave/*_mex.m bindings/octave/octave.mk \
	    $(OCTAVE_STAGE)/src/besselk/bindings/octave
	tar -czf $(OCTAVE_DIST) --owner=0 --group=0 -C $(dir $(OCTAVE_STAGE)) $(notdir $(OCTAVE_STAGE))
	@echo 'In Octave: pkg install $(OCTAVE_DIST)'

-include $(OCTAVE_OBJECTS:.o=.d) tests/octave/octave_tests.mk
