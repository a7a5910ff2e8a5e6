# The software kernels are built for size, but for the two that serve plain quad calls. For size,
# GCC on x86 would copy every number with `rep movs`, which doubles the time of a call.
ifneq ($(filter -O2 -O3,$(CFLAGS)),)
BY_LIBCALL = -mstringop-strategy=libcall
FOR_SIZE := -Os $(shell $(CC) $(BY_LIBCALL) -Werror -E -x c /dev/null >/dev/null 2>&1 && \
                        echo $(BY_LIBCALL))
endif
RARE_VARIANTS = $(filter soft-256-% soft-128-%-dual,$(CORE_VARIANTS))
$(RARE_VARIANTS:%=$(BUILD)/core/kernels/%.o): CORE_CFLAGS += $(FOR_SIZE)

# Dual numbers of triples would not fit on a small stack, so those kernels do not exist.
ifdef X86_64
CORE_VARIANTS += $(foreach isa,avx2 avx512,triple-$(isa)-complex-plain triple-$(isa)-real-plain)
LINTED_VARIANTS += triple-avx512-complex-plain
endif
FLAGS_FOR_triple = -DBK_TRIPLE=1 -DBK_VECTOR=1
