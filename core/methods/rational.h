/* The seeds in double, as rational functions of w whose coefficients are polynomials in alpha^2:
 *     excess = -(a/2) P/Q  and  t = (a/2) P/Q,  with a = 1/4 - alpha^2, and a pair P, Q for each.
 * Degree 17 does the work of 230 steps of Miller's algorithm. tables/rational_fit.py fits them. */
#ifndef BK_RATIONAL_H
#define BK_RATIONAL_H

#include "../tables/rational_tables.h"
#include "seed.h"

/* p_0, q_0, p_1, q_1, ...; Q is monic, and P is of one degree less. */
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
    partial_sum p, q;
} quotient_sums;

INLINE quotient_sums begin_quotient(const rational_function *f, int degree, const abscissa *w) {
    return (quotient_sums){sum_from(f->c[2 * degree - 2]),
                           next_term(sum_from(constant(1)), w, f->c[2 * degree - 1])};
}

INLINE quotient_sums next_quotient_term(quotient_sums s, const rational_function *f, ptrdiff_t k,
                                        const abscissa *w) {
    return (quotient_sums){next_term(s.p, w, f->c[2 * k]), next_term(s.q, w, f->c[2 * k + 1])};
}

INLINE number end_quotient(quotient_sums s, const rational_function *f, const abscissa *w) {
    return divide(add(f->c[0], sum_without_constant(s.p, w)),
                  add(f->c[1], sum_without_constant(s.q, w)));
}

INLINE number function_at(const rational_function *f, int degree, const abscissa *w) {
    quotient_sums sums = begin_quotient(f, degree, w);
    for (ptrdiff_t k = degree - 2; k >= 1; k--) sums = next_quotient_term(sums, f, k, w);
    return end_quotient(sums, f, w);
}

/* In a word of one register the two share a loop, where each hides the latency of the other. */
OPERATION seed rational_seed(const rational_coefficients *prepared, number w, int degree) {
    abscissa at = abscissa_at(w);
    const rational_function *f = &prepared->excess, *g = &prepared->t;
    number excess, t = as_number(0);
    if (prepared->needs_t && (WAYS == 1 || !BK_COMPLEX)) {
        quotient_sums of_f = begin_quotient(f, degree, &at), of_g = begin_quotient(g, degree, &at);
        for (ptrdiff_t k = degree - 2; k >= 1; k--)
            of_f = next_quotient_term(of_f, f, k, &at), of_g = next_quotient_term(of_g, g, k, &at);
        t = end_quotient(of_g, g, &at), excess = end_quotient(of_f, f, &at);
    } else {
        if (prepared->needs_t) t = function_at(g, degree, &at);
        excess = function_at(f, degree, &at);
    }
    return (seed){mul(neg(prepared->half_a), excess), mul(prepared->half_a, t)};
}

/* At w = i x, the even and odd terms of P and Q are their real and imaginary parts. */
INLINE complex function_at_imaginary(const rational_function *f, int degree, real x) {
    real x2 = neg(square(x)), sums[4] = {constant(0), constant(0), constant(0), constant(0)};
    ptrdiff_t top = degree - degree % 2;
    /* Q's leading 1 is left out of its row. */
    if (degree == top)
        sums[1] = constant(1);
    else
        sums[0] = f->c[2 * top], sums[1] = f->c[2 * top + 1], sums[3] = constant(1);
    for (ptrdiff_t k = top - 2; k >= 0; k -= 2) {
        UNROLLED
        for (int j = 0; j < 4; j++) sums[j] = mul_add(sums[j], x2, f->c[2 * k + j]);
    }
    return divide(((complex){sums[0], mul(x, sums[2])}), ((complex){sums[1], mul(x, sums[3])}));
}

INLINE imaginary_seed rational_imaginary_seed(const rational_coefficients *prepared, real x,
                                              int degree) {
    return (imaginary_seed){
        mul(neg(prepared->half_a), function_at_imaginary(&prepared->excess, degree, x)),
        mul(prepared->half_a, function_at_imaginary(&prepared->t, degree, x))};
}

#endif
