/* The Gamma function, for the two power series and for `normalized`. */
#ifndef BK_GAMMA_H
#define BK_GAMMA_H

#include "basis.h"

/* Temme's Gamma_1 and Gamma_2: 1/Gamma(1 -+ alpha) = two +- alpha one.
 * Their defining differences cancel near alpha = 0; their Taylor series do not. */
typedef struct {
    real one, two;
} temme_gammas;

INLINE temme_gammas temme_gammas_at(real alpha) {
    enum { TERMS = COUNT_OF(RECIPROCAL_GAMMA) / 2 };
    if (BK_SOFT_BITS && !BK_DUAL && all(equal(alpha, 0)))
        return (temme_gammas){neg(tabulated(&EULER)), constant(1)};
    polynomial_pair sums =
        tabulated_pair(RECIPROCAL_GAMMA, TIER_TAPER(GAMMA, TERMS), square(alpha));
    return (temme_gammas){neg(sums.odd), sums.even};
}

/* Gamma(nu + 1) = numerator / denominator, for the caller to divide once, either way up. */
typedef struct {
    real numerator, denominator;
} gamma_quotient;

/* (alpha + 1) ... (alpha + n) Gamma(1 + alpha), with the product as a double-double. */
HOT INLINE gamma_quotient gamma_of_next(const order *o, temme_gammas gammas) {
    dd product = to_dd(constant(1));
    for (real j = constant(0); any(less(j, o->n));) {
        j = next_integer(j);
        dd further = dd_times(add(o->alpha, j), product);
        product = dd_choose(less(o->n, j), product, further);
    }
    return (gamma_quotient){rounded(product), mul_add(neg(o->alpha), gammas.one, gammas.two)};
}

/* factor e^exponent */
typedef struct {
    real factor;
    dd exponent;
} large_real;

/* Gamma(nu + 1) for any nu > -1; from STIRLING_BORDER on, by Stirling's series (DLMF 5.11.1). */
OUT_OF_LINE large_real gamma_of_any_next(real nu) {
    mask large = at_least(nu, STIRLING_BORDER), below = less(nu, -0.5);
    large_real gamma = {constant(1), to_dd(constant(0))};
    if (!all(large)) {
        order o = order_of(choose(large, 0, choose(below, add(nu, 1), nu)));
        gamma_quotient product = gamma_of_next(&o, temme_gammas_at(o.alpha));
        gamma.factor = divide(product.numerator, mul(product.denominator, choose(below, o.nu, 1)));
    }
    if (!any(large)) return gamma;
    nu = choose(large, nu, STIRLING_BORDER);
    real inverse = reciprocal(nu);
    real series = mul(inverse, horner(STIRLING, 1, COUNT_OF(STIRLING) - 1, square(inverse)));
    /* The derivative of nu log nu - nu is log nu. */
    dd power = dd_sub(dd_times(nu, real_log(nu, is_high(nu))), to_dd(without_dnu(nu)));
    return (large_real){choose(large, square_root(mul(tabulated(&TWO_PI), nu)), gamma.factor),
                        dd_choose(large, dd_add(power, to_dd(series)), gamma.exponent)};
}

#endif
