/* The principal logarithm of a result, which may be complex in a real kernel too. */
#ifndef BK_PRINCIPAL_LOG_H
#define BK_PRINCIPAL_LOG_H

#include "logarithm.h"

/* |f|^2 must be a normal number. */
OUT_OF_LINE dd_complex principal_log(complex f) {
    if (BK_COMPLEX) return complex_log(f, nowhere());
    mask is_real = equal(f.im, 0);
    dd_complex L = to_dd(f);
    if (!all(is_real)) L = complex_log(f, nowhere());
    if (!any(is_real)) return L;
    dd angle = to_dd(choose(less(f.re, 0), tabulated(&PI), 0));
    return dd_choose(is_real, dd_complex_of(real_log(absolute(f.re), nowhere()), angle), L);
}

/* log f, to its own size however near f is to 1, given f - 1 to its own size. That is NaN if it is
 * too small for a triple-double, and so must the result be. */
OUT_OF_LINE complex log_near_one(complex f, complex less_one) {
    mask near = less(rough_size(less_one), 0.5),
         tiny = opposite(less(0x1p-10, rough_size(less_one)));
    complex L = less_one;
    if (!all(tiny)) {
        f = choose(near, add(1, less_one), f);
        real power = binary_exponent(rough_size(f));
        complex lost = choose(near, divide(sub(less_one, sub(f, 1)), f), complex_of(constant(0)));
        dd_complex whole = dd_complex_of(ln2_times(power), to_dd(constant(0)));
        L = rounded(add_to_tail(dd_add(principal_log(scale(f, neg(power))), whole), lost));
    }
    if (!any(tiny)) return L;
    complex series = complex_of(constant(0));
    for (int k = GOAL_BITS / 10 + 1; k >= 2; k--) series = mul(less_one, sub(one_over(k), series));
    return choose(tiny, mul_add(neg(less_one), series, less_one), L);
}

#endif
