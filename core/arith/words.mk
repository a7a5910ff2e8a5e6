# The software kernels are little but copies and calls, on which GCC's IDLE_PASSES spend half the
# build and gain nothing. tree-sra is not idle: without it, each operation would call memcpy for its
# operands. They are built for size, since triple-doubles take most quads. GCC on x86 would then
# copy every number with `rep movs`, which doubles the time of a call.
IDLE_PASSES = schedule-insns2 gcse code-hoisting expensive-optimizations rerun-cse-after-loop \
              cse-follow-jumps dse tree-pre tree-vrp tree-pta ipa-sra ipa-cp
FOR_X86_GCC := $(call if_accepted,-mstringop-strategy=libcall $(IDLE_PASSES:%=-fno-%))
ifneq ($(filter -O2 -O3,$(CFLAGS)),)
FOR_SIZE = -Os $(FOR_X86_GCC)
endif
# So are the derivatives in the order for an x86 without AVX2.
RARE_VARIANTS = $(filter soft-% $(if $(X86_64),vector-generic-%-dual),$(CORE_VARIANTS))
$(RARE_VARIANTS:%=$(BUILD)/core/kernels/%.o) $(BUILD)/core/edges/limits.o: CORE_CFLAGS += $(FOR_SIZE)

# Dual numbers of triples would not fit on a small stack, so those kernels do not exist.
ifdef X86_64
CORE_VARIANTS += $(foreach isa,avx2 avx512,triple-$(isa)-complex-plain triple-$(isa)-real-plain)
LINTED_VARIANTS += triple-avx512-complex-plain
else ifneq ($(call target_defines,__aarch64__),)
CORE_VARIANTS += triple-generic-complex-plain triple-generic-real-plain
endif

# Left alone, GCC copies a structure of registers through memory, in small pieces or by `rep movs`,
# and reading it back whole stalls. These keep it in registers, or else move a register at a time.
IN_REGISTERS := $(call if_accepted,--param=sra-max-scalarization-size-Ospeed=1024)
MOVES_OF_256 := $(call if_accepted,-mmove-max=256 -mstore-max=256)
IN_DOUBLES = -mtune-ctrl=^sse_unaligned_load_optimal
MOVES_OF_64 := $(call if_accepted,$(IN_DOUBLES))
BY_MEMCPY := $(call if_accepted,-mstringop-strategy=libcall)
kernel_objects = $(1:%=$(BUILD)/core/kernels/%.o)
$(call kernel_objects,triple-avx2-% vector-avx2-%): CORE_CFLAGS += $(MOVES_OF_256)
$(call kernel_objects,triple-avx512-% vector-avx512-%): CORE_CFLAGS += $(subst 256,512,$(MOVES_OF_256))
$(call kernel_objects,vector-avx% scalar-fma-% triple-%): CORE_CFLAGS += $(IN_REGISTERS)
$(call kernel_objects,scalar-fma-% short-scalar-%): CORE_CFLAGS += $(MOVES_OF_64)
$(call kernel_objects,triple-% vector-%): CORE_CFLAGS += $(BY_MEMCPY)
# Vector code branches too seldom to repay padding, or copies of its blocks.
COMPACT := $(call if_accepted,-fno-align-functions -fno-align-jumps -fno-align-labels \
                              -fno-thread-jumps -freorder-blocks-algorithm=simple)
$(call kernel_objects,triple-% vector-%): CORE_CFLAGS += $(COMPACT)
# Moving work ahead of branches only lengthens a single call, and its code.
IN_PLACE := $(call if_accepted,-fno-tree-pre -fno-code-hoisting)
$(call kernel_objects,scalar-fma-%): CORE_CFLAGS += $(IN_PLACE)
FLAGS_FOR_triple = -DBK_TRIPLE=1 -DBK_VECTOR=1
# The macro in register_moves.h reads its operands in this syntax.
CORE_CFLAGS += $(if $(X86_64),-masm=att)
# Like the kernels, the edges call no host that could unwind through them.
$(BUILD)/core/edges/%.o: CORE_CFLAGS += -fno-asynchronous-unwind-tables
