# The sort of a batch's points, for each instruction set.
SOURCE_OF_sorter = core/calls/sorter.c
CORE_VARIANTS += sorter-generic $(if $(X86_64),sorter-avx2 sorter-avx512)
