# The C library. A variant is a source compiled with the FLAGS_FOR_ each part of its name. Its first
# part picks the source: SOURCE_OF_ that part, or else kernel.c, as WORD-DETAIL-NUMBER-DUAL.
source_of = $(or $(SOURCE_OF_$(firstword $(subst -, ,$(1)))),core/kernel/kernel.c)
CORE_SOURCES = $(filter-out $(foreach variant,$(CORE_VARIANTS),$(call source_of,$(variant))), \
                 $(wildcard core/calls/*.c core/edges/*.c core/tables/*.c))

CORE_WORDS = soft-128 soft-256 scalar-generic vector-generic
ifdef X86_64
CORE_WORDS += scalar-fma vector-avx2 vector-avx512
# Too few calls would repay these scalar kernels, so a vector kernel stands in for each.
STOOD_IN_FOR = scalar-generic-% scalar-fma-complex-dual
# Nor would they repay derivatives in the order on AVX-512, which takes those of AVX2.
LEFT_TO_AVX2 = vector-avx512-%-dual

# A user's -march must not reach the kernels that BESSELK_ISA picks: they agree bit for bit only
# if they agree on FMA.
FLAGS_FOR_generic = -mno-avx -mno-fma
endif
CORE_VARIANTS = $(filter-out $(STOOD_IN_FOR) $(LEFT_TO_AVX2),$(foreach kind,$(CORE_WORDS), \
                  $(addprefix $(kind)-,complex-dual complex-plain real-dual real-plain)))
scalar_of = $(patsubst vector-generic-%,scalar-generic-%,$(1:vector-avx2-%=scalar-fma-%))

# $(call if_accepted,FLAGS) is the flags if the compiler takes them all, and otherwise nothing.
if_accepted = $(shell $(CC) $(1) -Werror -E -x c /dev/null >/dev/null 2>&1 && echo $(1))

FLAGS_FOR_vector = -DBK_VECTOR=1
FLAGS_FOR_128 = -DBK_SOFT_BITS=128
FLAGS_FOR_256 = -DBK_SOFT_BITS=256
FLAGS_FOR_fma = -mavx2 -mfma
FLAGS_FOR_avx2 = -mavx2 -mfma -mno-avx512f
# Clang 18 has a flag of its own for 512-bit registers, which some of its drivers turn off.
WIDE_REGISTERS := $(call if_accepted,-mevex512)
FLAGS_FOR_avx512 = -mavx512f -mavx512dq -mavx512vl -mfma $(WIDE_REGISTERS)
FLAGS_FOR_real = -DBK_COMPLEX=0
FLAGS_FOR_dual = -DBK_DUAL=1

# Pairing real and imaginary parts in one register stalls on their separate stores.
CORE_CFLAGS = -fno-math-errno -fno-tree-slp-vectorize
# A kernel runs with traps masked, and calls no host that could unwind through it.
KERNEL_CFLAGS = -fno-trapping-math -fno-asynchronous-unwind-tables
variant_flags = -DBK_NAME=bk_$(subst -,_,$(1)) $(CORE_CFLAGS) $(KERNEL_CFLAGS) \
                $(addprefix -DBK_SCALAR_NAME=bk_, \
                  $(subst -,_,$(filter $(STOOD_IN_FOR),$(call scalar_of,$(1))))) \
                $(foreach part,$(subst -, ,$(1)),$(FLAGS_FOR_$(part)))

# A folder of the core adds its own words, variants and tables in a .mk file.
include $(filter-out core/make/%,$(sort $(wildcard core/*/*.mk core/*/*/*.mk)))

VARIANT_OBJECTS = $(CORE_VARIANTS:%=$(BUILD)/core/kernels/%.o)
CORE_OBJECTS = $(VARIANT_OBJECTS) $(CORE_SOURCES:%.c=$(BUILD)/%.o)
PUBLIC_NAMES = $(shell awk -F '[ *()]+' '/^BESSELK_API/ { print $$2 == "const" ? $$4 : $$3 }' \
                       core/besselk.h)

.PHONY: core tables

core: $(CORE_LIB) $(BUILD)/$(SHARED_LINK)

$(foreach variant,$(CORE_VARIANTS), \
  $(eval $(BUILD)/core/kernels/$(variant).o: $(call source_of,$(variant))))

$(VARIANT_OBJECTS): $(BUILD)/core/kernels/%.o:
	@mkdir -p $(@D)
	$(COMPILE) $(call variant_flags,$*) -c $(call source_of,$*) -o $@

$(CORE_SOURCES:%.c=$(BUILD)/%.o): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(CORE_CFLAGS) -c $< -o $@

$(CORE_LIB): $(CORE_OBJECTS)
	@rm -f $@
	$(call step,archive)$(AR) rcs $@ $^

$(BUILD)/$(SHARED_FILE): $(CORE_OBJECTS)
	$(call link_exporting,$(PUBLIC_NAMES),$(CORE_SHARED_FLAGS)) $^ $(CORE_LDLIBS)

$(BUILD)/$(SHARED_LINK): $(BUILD)/$(SHARED_FILE)
	$(call step,name)$(call name_shared_in,$(BUILD))

# Debian's mpmath is installed for Debian's own Python.
TABLE_PACKAGES = python3-mpmath
PYTHON ?= /usr/bin/python3

tables:
	for kind in hardware rational soft soft256 triple; do \
	    $(PYTHON) -B core/tables/generate.py $$kind > core/tables/$${kind}_tables.h || exit; done
	$(PYTHON) -B core/tables/generate.py long > core/tables/long_tables.c
	$(PYTHON) -B core/tables/generate.py rational_forms > core/tables/rational_forms.c
	$(PYTHON) -B core/tables/airy_series.py > core/tables/airy_tables.h

-include $(CORE_OBJECTS:.o=.d)
