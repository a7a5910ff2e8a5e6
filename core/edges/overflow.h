/* An infinite part of a result has its true sign, however much smaller it is than the other. A real
 * kernel has summed each part by itself. In a complex one the lesser part must stand clear of the
 * error, or a wider word must find it. identities.c has the one place where no word can. */
#ifndef BK_OVERFLOW_H
#define BK_OVERFLOW_H

#include "../forms/forms.h"

#include <float.h>

/* The caller of a triple-double kernel takes no result near the limit. */
INLINE mask overflows(bk_request request, complex f) {
    if (BK_TRIPLE) return nowhere();
    if (!BK_SOFT_BITS) return opposite(less(rough_size(f), DBL_MAX));
    return less(request.in_quad ? 16382 : 1022, binary_exponent(rough_size(f)));
}

/* A part whose error bound is under this multiple of it, in eps, still has its true sign. */
#define FOR_A_SIGN 0x1p40

INLINE mask has_sure_signs(const estimate *e, real guard) {
    real lesser = smaller(absolute(e->value.re), absolute(e->value.im));
    return less(total_of(e->error), mul(mul(FOR_A_SIGN, guard), lesser));
}

/* In a double the overflow has taken the error with it, so the sum is done again without its
 * exponential. */
OUT_OF_LINE mask settle_overflow(complex *f, bk_request request, weighed_point *p, real guard) {
    estimate e;
    estimate_form(&e, request, p, false);
    magnitude size = exponential(p->left_out);
    *f = scale(mul(size.fraction, e.value), size.power);
    return both(stands(&e, guard), has_sure_signs(&e, guard));
}

/* One huge term may have overflowed where their sum would not. */
INLINE mask has_two_huge_terms(const weighed_point *p) {
    if (!p->at.need.k || !p->at.need.i) return nowhere();
    return less(500, smaller(p->k.power, p->i.power));
}

/* Up to the order 1e12, the widest word finds every sign that the manual promises. Beyond that, it
 * declines an overflow whose smaller part is only rounding. */
INLINE mask widest_has_signs(bk_request request, const estimate *e, const order *o) {
    real lesser = smaller(absolute(e->value.re), absolute(e->value.im));
    mask is_noise =
        both(less(0, lesser), less(lesser, mul(mul(0x1p-240, o->nu), total_of(e->error))));
    return opposite(both(both(is_noise, less(1e12, o->nu)), overflows(request, e->value)));
}

/* `passes` tells where the estimate has passed the error test. This returns where the signs of any
 * overflow are sure too. */
INLINE mask with_true_signs(mask passes, estimate *e, bk_request request, weighed_point *p,
                            real guard) {
    mask infinite = overflows(request, e->value);
    if (!any(infinite)) return passes;
    if (!BK_COMPLEX)
        return BK_SOFT_BITS ? passes : except(passes, both(infinite, has_two_huge_terms(p)));
    if (BK_SOFT_BITS || !bk_is_linear(request))
        return both(passes, either(opposite(infinite), has_sure_signs(e, guard)));
    complex settled;
    mask sure = settle_overflow(&settled, request, p, guard);
    e->value = choose(infinite, settled, e->value);
    return either(except(passes, infinite), both(infinite, sure));
}

#endif
