/* I at a positive real x. Below I_BORDER each order has its own series, of positive terms. Beyond,
 * each whole order has a fit in 1/x, since the recurrence is unstable upwards. Half-integer orders
 * have their closed forms, whose terms cancel by only e^(nu^2/x) or so. */
#ifndef BK_SHORT_I_H
#define BK_SHORT_I_H

#include "orders.h"

INLINE real i_series(int twice_order, real x) {
    return times_power(fitted(I_NEAR_FITS[twice_order], square(x)), x, twice_order);
}

/* I_nu */
INLINE order_pair i_near(order_range orders, real x) {
    real top = i_series(orders.twice_top, x);
    return (order_pair){orders.paired ? i_series(orders.twice_top - 2, x) : top, top};
}

/* I_0 - 1, below I_BORDER. */
INLINE real i0_less_one(real x) {
    real x2 = square(x);
    return mul(x2, fitted_polynomial(I_NEAR_FITS[0] + 1, COUNT_OF(I_NEAR_FITS[0]) - 2, x2));
}

/* sqrt(x) e^-x I_(n+1/2), from orders -1/2 and 1/2 (DLMF 10.39.1). Past 20, e^-2x does not show. */
INLINE order_pair i_closed_form(order_range orders, real x) {
    real recessive = times_exp(constant(INVERSE_ROOT_TWO_PI), mul(-2, smaller(x, 20)));
    order_pair f = {add(INVERSE_ROOT_TWO_PI, recessive), sub(INVERSE_ROOT_TWO_PI, recessive)};
    return recurred(f, LIKE_I, orders, x);
}

/* sqrt(x) e^-x I_n */
INLINE order_pair i_far_fits(order_range orders, real inverse) {
    real top = fitted(I_FAR_FITS[orders.twice_top >> 1], inverse);
    return (order_pair){
        orders.paired ? fitted(I_FAR_FITS[(orders.twice_top >> 1) - 1], inverse) : top, top};
}

/* e^-x I_nu */
INLINE order_pair i_far(order_range orders, real x) {
    real inverse = reciprocal(x);
    return times_each(square_root(inverse), orders.twice_top & 1 ? i_closed_form(orders, x)
                                                                 : i_far_fits(orders, inverse));
}

#endif
