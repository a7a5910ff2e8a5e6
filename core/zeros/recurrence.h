/* A small zero needs more digits of the function than a double has, which cost a batch
 * microseconds. For J, the backward recurrence gives them sooner: a zero does not mind the unknown
 * factor that it leaves in the value and the derivative. */
#ifndef BK_ZEROS_RECURRENCE_H
#define BK_ZEROS_RECURRENCE_H

#include "phase.h"

/* The number of steps grows with x, and below order 0 the recurrence is not stable. */
static bool suits_recurrence(const zero_problem *p, stored x) {
    return p->kind.function == BESSELK_J && any(both(at_least(p->nu, 0), less(loaded(x), 100)));
}

/* From this order down to x, the share of Y in the solution falls below EPSILON / 16. */
static double starting_order(double x) { return x + (BK_SOFT_BITS ? 12.5 : 7.5) * (cbrt(x) + 0.6); }

/* DLMF 10.6.1 and 10.6.2; the spherical forms, 10.51.1 and 10.51.2, differ by the half. */
static void evaluate_by_recurrence(const zero_problem *p, stored point, stored *value,
                                   stored *derivative) {
    real x = loaded(point), head = reciprocal(x), one = constant(1);
    dd inverse = add_to_tail(to_dd(head), mul(residual(to_dd(one), x, head), head));
    dd twice_inverse = dd_add(inverse, inverse), f = to_dd(one), above = to_dd(constant(0));
    double half = p->kind.spherical ? 0.5 : 0;
    for (int n = (int)(starting_order(to_double(x)) - to_double(p->nu)) + 1; n > 0; n--) {
        dd factor = dd_mul(two_sum(p->nu, constant(n + half)), twice_inverse);
        dd below = dd_mul_add(factor, f, dd_neg(above));
        above = f;
        f = below;
    }
    *value = stored_of(rounded(f));
    *derivative = stored_of(rounded(dd_mul_add(dd_times(p->nu, inverse), f, dd_neg(above))));
}

#endif
