/* I of any order nu >= -1/2 at a positive real x: the ascending series, whose terms are positive,
 * as far as Hankel's expansion. Lanes may differ in their orders. */
#ifndef BK_SHORT_ANY_I_H
#define BK_SHORT_ANY_I_H

#include "../../arith/polynomial.h"
#include "../../tables/any_order_tables.h"
#include "orders.h"

/* Either sum is within 2^-56 at the border. */
enum { ANY_I_BORDER = 20, I_SERIES_TERMS = 35, I_HANKEL_TERMS = 27 };

/* For the series, 1 / (k! Gamma(nu + k + 1)) = c[k] e^-log_scale. Past k = I_EXACT_TERMS, whose
 * terms are under a sixth of the sum, c[k] lacks the factor `late`. */
typedef struct {
    real nu, c[I_SERIES_TERMS + 1], late;
    dd log_scale;
} i_order;

/* The head is short enough for each k (nu + k) to be exact. */
INLINE dd split_order(real nu) {
    real head = sub(add(nu, 0x1.8p9), 0x1.8p9);
    return (dd){head, sub(nu, head)};
}

/* log(M! Gamma(nu + M + 1)) for M = I_EXACT_TERMS, by Stirling's series (DLMF 5.11.1). */
INLINE dd log_of_gammas(real order) {
    dd nu = split_order(order);
    real w = add(nu.head, I_EXACT_TERMS), inverse = reciprocal(w);
    dd log_w = sharp_log(w);
    real series = mul(inverse, horner(STIRLING, 1, COUNT_OF(STIRLING) - 1, square(inverse)));
    real small = mul_add(nu.tail, mul_add(0.5, inverse, rounded(log_w)), series);
    dd known =
        add_to_tail(two_sum(constant(I_LOG_CONSTANT[0]), neg(w)), constant(I_LOG_CONSTANT[1]));
    return add_to_tail(dd_add(dd_times(add(w, 0.5), log_w), known), small);
}

/* The products of k (nu + k) run down from M, so that none is a divisor, as double-doubles. */
INLINE void prepare_leading_terms(i_order *o) {
    dd nu = split_order(o->nu), product = to_dd(constant(1));
    o->c[I_EXACT_TERMS] = constant(1);
    UNROLLED
    for (int k = I_EXACT_TERMS; k >= 1; k--) {
        dd factor = {mul_add(k, nu.head, k * k), mul(k, nu.tail)};
        product = dd_mul(factor, product);
        o->c[k - 1] = rounded(product);
    }
}

INLINE void prepare_late_terms(i_order *o) {
    real product = constant(1), nu = o->nu;
    UNROLLED
    for (int k = I_SERIES_TERMS; k > I_EXACT_TERMS; k--) {
        o->c[k] = product;
        product = mul(product, mul_add(k, nu, k * k));
    }
    o->late = reciprocal(product);
}

/* log((x/2)^nu) - log_scale */
INLINE dd series_exponent(const i_order *o, real x) {
    return dd_sub(dd_times(o->nu, sharp_log(mul(0.5, x))), o->log_scale);
}

/* Elsewhere they are under 2^-56 of the sum. */
INLINE mask needs_late_terms(real x) { return less(2.5, x); }

/* The derivative of the sum of c[k] t^(k - first), for k from first to last. */
INLINE real derivative_of_series(const i_order *o, int first, int last, real t) {
    real derivative = constant(0);
    UNROLLED
    for (int k = last; k > first; k--) derivative = mul_add(derivative, t, mul(k - first, o->c[k]));
    return derivative;
}

INLINE real late_terms(const i_order *o, real t) {
    real sum = o->c[I_SERIES_TERMS];
    UNROLLED
    for (int k = I_SERIES_TERMS - 1; k > I_EXACT_TERMS; k--) sum = mul_add(sum, t, o->c[k]);
    return mul(sum, o->late);
}

/* The sum S of c[k] t^k at t = x^2/4 (DLMF 10.25.2), and for the next order (x/2) S'. They would
 * magnify the rounding of t by x/2, so each is moved along its tangent: t S'' = S - (nu + 1) S'. */
INLINE order_pair i_series_sums(const i_order *o, bool paired, real x) {
    dd t = two_product(mul(0.25, x), x);
    mask needs_late = needs_late_terms(x);
    real sum = constant(0), derivative = constant(0);
    if (any(needs_late)) {
        sum = choose(needs_late, late_terms(o, t.head), 0);
        if (paired)
            derivative = choose(
                needs_late,
                mul(o->late, derivative_of_series(o, I_EXACT_TERMS + 1, I_SERIES_TERMS, t.head)),
                0);
    }
    UNROLLED
    for (int k = I_EXACT_TERMS; k >= 0; k--) {
        derivative = mul_add(derivative, t.head, sum);
        sum = mul_add(sum, t.head, o->c[k]);
    }
    sum = mul_add(derivative, t.tail, sum);
    if (!paired) return single_order(sum);
    derivative =
        mul_add(mul_add(sub(-1, o->nu), derivative, sum), divide(t.tail, t.head), derivative);
    return (order_pair){sum, mul(mul(0.5, x), derivative)};
}

/* (-1)^k a_k(nu) / sqrt(2 pi), DLMF 10.17.1. */
INLINE void prepare_i_hankel(i_order *o) {
    real nu2 = square(o->nu);
    o->c[0] = constant(INVERSE_ROOT_TWO_PI);
    UNROLLED
    for (int k = 1; k <= I_HANKEL_TERMS; k++)
        o->c[k] = mul(o->c[k - 1], mul_add(nu2, -0.5 / k, (k - 0.5) * (k - 0.5) / (2 * k)));
}

/* e^-x I for x >= nu^2, where the terms cancel by no more than e (DLMF 10.40.1).
 * Its derivative gives the next order (10.29.2). */
INLINE order_pair i_hankel_sums(const i_order *o, bool paired, real x) {
    real inverse = reciprocal(x), inverse2 = square(inverse);
    real odd = o->c[I_HANKEL_TERMS], even = o->c[I_HANKEL_TERMS - 1];
    UNROLLED
    for (int k = I_HANKEL_TERMS - 2; k > 1; k -= 2)
        odd = mul_add(odd, inverse2, o->c[k]), even = mul_add(even, inverse2, o->c[k - 1]);
    real rest = mul_add(mul_add(odd, inverse, even), inverse, o->c[1]);
    order_pair f = single_order(mul_add(rest, inverse, o->c[0]));
    if (paired) {
        real derivative = mul(inverse, derivative_of_series(o, 0, I_HANKEL_TERMS, inverse));
        f.top = mul_add(neg(inverse), mul_add(add(o->nu, 0.5), f.below, derivative), f.below);
    }
    return times_each(square_root(inverse), f);
}

#endif
