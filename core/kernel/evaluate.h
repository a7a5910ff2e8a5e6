/* From a plan to results: solve for the basis, and finish by the fast path or the careful one. */
#ifndef BK_EVALUATE_H
#define BK_EVALUATE_H

#include "careful.h"
#include "solve.h"

#define HAS_FAST_PATH (!BK_QUAD_WORD && !BK_DUAL)
#if HAS_FAST_PATH
#include "fast.h"
#endif

PRIMITIVE bool suits_fast_path(bk_request request) {
    return HAS_FAST_PATH && request.family == BK_CYLINDER && request.form == BK_VALUE;
}

/* The same request, in which the compiler can see that it suits the fast path. */
PRIMITIVE bk_request known_to_suit(bk_request request) {
    return (bk_request){request.function, BK_CYLINDER, BK_VALUE, request.scaled, false};
}

INLINE outcome evaluate_prepared(bk_request request, bk_plan plan, prepared_order *prepared,
                                 const reduced_order *o, const reduced_argument *z, needs need) {
    basis b;
    solved_point p = {need, o, z, &prepared->constants, &b};
    outcome careful;
    if (plan.method == BK_NEAR_ORIGIN) {
        finish_series(&careful, request, &prepared->series, &p);
        return careful;
    }
    solve(&b, prepared, plan, &o->base, argument_for(z, need), need);
#if HAS_FAST_PATH
    if (suits_fast_path(request)) {
        outcome fast = finish_fast(request, &p);
        if (__builtin_expect(all(fast.stands), 1)) return fast;
        solved_point again = p;
        finish_carefully(&careful, request, plan.method, &again);
        return (outcome){choose(fast.stands, fast.f, careful.f),
                         either(fast.stands, careful.stands)};
    }
#endif
    if (BK_DUAL) clear_dnu_at_order_zero(&b, &o->base, need);
    finish_carefully(&careful, request, plan.method, &p);
    return careful;
}

/* Whether a real kernel's point is not exactly on an axis. */
INLINE mask is_off_axis(real x, real y) {
    return BK_COMPLEX ? nowhere() : less(0, smaller(absolute(x), absolute(y)));
}

INLINE outcome evaluate_point(bk_request request, bk_plan plan, const reduced_order *o,
                              const reduced_argument *z) {
    needs need = needs_of(request, plan, any(is_off_axis(z->x, z->y)));
    prepared_order prepared;
    prepare(&prepared, request, plan, o, z, need);
    return evaluate_prepared(request, plan, &prepared, o, z, need);
}

#if !BK_SOFT_BITS
INLINE complex unless_declined(outcome result) {
    return (complex){choose(result.stands, result.f.re, __builtin_nan("")), result.f.im};
}
#endif

#endif
