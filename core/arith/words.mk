# The software kernels are built for size, but for the two that serve plain quad calls. For size,
# GCC on x86 would copy every number with `rep movs`, which doubles the time of a call.
ifneq ($(filter -O2 -O3,$(CFLAGS)),)
BY_LIBCALL = -mstringop-strategy=libcall
FOR_SIZE := -Os $(shell $(CC) $(BY_LIBCALL) -Werror -E -x c /dev/null >/dev/null 2>&1 && \
                        echo $(BY_LIBCALL))
endif
RARE_VARIANTS = $(filter soft-256-% soft-128-%-dual,$(CORE_VARIANTS))
$(RARE_VARIANTS:%=$(BUILD)/core/kernels/%.o): CORE_CFLAGS += $(FOR_SIZE)
