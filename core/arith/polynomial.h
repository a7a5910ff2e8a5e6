/* Polynomials with real coefficients. */
#ifndef BK_POLYNOMIAL_H
#define BK_POLYNOMIAL_H

#include "number.h"

#include <stddef.h>

/* The sum of table[k step] x^k for k <= degree, by Horner's rule. */
INLINE real tabulated_polynomial(const coefficient *table, ptrdiff_t step, int degree, real x) {
    real sum = tabulated(&table[degree * step]);
    UNROLLED for (int k = degree - 1; k >= 0; k--) sum = mul_add(sum, x, tabulated(&table[k * step]));
    return sum;
}

/* A polynomial's value in the making, as its coefficients arrive from the highest down.
 * At a complex x it is the remainder modulo (t - x)(t - conj x), which takes half the work of
 * Horner's rule (Knuth, TAOCP 4.6.4). Several can advance in one loop. */
typedef struct {
    real last, before;
} partial_sum;

typedef struct {
    number x;
    real trace, minus_norm;
} abscissa;

INLINE abscissa abscissa_at(number x) { return (abscissa){x, add(re(x), re(x)), neg(norm(x))}; }

INLINE partial_sum sum_from(real highest) { return (partial_sum){highest, constant(0)}; }

INLINE partial_sum sum_step(partial_sum sum, const abscissa *at, real next) {
    if (!BK_COMPLEX) return sum_from(mul_add(sum.last, re(at->x), next));
    return (partial_sum){mul_add(at->trace, sum.last, mul_add(at->minus_norm, sum.before, next)),
                         sum.last};
}

/* The value, once all coefficients but the constant one have arrived, less that constant. */
INLINE number sum_without_constant(partial_sum sum, const abscissa *at) {
    if (!BK_COMPLEX) return mul(sum.last, at->x);
    return mul_add(sum.last, at->x, mul(at->minus_norm, sum.before));
}

/* The sum of c[k] x^k for 1 <= k <= degree. */
INLINE number polynomial_tail(const real *c, int degree, const abscissa *at) {
    partial_sum sum = sum_from(c[degree]);
    for (int k = degree - 1; k >= 1; k--) sum = sum_step(sum, at, c[k]);
    return sum_without_constant(sum, at);
}

/* The same at x and at -x, which is what K and I ask of an asymptotic series. */
typedef struct {
    number plus, minus;
} mirrored_sums;

/* The degree must be odd, and at least 3. */
INLINE mirrored_sums mirrored_tails(const real *c, int degree, number x) {
    abscissa at = abscissa_at(square(x));
    partial_sum even = sum_from(c[degree - 1]), odd = sum_from(c[degree]);
    for (int k = degree - 2; k >= 3; k -= 2) {
        even = sum_step(even, &at, c[k - 1]);
        odd = sum_step(odd, &at, c[k]);
    }
    number even_part = sum_without_constant(even, &at);
    number odd_part = mul(x, add(c[1], sum_without_constant(odd, &at)));
    return (mirrored_sums){add(even_part, odd_part), sub(even_part, odd_part)};
}

#endif
