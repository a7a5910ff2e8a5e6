/* J and Y of integer order at a positive real x. Orders 0 and 1 have series below PHASE_BORDER, and
 * a modulus and a phase beyond (DLMF 10.18). The others recur from these, except J_n below n + 1,
 * where the recurrence would be unstable and each order has its own series. */
#ifndef BK_SHORT_JY_H
#define BK_SHORT_JY_H

#include "orders.h"

/* NaN where f is within the margin of a zero, and so may have fewer than twelve digits. */
INLINE real beyond_margin(real f, real margin) {
    return choose(less(absolute(f), margin), __builtin_nan(""), f);
}

/* The margin of a sum in which a term of this size has cancelled. */
INLINE real margin_of_sum(real term) { return mul(0x1p-9, absolute(term)); }

INLINE int j_series_border(int n) { return n < 2 ? PHASE_BORDER : n + 1; }

/* About its border, which is short of the first zero, a series has only positive terms. */
INLINE real j_series(int n, real x) {
    real sum = n < 2 ? fitted(J_NEAR_FITS[n], neg(square(x)))
                     : fitted(J_HIGHER_FITS[n - 2], mul_add(neg(x), x, (n + 1) * (n + 1)));
    return times_power(sum, x, 2 * n);
}

INLINE order_pair j_near(order_range orders, real x) {
    real top = j_series(orders.twice_top >> 1, x);
    return (order_pair){orders.paired ? j_series((orders.twice_top >> 1) - 1, x) : top, top};
}

/* The only zero here is that of Y_0, where terms of 1/16 cancel. */
INLINE order_pair y_near(order_range orders, real x) {
    real log_x = rounded(log_of_sum(0, x));
    real first = singular_fit(Y, first_seed(orders), x, log_x);
    if (is_seed(orders)) return single_order(beyond_margin(first, constant(0x1p-13)));
    return recurred((order_pair){first, singular_fit(Y, 1, x, log_x)}, LIKE_J, orders, x);
}

/* J_n + i Y_n = modulus e^(i (x - (2n + 1) pi/4 + shift)), for n = 0 or 1. */
typedef struct {
    int n;
    real modulus, shift;
} modulus_and_phase;

INLINE modulus_and_phase modulus_and_phase_at(int n, real x) {
    real x2 = square(x);
    fraction size = fitted_fraction(MODULUS, n, x2), shift = fitted_fraction(PHASE, n, x2);
    return (modulus_and_phase){n, square_root(divide(size.over, mul(size.under, x))),
                               divide(shift.over, mul(shift.under, x))};
}

typedef struct {
    modulus_and_phase first, second;
} polar_seeds;

INLINE polar_seeds polar_seeds_at(order_range orders, real x) {
    modulus_and_phase first = modulus_and_phase_at(first_seed(orders), x);
    return (polar_seeds){first, is_seed(orders) ? first : modulus_and_phase_at(1, x)};
}

/* How far each function's phase, as that of a sine, lags behind x at order 0, in units of pi. */
#define J_LAG (-0.25)
#define Y_LAG 0.25

INLINE real sine_of(const modulus_and_phase *w, double lag, real x) {
    return shifted_sine(x, lag + 0.5 * w->n, w->shift);
}

/* J or Y, by its lag. The phase is exact but for the rounding of its small shift, so a seed keeps
 * its digits until very near a zero. */
INLINE order_pair jy_far(const polar_seeds *w, double lag, order_range orders, real x) {
    real sine = sine_of(&w->first, lag, x);
    if (is_seed(orders)) {
        real margin = add(margin_of_sum(w->first.shift), 0x1p-34);
        return single_order(mul(w->first.modulus, beyond_margin(sine, margin)));
    }
    order_pair f = {mul(w->first.modulus, sine),
                    mul(w->second.modulus, sine_of(&w->second, lag, x))};
    f = recurred(f, LIKE_J, orders, x);
    return orders.paired ? f : single_order(beyond_margin(f.top, margin_of_sum(f.below)));
}

#endif
