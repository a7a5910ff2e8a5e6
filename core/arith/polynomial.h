/* Polynomials with real coefficients. */
#ifndef BK_POLYNOMIAL_H
#define BK_POLYNOMIAL_H

#include "taper.h"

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

PRIMITIVE tapered horner_step(precision p, tapered sum, real x, const coefficient *next,
                              bool falls) {
    if (BK_TRIPLE && falls) return small_mul_add_in(p, sum, x, tabulated(next));
    return mul_add_in(p, sum, x, tabulated(next));
}

/* `count` series whose coefficients alternate in the table, from the constant terms up. A series
 * `falls` if each term is over twice the sum of those after it. */
PRIMITIVE void tabulated_series(real *sums, int count, const coefficient *table, taper terms,
                                real x, bool falls) {
    tapered sum[2] = {cut(ONE_DOUBLE, 0), cut(ONE_DOUBLE, 0)};
    AT_RISING_PRECISION (p) {
        sum[0] = lengthened(p, sum[0]), sum[1] = lengthened(p, sum[1]);
        for (int k = last_term(terms, p); k >= first_term(terms, p); k--) {
            const coefficient *row = table + (ptrdiff_t)count * (k - 1);
            sum[0] = horner_step(p, sum[0], x, row, falls);
            if (count > 1) sum[1] = horner_step(p, sum[1], x, row + 1, falls);
        }
    }
    sums[0] = restored(WHOLE_WORD, sum[0]);
    if (count > 1) sums[1] = restored(WHOLE_WORD, sum[1]);
}

/* The even and the odd coefficients of a table, as two polynomials. */
typedef struct {
    real even, odd;
} polynomial_pair;

PRIMITIVE polynomial_pair tabulated_pair(const coefficient *table, taper terms, real x,
                                         bool falls) {
    if (!HAS_TAPER)
        return (polynomial_pair){tabulated_polynomial(table, 2, degree_of(terms) - 1, x),
                                 tabulated_polynomial(table + 1, 2, degree_of(terms) - 1, x)};
    real sums[2];
    tabulated_series(sums, 2, table, terms, x, falls);
    return (polynomial_pair){sums[0], sums[1]};
}

/* A polynomial's value in the making, as its coefficients arrive from the highest down.
 * At a complex x it is the remainder modulo (t - x)(t - conj x), which takes half the work of
 * Horner's rule (Knuth, TAOCP 4.6.4). Several can advance in one loop. */
typedef struct {
    tapered last, before;
} partial_sum;

typedef struct {
    number x;
    real trace, minus_norm;
} abscissa;

PRIMITIVE abscissa abscissa_at(number x) {
    if (!BK_COMPLEX) return (abscissa){x, constant(0), constant(0)};
    return (abscissa){x, add(re(x), re(x)), neg(norm(x))};
}

/* For next_term, which works in the whole word. */
PRIMITIVE partial_sum sum_from(real highest) {
    return (partial_sum){cut(WHOLE_WORD, highest), cut(WHOLE_WORD, 0)};
}

/* A tapered sum begins with nothing, since even its highest term may need the whole word. */
enum { TERMS_AT_START = !HAS_TAPER };
PRIMITIVE partial_sum begin_sum(real highest) {
    return HAS_TAPER ? (partial_sum){cut(ONE_DOUBLE, 0), cut(ONE_DOUBLE, 0)} : sum_from(highest);
}

PRIMITIVE partial_sum lengthened_sum(precision p, partial_sum sum) {
    return (partial_sum){lengthened(p, sum.last), lengthened(p, sum.before)};
}

PRIMITIVE partial_sum next_term_in(precision p, partial_sum sum, const abscissa *at, real next) {
    if (!BK_COMPLEX) return (partial_sum){mul_add_in(p, sum.last, re(at->x), next), sum.before};
    tapered earlier = mul_add_in(p, at->minus_norm, sum.before, next);
    return (partial_sum){mul_add_in(p, at->trace, sum.last, earlier), sum.last};
}

