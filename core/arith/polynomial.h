/* Polynomials with real coefficients. */
#ifndef BK_POLYNOMIAL_H
#define BK_POLYNOMIAL_H

#include "number.h"

#include <stddef.h>

/* The sum of table[k step] x^k for k <= degree, by Horner's rule. */
HOT INLINE real horner(const coefficient *table, ptrdiff_t stride, int degree, real x) {
    real sum = tabulated(&table[degree * stride]);
    UNROLLED
    for (int k = degree - 1; k >= 0; k--) sum = mul_add(sum, x, tabulated(&table[k * stride]));
    return sum;
}

/* The same with half the latency: past the first, even and odd terms run side by side. */
INLINE real tabulated_polynomial(const coefficient *table, ptrdiff_t stride, int degree, real x) {
    if (BK_SOFT_BITS || degree < 5) return horner(table, stride, degree, x);
    real x2 = square(x), odd = horner(table + stride, 2 * stride, (degree - 1) / 2, x2);
    real even = horner(table + 2 * stride, 2 * stride, (degree - 2) / 2, x2);
    return mul_add(mul_add(even, x, odd), x, tabulated(table));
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

PRIMITIVE abscissa abscissa_at(number x) { return (abscissa){x, add(re(x), re(x)), neg(norm(x))}; }

PRIMITIVE partial_sum sum_from(real highest) { return (partial_sum){highest, constant(0)}; }

PRIMITIVE partial_sum next_term(partial_sum sum, const abscissa *at, real next) {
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
HOT INLINE number polynomial_tail(const real *c, int degree, const abscissa *at) {
    partial_sum sum = sum_from(c[degree]);
    for (int k = degree - 1; k >= 1; k--) sum = next_term(sum, at, c[k]);
    return sum_without_constant(sum, at);
}

/* Two of them in one loop, where each hides the latency of the other. */
HOT INLINE void polynomial_tails(number *first, number *second, const real *a, const real *b,
                                 int degree, const abscissa *at) {
    partial_sum a_sum = sum_from(a[degree]), b_sum = sum_from(b[degree]);
    for (int k = degree - 1; k >= 1; k--) {
        a_sum = next_term(a_sum, at, a[k]);
        b_sum = next_term(b_sum, at, b[k]);
    }
    *first = sum_without_constant(a_sum, at);
    *second = sum_without_constant(b_sum, at);
}

/* The terms of even and of odd degree, apart. The degree must be odd, and at least 3. */
typedef struct {
    number even, odd;
} parity_sums;

HOT INLINE parity_sums parity_tails(const real *c, int degree, number x, number x2) {
    abscissa at = abscissa_at(x2);
    partial_sum even = sum_from(c[degree - 1]), odd = sum_from(c[degree]);
    for (int k = degree - 2; k >= 3; k -= 2) {
        even = next_term(even, &at, c[k - 1]);
        odd = next_term(odd, &at, c[k]);
    }
    return (parity_sums){sum_without_constant(even, &at),
                         mul(x, add(c[1], sum_without_constant(odd, &at)))};
}

/* The sum at x and at -x, which is what K and I ask of an asymptotic series. */
typedef struct {
    number plus, minus;
} mirrored_sums;

OPERATION mirrored_sums mirrored_tails(const real *c, int degree, number x) {
    parity_sums sums = parity_tails(c, degree, x, square(x));
    return (mirrored_sums){add(sums.even, sums.odd), sub(sums.even, sums.odd)};
}

/* The sum at i x, in real arithmetic. */
OPERATION complex imaginary_tail(const real *c, int degree, real x) {
    parity_sums sums = parity_tails(c, degree, as_number(x), as_number(neg(square(x))));
    return (complex){re(sums.even), re(sums.odd)};
}

#endif
