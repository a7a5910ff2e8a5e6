# The tests and the fuzzer of bindings/common.
## test-without-quadmath Lua and Octave, built by a compiler that has no quadmath.h
COMMON_TEST_BUILD = $(BUILD)/tests/common
COMMON_TEST_OBJECTS = $(patsubst tests/common/%.c,$(COMMON_TEST_BUILD)/%.o, \
                        $(filter-out %/fuzz.c,$(wildcard tests/common/*.c)))
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 600

.PHONY: test-common test-without-quadmath fuzz

# The same tests run on the software quad too, so that the compiler's own can judge it.
test-common: $(COMMON_TEST_BUILD)/run $(COMMON_TEST_BUILD)/run-software \
             $(COMMON_TEST_BUILD)/tr_TR/LC_NUMERIC
	@LOCPATH=$(COMMON_TEST_BUILD) $(EMULATOR) $<
	@LOCPATH=$(COMMON_TEST_BUILD) $(EMULATOR) $<-software software

$(COMMON_TEST_BUILD)/%.o: tests/common/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(COMMON_CFLAGS) -c $< -o $@

$(COMMON_TEST_BUILD)/quad_software.o: bindings/common/quad_software.c
	@mkdir -p $(@D)
	$(COMPILE) $(COMMON_CFLAGS) -DBESSELK_NO_QUAD -c $< -o $@

COMMON_QUAD_OBJECTS = $(BUILD)/common/quad_native.o $(BUILD)/common/quad_software.o
$(COMMON_TEST_BUILD)/run: $(COMMON_QUAD_OBJECTS)
$(COMMON_TEST_BUILD)/run-software: $(COMMON_TEST_BUILD)/quad_software.o
$(COMMON_TEST_BUILD)/run $(COMMON_TEST_BUILD)/run-software: $(COMMON_TEST_OBJECTS) \
        $(filter-out $(COMMON_QUAD_OBJECTS),$(COMMON_OBJECTS)) $(CORE_LIB)
	$(LINK) -o $@ $(filter %.o,$^) $(CORE_LIB) $(CORE_LDLIBS) $(COMMON_LDLIBS)

# GCC as Fedora installs it. This folder stands in for GCC's own, and has all headers but that one.
BARE_GCC_FOLDER = $(BUILD)/without-quadmath/gcc
BARE_GCC = gcc -B$(BARE_GCC_FOLDER)/ -nostdinc -isystem $(BARE_GCC_FOLDER)/include \
           -isystem /usr/include/$(shell gcc -print-multiarch) -isystem /usr/include

# The core does not use the header, so the ordinary one serves.
test-without-quadmath: $(CORE_LIB)
	@rm -rf $(BARE_GCC_FOLDER) && mkdir -p $(BARE_GCC_FOLDER)
	@cp -pR "$$(gcc -print-file-name=include)" "$$(gcc -print-libgcc-file-name)" $(BARE_GCC_FOLDER)
	@rm $(BARE_GCC_FOLDER)/include/quadmath.h
	@! $(BARE_GCC) -fsyntax-only -include quadmath.h -x c /dev/null 2>/dev/null
	+@$(call run_suites,without-quadmath,test-lua test-octave,BUILD=$(BUILD)/without-quadmath \
	    ONLY=quad CC='$(strip $(BARE_GCC))' CORE_LIB=$(CORE_LIB) --old-file=$(CORE_LIB))

$(COMMON_TEST_BUILD)/tr_TR/LC_NUMERIC:
	@mkdir -p $(@D)
	$(call step,make)localedef -i tr_TR -f ISO-8859-9 $(@D)

$(BUILD)/fuzz/run: tests/common/fuzz.c tests/common/properties.c $(COMMON_SOURCES) $(CORE_LIB) \
                   $(wildcard bindings/common/*.h)
	@mkdir -p $(@D)/corpus
	$(FUZZ_CC) -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $(WARNINGS) \
	    $(REQUIRED_CFLAGS) $(COMMON_CFLAGS) -o $@ $(filter-out %.h,$^) $(CORE_LDLIBS) $(COMMON_LDLIBS)

# The inputs may grow past the longest number that is accepted. A find is left in $(BUILD)/fuzz.
fuzz: $(BUILD)/fuzz/run
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=20100 -len_control=20 -timeout=5 \
	    -dict=tests/common/fuzz.dict -artifact_prefix=$(<D)/ $(<D)/corpus

-include $(COMMON_TEST_OBJECTS:.o=.d) $(COMMON_TEST_BUILD)/quad_software.d