PRIMITIVE partial_sum next_term(partial_sum sum, const abscissa *at, real next) {
    return next_term_in(WHOLE_WORD, sum, at, next);
}

/* The value, once all coefficients but the constant one have arrived, less that constant. */
OPERATION number value_of_remainder(real last, real before, const abscissa *at) {
    if (!BK_COMPLEX) return mul(last, at->x);
    return mul_add(last, at->x, mul(at->minus_norm, before));
}

PRIMITIVE number sum_without_constant(partial_sum sum, const abscissa *at) {
    return value_of_remainder(restored(WHOLE_WORD, sum.last), restored(WHOLE_WORD, sum.before), at);
}

/* The sum of c[k] x^k from k = 1. */
HOT OPERATION number polynomial_tail(const real *c, taper terms, const abscissa *at) {
    partial_sum sum = begin_sum(c[degree_of(terms)]);
    AT_RISING_PRECISION (p) {
        sum = lengthened_sum(p, sum);
        for (int k = last_term(terms, p) - TERMS_AT_START; k >= first_term(terms, p); k--)
            sum = next_term_in(p, sum, at, c[k]);
    }
    return sum_without_constant(sum, at);
}

/* Two of them in one loop, where each hides the latency of the other. */
HOT OPERATION void polynomial_tails(number *first, number *second, const real *a, const real *b,
                                    taper terms, const abscissa *at) {
    partial_sum a_sum = begin_sum(a[degree_of(terms)]), b_sum = begin_sum(b[degree_of(terms)]);
    AT_RISING_PRECISION (p) {
        a_sum = lengthened_sum(p, a_sum), b_sum = lengthened_sum(p, b_sum);
        for (int k = last_term(terms, p) - TERMS_AT_START; k >= first_term(terms, p); k--) {
            a_sum = next_term_in(p, a_sum, at, a[k]);
            b_sum = next_term_in(p, b_sum, at, b[k]);
        }
    }
    *first = sum_without_constant(a_sum, at);
    *second = sum_without_constant(b_sum, at);
}

/* The terms of even and of odd degree, apart. The degree must be odd, and at least 3. */
typedef struct {
    number even, odd;
} parity_sums;

/* The even terms, and the odd ones from the third, divided by x. */
HOT OPERATION parity_sums sums_in_square(const real *c, taper terms, const abscissa *x2) {
    int degree = degree_of(terms), k = degree - 2 * TERMS_AT_START;
    partial_sum even = begin_sum(c[degree - 1]), odd = begin_sum(c[degree]);
    AT_RISING_PRECISION (p) {
        even = lengthened_sum(p, even), odd = lengthened_sum(p, odd);
        for (; k > first_term(terms, p); k -= 2) {
            even = next_term_in(p, even, x2, c[k - 1]);
            odd = next_term_in(p, odd, x2, c[k]);
        }
    }
    return (parity_sums){sum_without_constant(even, x2), sum_without_constant(odd, x2)};
}

INLINE parity_sums parity_tails(const real *c, taper terms, number x, number x2) {
    abscissa at = abscissa_at(x2);
    parity_sums sums = sums_in_square(c, terms, &at);
    return (parity_sums){sums.even, mul(x, add(c[1], sums.odd))};
}

/* The sum at x and at -x, which is what K and I ask of an asymptotic series. */
typedef struct {
    number plus, minus;
} mirrored_sums;

OPERATION mirrored_sums mirrored_tails(const real *c, taper terms, number x) {
    parity_sums sums = parity_tails(c, terms, x, square(x));
    return (mirrored_sums){add(sums.even, sums.odd), sub(sums.even, sums.odd)};
}

/* The sum at i x, in real arithmetic. */
OPERATION complex imaginary_tail(const real *c, taper terms, real x) {
    parity_sums sums = parity_tails(c, terms, as_number(x), as_number(neg(square(x))));
    return (complex){re(sums.even), re(sums.odd)};
}

#endif
