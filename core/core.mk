# The C library. kernel.c is compiled once for each variant, named WORD-DETAIL-NUMBER-SLOPE.
CORE_SOURCES = $(wildcard core/calls/*.c)

CORE_FAMILIES = soft-128 soft-256 scalar-generic vector-generic
ifneq ($(shell $(CC) $(CPPFLAGS) $(CFLAGS) -E -dM -x c /dev/null 2>/dev/null | grep -w __x86_64__),)
CORE_FAMILIES += scalar-fma vector-avx2 vector-avx512
# A user's -march must not reach the kernels that BESSELK_ISA picks: they agree bit for bit only
# if they agree on FMA.
FLAGS_FOR_generic = -mno-avx -mno-fma
endif
CORE_VARIANTS = $(foreach family,$(CORE_FAMILIES), \
                  $(addprefix $(family)-,complex-dual complex-plain real-dual real-plain))

FLAGS_FOR_vector = -DBK_VECTOR=1
FLAGS_FOR_128 = -DBK_SOFT_BITS=128
FLAGS_FOR_256 = -DBK_SOFT_BITS=256
FLAGS_FOR_fma = -mavx2 -mfma
FLAGS_FOR_avx2 = -mavx2 -mfma -mno-avx512f
FLAGS_FOR_avx512 = -mavx512f -mavx512dq -mavx512vl -mfma
FLAGS_FOR_real = -DBK_COMPLEX=0
FLAGS_FOR_dual = -DBK_DUAL=1

# Pairing real and imaginary parts in one register stalls on their separate stores.
CORE_CFLAGS = -fno-math-errno -fno-tree-slp-vectorize
variant_flags = -DBK_NAME=bk_$(subst -,_,$(1)) $(CORE_CFLAGS) \
                $(foreach part,$(subst -, ,$(1)),$(FLAGS_FOR_$(part)))

CORE_OBJECTS = $(CORE_VARIANTS:%=$(BUILD)/core/kernels/%.o) $(CORE_SOURCES:%.c=$(BUILD)/%.o)
CORE_SONAME = libbesselk.so.$(firstword $(subst ., ,$(VERSION)))

.PHONY: core tables

core: $(BUILD)/libbesselk.a $(BUILD)/libbesselk.so

$(CORE_VARIANTS:%=$(BUILD)/core/kernels/%.o): $(BUILD)/core/kernels/%.o: core/kernel/kernel.c
	@mkdir -p $(@D)
	$(COMPILE) $(call variant_flags,$*) -c $< -o $@

$(CORE_SOURCES:%.c=$(BUILD)/%.o): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(CORE_CFLAGS) -c $< -o $@

$(BUILD)/libbesselk.a: $(CORE_OBJECTS)
	@rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/libbesselk.so.$(VERSION): $(CORE_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(CORE_SONAME) -o $@ $^ $(CORE_LDLIBS)

$(BUILD)/libbesselk.so: $(BUILD)/libbesselk.so.$(VERSION)
	ln -sf $(<F) $(BUILD)/$(CORE_SONAME)
	ln -sf $(CORE_SONAME) $@

# Debian's mpmath is installed for Debian's own Python.
TABLE_PACKAGES = python3-mpmath
PYTHON ?= /usr/bin/python3

tables:
	for kind in hardware rational soft; do \
	    $(PYTHON) -B core/tables/generate.py $$kind > core/tables/$${kind}_tables.h || exit; done

include core/arith/words.mk

-include $(CORE_OBJECTS:.o=.d)
