# What the Lua and Octave bindings share. A binding compiles with COMMON_CFLAGS, and links
# COMMON_OBJECTS, then the core, then COMMON_LDLIBS.
COMMON_SOURCES = $(wildcard bindings/common/*.c)
COMMON_OBJECTS = $(COMMON_SOURCES:bindings/common/%.c=$(BUILD)/common/%.o)

# Clang finds quadmath.h only in GCC's include folder, which lies beside libgcc.
COMMON_CFLAGS = -Ibindings/common -idirafter $(subst $(SPACE),\$(SPACE),$(shell \
                  $(CC) -print-libgcc-file-name | sed 's,[^/]*$$,include,'))

# besselk.h brings in quadmath.h when quad is __float128 and the header exists.
COMMON_LDLIBS = $(if $(shell $(CC) $(CPPFLAGS) $(CFLAGS) $(COMMON_CFLAGS) -E -dM core/besselk.h \
                     | grep -w FLT128_MANT_DIG),-lquadmath) -lm

$(BUILD)/common/%.o: bindings/common/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(COMMON_CFLAGS) -c $< -o $@

-include $(COMMON_OBJECTS:.o=.d) tests/common/common_tests.mk
