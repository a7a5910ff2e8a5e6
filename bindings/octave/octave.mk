# The Octave binding and its package. Octave is looked for only when a rule needs it.
OCTAVE_PACKAGES = octave octave-dev g++ octave-parallel octave-signal octave-statistics locales
OCTAVE ?= octave-cli
MKOCTFILE ?= mkoctfile

# The folder for addpath holds one library, with the core and all that does not depend on Octave,
# and beside it the small files that Octave loads.
OCTAVE_BUILD = $(BUILD)/octave
OCTAVE_LIBRARY_NAME = besselk-octave-$(VERSION)
OCTAVE_LIBRARY = $(OCTAVE_BUILD)/lib$(OCTAVE_LIBRARY_NAME)$(SHARED_SUFFIX)
OCTAVE_SCRIPTS = $(patsubst bindings/octave/inst/%,$(OCTAVE_BUILD)/%, \
                   $(filter-out %/private %/@besselk_quad,$(wildcard bindings/octave/inst/* \
                     $(addprefix bindings/octave/inst/@besselk_quad/,* private/*))))
OCTAVE_MEX_FILES = $(patsubst %.m,%.mex,$(filter %_mex.m %_zeros.m,$(OCTAVE_SCRIPTS)))
OCTAVE_OCT_FILES = $(OCTAVE_BUILD)/__besselk_override__.oct $(OCTAVE_BUILD)/__besselk_quad__.oct

OCTAVE_OBJECT_FOLDER = $(BUILD)/octave-objects
OCTAVE_OBJECTS = $(patsubst bindings/octave/%.c,$(OCTAVE_OBJECT_FOLDER)/%.o, \
                   $(filter-out %_gateway.c,$(wildcard bindings/octave/*.c)))

# On Windows the path has backslashes, and may have spaces.
OCTAVE_INCLUDE_FOLDER = $(or $(subst \,/,$(shell $(MKOCTFILE) -p OCTINCLUDEDIR)), \
    $(error $(MKOCTFILE) was not found: install Octave's development files (Debian: octave-dev)))
MEX_FUNCTION = besselk
# Octave's errors are C++ exceptions, and unwind through our frames.
OCTAVE_CFLAGS = -fexceptions $(COMMON_CFLAGS) -DMEX_ROW=ROW_$(MEX_FUNCTION) \
                -isystem $(call quoted,$(OCTAVE_INCLUDE_FOLDER))
OCTAVE_CXXFLAGS = -isystem $(call quoted,$(OCTAVE_INCLUDE_FOLDER)/..)
RUN_OCTAVE = $(OCTAVE) --norc --no-history --quiet \
             --path $(call quoted,$(abspath $(OCTAVE_BUILD))) --path bindings/octave/demo

# mkoctfile takes its flags from the environment, and hands them to a shell of its own.
LINK_FOR_OCTAVE = $(call step,link) \
    LDFLAGS="$$($(MKOCTFILE) -p LDFLAGS) "$(call quoted,$(LDFLAGS) $(FIND_BESIDE)) \
    $(MKOCTFILE) -o $@ $< -L$(OCTAVE_BUILD) -l$(OCTAVE_LIBRARY_NAME)

include bindings/octave/quad_methods.mk

.PHONY: octave demo-octave phase-portrait cylinder-picture dist

octave: $(OCTAVE_MEX_FILES) $(OCTAVE_OCT_FILES) $(OCTAVE_SCRIPTS) $(QUAD_METHODS_STAMP)

$(OCTAVE_OBJECT_FOLDER)/%.o: bindings/octave/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(OCTAVE_CFLAGS) -c $< -o $@

OCTAVE_MEX_OBJECTS = $(OCTAVE_MEX_FILES:$(OCTAVE_BUILD)/%.mex=$(OCTAVE_OBJECT_FOLDER)/%.o)
$(OCTAVE_MEX_OBJECTS): MEX_FUNCTION = $(patsubst %_mex,%,$(basename $(@F)))
$(OCTAVE_MEX_OBJECTS): bindings/octave/mex_gateway.c
	@mkdir -p $(@D)
	$(COMPILE) $(OCTAVE_CFLAGS) -c $< -o $@

# Only mkoctfile knows the C++ compiler and dialect that agree with Octave.
OCT_GATEWAY_FLAGS = $(filter -O% -g% -fsanitize% -fno-sanitize%,$(CFLAGS)) -Icore -MMD -MP
$(OCTAVE_OBJECT_FOLDER)/oct_gateway.o: bindings/octave/oct_gateway.cpp
	@mkdir -p $(@D)
	$(call step,compile)CXXFLAGS='$(OCT_GATEWAY_FLAGS)' $(MKOCTFILE) -c $< -o $@

$(OCTAVE_LIBRARY): $(OCTAVE_OBJECTS) $(COMMON_OBJECTS) $(CORE_LIB)
	@mkdir -p $(@D)
	$(call link_private,besselk_octave_call) $^ $(CORE_LDLIBS) $(COMMON_LDLIBS)
	@rm -f $(EXPORT_FILE)

$(OCTAVE_MEX_FILES): $(OCTAVE_BUILD)/%.mex: $(OCTAVE_OBJECT_FOLDER)/%.o $(OCTAVE_LIBRARY)
	$(LINK_FOR_OCTAVE) --mex

$(OCTAVE_OCT_FILES): $(OCTAVE_OBJECT_FOLDER)/oct_gateway.o $(OCTAVE_LIBRARY)
	$(LINK_FOR_OCTAVE)

# help, test and demo look for the .m file beside the MEX file.
$(OCTAVE_SCRIPTS): $(OCTAVE_BUILD)/%: bindings/octave/inst/%
	$(call step,copy)mkdir -p $(@D) && cp $< $@

demo-octave: octave
	@$(RUN_OCTAVE) bindings/octave/demo/demonstration.m

phase-portrait: octave
	$(RUN_OCTAVE) --path bindings/octave/examples --eval 'phase_portrait ("$(BUILD)/phase.png")'
	$(PYTHON) -B docs/pictures/phase.py $(BUILD)/phase.png docs/images/phase.png

cylinder-picture: octave
	$(RUN_OCTAVE) --path bindings/octave/examples \
	    --eval 'cylinder_scattering ("docs/images/cylinder.png");'

OCTAVE_DIST = $(BUILD)/besselk-$(VERSION).tar.gz
OCTAVE_STAGE = $(BUILD)/octave-package/besselk-$(VERSION)

dist:
	@rm -rf $(OCTAVE_STAGE)
	@mkdir -p $(addprefix $(OCTAVE_STAGE)/,doc src/besselk/bindings/octave)
	@date=$$(git log -1 --format=%cs 2>/dev/null || date +%F); \
	for file in DESCRIPTION CITATION NEWS INDEX; do \
	    sed -e 's/@VERSION@/$(VERSION)/' -e "s/@DATE@/$$date/" -e "s/@YEAR@/$${date%%-*}/" \
	        bindings/octave/package/$$file > $(OCTAVE_STAGE)/$$file || exit; done
	@cp LICENSE $(OCTAVE_STAGE)/COPYING
	@cp bindings/octave/package/Makefile $(OCTAVE_STAGE)/src
	@cp -R $(wildcard $(patsubst %,docs/%.md,octave quad-arrays numbers recipes zeros)) \
	    bindings/octave/examples $(OCTAVE_STAGE)/doc
	@cp -R Makefile core $(OCTAVE_STAGE)/src/besselk
	@cp -R bindings/common $(OCTAVE_STAGE)/src/besselk/bindings
	@cp -R $(addprefix bindings/octave/,*.[ch] *.cpp inst *.mk) \
	    $(OCTAVE_STAGE)/src/besselk/bindings/octave
	@tar -czf $(OCTAVE_DIST) -C $(dir $(OCTAVE_STAGE)) $(notdir $(OCTAVE_STAGE)) \
	    $(if $(findstring GNU,$(shell tar --version)),--owner=0 --group=0)
	@echo 'In Octave: pkg install $(OCTAVE_DIST)'

-include $(OCTAVE_OBJECT_FOLDER)/*.d tests/octave/octave_tests.mk
