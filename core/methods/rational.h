/* The seeds in double, as rational functions of w whose coefficients are polynomials in alpha^2:
 *     excess = -(a/2) P/Q  and  t = (a/2) P/Q,  with a = 1/4 - alpha^2, and a pair P, Q for each.
 * Degree 17 does the work of 230 steps of Miller's algorithm. tables/rational_fit.py fits them.
 * Q is kept as (w + c) P + S, where S is small. The rounding errors of P then cancel in P/Q. */
#ifndef BK_RATIONAL_H
#define BK_RATIONAL_H

#include "../tables/rational_tables.h"
#include "seed.h"

/* p_0, s_0, p_1, s_1, ...; P and S are of one degree less than Q. */
typedef struct {
    real c[RATIONAL_ROW];
} rational_function;

typedef struct {
    rational_function excess, t;
    real half_a;
    bool needs_t;
} rational_coefficients;

/* In whole fours, so that the compiler vectorises this loop in a scalar kernel. */
INLINE void prepare_function(rational_function *restrict out, const double *restrict rows,
                             real alpha2, int degree) {
    for (int k = 0; k < (degree + 1) / 2 * 4; k++)
        out->c[k] = tabulated_polynomial(rows + k, RATIONAL_ROW, RATIONAL_ALPHA2_DEGREE, alpha2);
}

OUT_OF_LINE void prepare_rational(rational_coefficients *out, const order *o, int degree,
                                  needs need) {
    real alpha2 = square(o->alpha);
    out->half_a = mul_add(-0.5, alpha2, 0.125);
    out->needs_t = !is_seed_enough(o, need);
    prepare_function(&out->excess, RATIONAL_FORMS[degree].excess, alpha2, degree);
    if (out->needs_t) prepare_function(&out->t, RATIONAL_FORMS[degree].t, alpha2, degree);
}

typedef struct {
    partial_sum p, s;
} quotient_sums;

INLINE quotient_sums begin_quotient(const rational_function *f, int degree) {
    return (quotient_sums){sum_from(constant(1)), sum_from(f->c[2 * degree - 1])};
}

INLINE quotient_sums next_quotient_term(quotient_sums sums, const rational_function *f, ptrdiff_t k,
                                        const abscissa *w) {
    return (quotient_sums){next_term(sums.p, w, f->c[2 * k]),
                           next_term(sums.s, w, f->c[2 * k + 1])};
}

INLINE number end_quotient(quotient_sums sums, const rational_function *f, double shift,
                           const abscissa *w) {
    number p = add(f->c[0], sum_without_constant(sums.p, w));
    number s = add(f->c[1], sum_without_constant(sums.s, w));
    return divide(p, mul_add(add(w->x, shift), p, s));
}

INLINE number function_at(const rational_function *f, int degree, double shift, const abscissa *w) {
    quotient_sums sums = begin_quotient(f, degree);
    for (ptrdiff_t k = degree - 2; k >= 1; k--) sums = next_quotient_term(sums, f, k, w);
    return end_quotient(sums, f, shift, w);
}

/* In a word of one register the two share a loop, where each hides the latency of the other. */
OPERATION seed rational_seed(const rational_coefficients *prepared, number w, int degree) {
    abscissa at = abscissa_at(w);
    const rational_function *f = &prepared->excess, *g = &prepared->t;
    number excess, t = as_number(0);
    if (prepared->needs_t && (WAYS == 1 || !BK_COMPLEX)) {
        quotient_sums of_f = begin_quotient(f, degree), of_g = begin_quotient(g, degree);
        for (ptrdiff_t k = degree - 2; k >= 1; k--)
            of_f = next_quotient_term(of_f, f, k, &at), of_g = next_quotient_term(of_g, g, k, &at);
        t = end_quotient(of_g, g, T_SHIFT, &at), excess = end_quotient(of_f, f, EXCESS_SHIFT, &at);
    } else {
        if (prepared->needs_t) t = function_at(g, degree, T_SHIFT, &at);
        excess = function_at(f, degree, EXCESS_SHIFT, &at);
    }
    return (seed){mul(neg(prepared->half_a), excess), mul(prepared->half_a, t)};
}

/* At w = i x, the even and odd terms of P and S are their real and imaginary parts. Zeros fill each
 * row to a whole four. */
INLINE complex function_at_imaginary(const rational_function *f, int degree, double shift, real x) {
    ptrdiff_t top = degree - 2 + degree % 2;
    const real *highest = &f->c[2 * top];
    real x2 = neg(square(x)), sums[4] = {highest[0], highest[1], highest[2], highest[3]};
    for (ptrdiff_t k = top - 2; k >= 0; k -= 2) {
        UNROLLED
        for (int j = 0; j < 4; j++) sums[j] = mul_add(sums[j], x2, f->c[2 * k + j]);
    }
    complex p = {sums[0], mul(x, sums[2])}, s = {sums[1], mul(x, sums[3])};
    return divide(p, mul_add(((complex){constant(shift), x}), p, s));
}

INLINE imaginary_seed rational_imaginary_seed(const rational_coefficients *prepared, real x,
                                              int degree) {
    complex excess = function_at_imaginary(&prepared->excess, degree, EXCESS_SHIFT, x);
    complex t = function_at_imaginary(&prepared->t, degree, T_SHIFT, x);
    return (imaginary_seed){mul(neg(prepared->half_a), excess), mul(prepared->half_a, t)};
}

#endif
