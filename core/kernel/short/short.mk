# The short paths: one small kernel for each word of doubles.
CORE_VARIANTS += $(addprefix short-,scalar-generic vector-generic \
                   $(if $(X86_64),scalar-fma vector-avx2 vector-avx512))
SOURCE_OF_short = core/kernel/short/kernel.c
FLAGS_FOR_short = -DBK_COMPLEX=0
LINTED_VARIANTS += short-scalar-generic short-vector-generic $(if $(X86_64),short-vector-avx2)

.PHONY: short-tables
tables: short-tables
short-tables:
	$(PYTHON) -B core/tables/short_fits.py > core/tables/short_tables.h
	$(PYTHON) -B core/tables/any_order_fits.py > core/tables/any_order_tables.h
