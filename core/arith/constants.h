/* The generated constants and coefficients, in the kernel's own precision. */
#ifndef BK_CONSTANTS_H
#define BK_CONSTANTS_H

#include "taper.h"

#if BK_TRIPLE
#include "../tables/triple_tables.h"
#elif BK_SOFT_BITS == 256
#include "../tables/soft256_tables.h"
#elif BK_SOFT_BITS
#include "../tables/soft_tables.h"
#else
#include "../tables/hardware_tables.h"
#endif

/* 1/k, for k up to the most terms that any method takes. */
PRIMITIVE real one_over(int k) {
#if BK_QUAD_WORD
    return tabulated(&INVERSE_INTEGERS[k - 1]);
#else
    return constant(1.0 / k);
#endif
}

/* Only ever used to pick an integer, so a double serves every precision. */
#define LOG2_E 1.4426950408889634

#endif
