/* From a plan to results: solve for the basis, and finish by the fast path or the careful one. */
#ifndef BK_EVALUATE_H
#define BK_EVALUATE_H

#include "careful.h"
#include "solve.h"

/* The plans for K alone take most calls, and each has a copy of the fast path in which the compiler
 * sees its method. X(method) stands for each. */
#define HAS_PLANS_FOR_K (HAS_FAST_PATH && IS_BUSY_KERNEL)
#define EACH_PLAN_FOR_K(X) X(BK_TEMME) X(BK_HALF_INTEGER) X(BK_SEEDED) X(BK_LARGE_Z) X(BK_DEBYE)

PRIMITIVE bool is_plan_for_k(bk_request request, needs need) {
    return HAS_PLANS_FOR_K && suits_fast_path(request) && !need.i && !need.next &&
           !is_imaginary(need);
}

#if HAS_PLANS_FOR_K
static const needs K_ALONE = {.k = true};

/* It has the bits of evaluate_prepared, and declines what the fast path does. */
INLINE outcome evaluate_k(bk_request request, bk_plan plan, prepared_order *prepared,
                          const reduced_order *o, const reduced_argument *z) {
    basis b;
    solve(&b, prepared, plan, &o->base, argument_for(z, K_ALONE), K_ALONE);
    return finish_fast(request, &(solved_point){K_ALONE, o, z, &prepared->constants, &b},
                       &prepared->weights);
}
#endif

INLINE outcome evaluate_prepared(bk_request request, bk_plan plan, prepared_order *prepared,
                                 const reduced_order *o, const reduced_argument *z, needs need) {
    basis b;
    solved_point p = {need, o, z, &prepared->constants, &b};
    outcome careful;
    if (plan.method == BK_NEAR_ORIGIN) {
        finish_series(&careful, request, &prepared->series, &p);
        return careful;
    }
    solve_any(&b, prepared, &plan, &o->base, z, need);
#if HAS_FAST_PATH
    if (suits_fast_path(request)) {
        outcome fast = finish_fast(known_to_suit(request), &p, &prepared->weights);
        if (__builtin_expect(all(fast.stands), 1)) return fast;
        finish_carefully(&careful, request, plan.method, &p);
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
