/* I at a positive real x. Below I_BORDER each order has its own series, of positive terms. Beyond,
 * orders 0 and 1 have a fit in 1/x, and orders -1/2 and 1/2 their closed forms. The climb from
 * these is unstable, but it magnifies errors by only e^(nu^2/x) or so. */
#ifndef BK_SHORT_I_H
#define BK_SHORT_I_H

#include "ladder.h"

INLINE real i_series(int twice_order, real x) {
    return times_power(fitted(I_NEAR_FITS[twice_order], square(x)), x, twice_order);
}

/* I_nu */
INLINE rungs i_near(ladder orders, real x) {
    real top = i_series(orders.twice_top, x);
    return (rungs){orders.paired ? i_series(orders.twice_top - 2, x) : top, top};
}

/* I_0 - 1, below I_BORDER. */
INLINE real i0_less_one(real x) {
    real x2 = square(x);
    return mul(x2, fitted_polynomial(I_NEAR_FITS[0] + 1, COUNT_OF(I_NEAR_FITS[0]) - 2, x2));
}

/* sqrt(x) e^-x I, at orders -1/2 and 1/2 (DLMF 10.39.1). Past 20, e^-2x no longer shows. */
INLINE rungs i_closed_forms(real x) {
    real recessive = times_exp(constant(INVERSE_ROOT_TWO_PI), mul(-2, smaller(x, 20)));
    return (rungs){add(INVERSE_ROOT_TWO_PI, recessive), sub(INVERSE_ROOT_TWO_PI, recessive)};
}

/* The same at orders 0 and 1. */
INLINE rungs i_far_seeds(ladder orders, real inverse) {
    real first = fitted(I_FAR_FITS[first_seed(orders)], inverse);
    return (rungs){first, is_seed(orders) ? first : fitted(I_FAR_FITS[1], inverse)};
}

/* e^-x I_nu */
INLINE rungs i_far(ladder orders, real x) {
    real inverse = reciprocal(x);
    rungs seeds = orders.twice_top & 1 ? i_closed_forms(x) : i_far_seeds(orders, inverse);
    return times_each(square_root(inverse), climbed(seeds, LIKE_I, orders, x));
}

#endif
