/* Natural numbers of many words, on which reading and printing are exact. */
#ifndef BESSELK_COMMON_NATURAL_H
#define BESSELK_COMMON_NATURAL_H

#include <stddef.h>
#include <stdint.h>

enum { LIMB_BITS = 32 };

/* The caller owns the limbs, and provides enough of them for every result. */
typedef struct {
    uint32_t *limb; /* least significant first */
    size_t count;   /* the last limb is not 0, so zero has none */
} natural;

long natural_bit_length(const natural *n);

/* Negative, zero or positive, as a - b is. */
int natural_compare(const natural *a, const natural *b);

/* n = n * factor + addend, for factor > 0. */
void natural_multiply_add(natural *n, uint32_t factor, uint32_t addend);

/* n = n * 2^twos * 5^fives; a negative count is taken as 0, so that (twos, fives) and
 * (-twos, -fives) scale the two sides of a fraction. */
void natural_scale(natural *n, long twos, long fives);

/* sum = a + b. */
void natural_add(natural *sum, const natural *a, const natural *b);

/* a = a - b, for a >= b. */
void natural_subtract(natural *a, const natural *b);

#endif
