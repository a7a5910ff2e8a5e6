/* What the short methods share: the orders that they reach, and the recurrence that takes them
 * there. An order is held doubled, as an integer. */
#ifndef BK_SHORT_ORDERS_H
#define BK_SHORT_ORDERS_H

#include "../../arith/fitted.h"

/* The highest order wanted, and whether the one below it is wanted too. */
typedef struct {
    int twice_top;
    bool paired;
} order_range;

typedef struct {
    real below, top;
} order_pair;

/* One fit of order 0 or 1 is all that is needed. */
INLINE bool is_seed(order_range orders) { return orders.twice_top <= 2 && !orders.paired; }

/* The first fit to take: the order itself, or the 0 from which the recurrence starts. */
INLINE int first_seed(order_range orders) { return is_seed(orders) ? orders.twice_top >> 1 : 0; }

INLINE order_pair single_order(real f) { return (order_pair){f, f}; }
INLINE order_pair times_each(real factor, order_pair f) {
    return (order_pair){mul(factor, f.below), mul(factor, f.top)};
}

typedef enum { LIKE_K, LIKE_I, LIKE_J } recurrence_signs;

/* Rounding 1/x once would shift x itself, an error that every step of a recurrence repeats. */
INLINE dd inverse_from(real head, real inverse, real x) {
    return (dd){head, mul(residual(to_dd(constant(1)), head, x), inverse)};
}

INLINE dd dd_reciprocal(real x) {
    real inverse = reciprocal(x);
    return inverse_from(inverse, inverse, x);
}

/* From the top order 1/2 or 1 upwards, by DLMF 10.29.1 and 10.6.1. Without FMA, the head of 1/x is
 * shortened, so that its multiples are exact. */
INLINE order_pair recurred(order_pair f, recurrence_signs signs, order_range orders, real x) {
    if (orders.twice_top <= 2) return f;
    real inverse = reciprocal(x);
    dd unit = inverse_from(HAS_FMA ? inverse : sub(mul(33, inverse), mul(32, inverse)), inverse, x);
    for (int twice = 2 - (orders.twice_top & 1); twice < orders.twice_top; twice += 2) {
        real factor = mul_add(twice, unit.head, mul(twice, unit.tail));
        f = (order_pair){f.top, mul_add(signs == LIKE_I ? neg(factor) : factor, f.top,
                                        signs == LIKE_J ? neg(f.below) : f.below)};
    }
    return f;
}

/* f x^nu, for the series of I and J. */
INLINE real times_power(real f, real x, int twice_order) {
    if (twice_order == 0) return f;
    real power = twice_order & 1 ? square_root(x) : x;
    for (int twice = 2 - (twice_order & 1); twice < twice_order; twice += 2) power = mul(power, x);
    return mul(f, power);
}

/* K or Y of order n = 0 or 1 near the origin, DLMF 10.31.1 and 10.8.1. */
INLINE real singular_series(const double *a, const double *b, int degree, double pole, int n,
                            real x, real log_x) {
    real x2 = square(x);
    real sum = mul_add(log_x, fitted_polynomial(a, degree, x2), fitted_polynomial(b, degree, x2));
    return n ? mul_add(x, sum, divide(pole, x)) : sum;
}

#define singular_fit(name, n, x, log_x)                                                            \
    singular_series(name##_NEAR_FITS[n][0], name##_NEAR_FITS[n][1],                                \
                    COUNT_OF(name##_NEAR_FITS[n][0]) - 1, name##_POLE, n, x, log_x)

#endif
