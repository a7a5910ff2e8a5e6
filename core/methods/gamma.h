/* The Gamma function, as far as the two power series need it. */
#ifndef BK_GAMMA_H
#define BK_GAMMA_H

#include "basis.h"

/* Temme's Gamma_1 and Gamma_2: 1/Gamma(1 -+ alpha) = two +- alpha one.
 * Their defining differences cancel near alpha = 0; their Taylor series do not. */
typedef struct {
    real one, two;
} temme_gammas;

INLINE temme_gammas temme_gammas_at(real alpha) {
    enum { DEGREE = COUNT_OF(RECIPROCAL_GAMMA) / 2 - 1 };
    real alpha2 = square(alpha);
    return (temme_gammas){neg(tabulated_polynomial(&RECIPROCAL_GAMMA[1], 2, DEGREE, alpha2)),
                          tabulated_polynomial(&RECIPROCAL_GAMMA[0], 2, DEGREE, alpha2)};
}

/* Gamma(nu + 1) = numerator / denominator, for the caller to divide once, either way up. */
typedef struct {
    real numerator, denominator;
} gamma_quotient;

/* (alpha + 1) ... (alpha + n) Gamma(1 + alpha), with the product in two words. */
INLINE gamma_quotient gamma_of_next(const order *o, temme_gammas gammas) {
    wide product = widen(constant(1));
    for (real j = constant(0); any(less(j, o->n));) {
        j = add(j, 1);
        product = wide_times(choose(less(o->n, j), 1, add(o->alpha, j)), product);
    }
    return (gamma_quotient){rounded(product), mul_add(neg(o->alpha), gammas.one, gammas.two)};
}

#endif
