/* Next to a zero, a result may need more digits than a double has. A hardware kernel answers NaN
 * where it has such a doubt, and the soft kernel is then asked. */
#ifndef BK_DOUBTS_H
#define BK_DOUBTS_H

#include "weights.h"

INLINE complex doubted(mask doubt, complex f) {
    return BK_SOFT_BITS ? f : (complex){choose(doubt, __builtin_nan(""), f.re), f.im};
}

/* On the cut each part is promised by itself, and Im K = -(sin(pi nu) K + pi I) has zeros. */
INLINE mask cancels_on_cut(const reduced_argument *z, const weights *w, number k, number sum) {
    mask on_cut = BK_SOFT_BITS ? nowhere() : equal(im(z->w), 0);
    if (!any(on_cut)) return nowhere();
    return both(on_cut, less(mul(1.5, absolute(im(sum))), absolute(im(weighed(w->k, k)))));
}

/* A logarithm's error is the relative error of the sum. */
INLINE mask cancels_in_sum(const weights *w, number k, number sum) {
    return BK_SOFT_BITS ? nowhere() : less(mul(4, norm(sum)), norm(weighed(w->k, k)));
}

INLINE mask defeats_logarithm(complex f) {
    return BK_SOFT_BITS ? nowhere()
                        : opposite(both(less(0x1p-1000, norm(f)), less(norm(f), 0x1p1000)));
}

/* For small w and an order just off a negative integer, the derivatives of I pass through zero
 * while their terms are many times I itself. */
INLINE mask derivative_may_cancel(bk_request request, const reduced_order *o,
                                  const reduced_argument *z) {
    if (BK_SOFT_BITS || request.function != BESSELK_I ||
        !bk_asks(request, BESSELK_DZ | BESSELK_DNU))
        return nowhere();
    mask off_integer = except(less(absolute(o->base.alpha), 0.125), equal(o->base.alpha, 0));
    return both(both(o->negative, off_integer), less(mul(16, norm(z->w)), square(o->base.nu)));
}

#endif
