/* The Gamma function, for the two power series and for `normalized`. */
#ifndef BK_GAMMA_H
#define BK_GAMMA_H

#include "basis.h"

/* Temme's Gamma_1 and Gamma_2: 1/Gamma(1 -+ alpha) = two +- alpha one.
 * Their defining differences cancel near alpha = 0; their Taylor series do not. */
typedef struct {
    real one, two;
} temme_gammas;

HOT OPERATION temme_gammas temme_gammas_at(real alpha) {
    taper terms = TIER_TAPER(GAMMA, COUNT_OF(RECIPROCAL_GAMMA) / 2);
    mask is_zero = BK_QUAD_WORD && !BK_DUAL ? equal(alpha, 0) : nowhere();
    polynomial_pair sums = {constant(1), tabulated(&EULER)};
    if (!all(is_zero)) sums = tabulated_pair(RECIPROCAL_GAMMA, terms, square(alpha), false);
    if (BK_TRIPLE) sums.odd = choose(is_zero, tabulated(&EULER), sums.odd);
    return (temme_gammas){neg(sums.odd), sums.even};
}

/* Gamma(nu + 1) = numerator / denominator, for the caller to divide once, either way up. */
typedef struct {
    real numerator, denominator;
} gamma_quotient;

/* (alpha + 1) ... (alpha + n). Doubles carry it as a double-double. */
#if USES_DD
INLINE real rising_product(const order *o) {
    dd product = to_dd(constant(1));
    for (real j = constant(0); any(less(j, o->n));) {
        j = add(j, 1);
        dd further = dd_times(add(o->alpha, j), product);
        product = dd_choose(less(o->n, j), product, further);
    }
    return rounded(product);
}
#else
HOT OUT_OF_LINE real rising_product(const order *o) {
    tapered product = cut(WHOLE_WORD, 1), n = cut(ONE_DOUBLE, o->n);
    for (int j = 1; any(less_in_one_double(cut(ONE_DOUBLE, j - 1), n)); j++) {
        tapered further = mul_in(WHOLE_WORD, product, add_in(WHOLE_WORD, o->alpha, j));
        product = tapered_choose(less_in_one_double(n, cut(ONE_DOUBLE, j)), product, further);
    }
    return restored(WHOLE_WORD, product);
}
#endif

INLINE gamma_quotient gamma_of_next(const order *o, temme_gammas gammas) {
    return (gamma_quotient){rising_product(o), mul_add(neg(o->alpha), gammas.one, gammas.two)};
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
