# The zeros: one source, compiled for doubles and for the software word that holds a quad.
CORE_SOURCES += core/zeros/calls.c core/zeros/estimate.c
CORE_VARIANTS += zeros-double zeros-128
SOURCE_OF_zeros = core/zeros/zeros.c
FLAGS_FOR_zeros = -DBK_COMPLEX=0
LINTED_VARIANTS += zeros-double zeros-128
$(BUILD)/core/kernels/zeros-128.o: CORE_CFLAGS += $(FOR_SIZE)
