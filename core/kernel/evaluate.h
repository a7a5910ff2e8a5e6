/* From a plan to results: solve for the basis, and finish by the careful path or the fast one. */
#ifndef BK_EVALUATE_H
#define BK_EVALUATE_H

#include "careful.h"
#include "solve.h"

INLINE void evaluate_carefully(outcome *out, bk_request request, const bk_plan *plan,
                               prepared_order *prepared, const reduced_order *o,
                               const reduced_argument *z, needs need) {
    basis b;
    solved_point p = {need, o, z, &prepared->constants, &b};
    if (plan->method == BK_NEAR_ORIGIN) {
        finish_series(out, request, &prepared->series, &p);
        return;
    }
    solve_any(&b, prepared, plan, &o->base, z, need);
    if (BK_DUAL) clear_dnu_at_order_zero(&b, &o->base, need);
    finish_carefully(out, request, plan->method, &p);
}

/* Whether a real kernel's point is not exactly on an axis. */
INLINE mask is_off_axis(real x, real y) {
    return BK_COMPLEX ? nowhere() : less(0, smaller(absolute(x), absolute(y)));
}

INLINE outcome evaluate_point(bk_request request, bk_plan plan, const reduced_order *o,
                              const reduced_argument *z) {
    needs need = needs_of(request, plan, any(is_off_axis(z->x, z->y)));
    prepared_order prepared;
    outcome result;
    prepare(&prepared, request, plan, o, z, need);
    evaluate_carefully(&result, request, &plan, &prepared, o, z, need);
    return result;
}

#if !BK_SOFT_BITS
INLINE complex unless_declined(outcome result) {
    return (complex){choose(result.stands, result.f.re, __builtin_nan("")), result.f.im};
}
#endif

#if HAS_FAST_PATH

/* The commonest plans are for K alone. Each of these methods has a copy of the fast path in which
 * the compiler sees the method and its needs. One more copy, ANY_METHOD's, takes any plan. */
#if !IS_BUSY_KERNEL
#define EACH_METHOD_FOR_K(X)
#elif BK_COMPLEX
#define EACH_METHOD_FOR_K(X) X(BK_TEMME) X(BK_SEEDED) X(BK_LARGE_Z) X(BK_DEBYE)
#else
#define EACH_METHOD_FOR_K(X) X(BK_DEBYE)
#endif
#define ANY_METHOD BK_METHODS

PRIMITIVE bk_method copy_for(bk_plan plan) {
    return plan.needs_i || plan.imaginary ? ANY_METHOD : plan.method;
}

/* The same plan, with what this copy knows of it written as constants. */
PRIMITIVE bk_plan as_known_to(bk_method copy, bk_plan plan) {
    return copy == ANY_METHOD ? plan : (bk_plan){copy, plan.terms, .needs_k = true};
}

PRIMITIVE needs fast_needs(bk_plan plan) {
    return (needs){.k = plan.needs_k, .i = plan.needs_i, .imaginary = plan.imaginary};
}

INLINE outcome evaluate_fast(bk_method copy, bk_request request, bk_plan plan,
                             prepared_order *prepared, const reduced_order *o,
                             const reduced_argument *z) {
    basis b;
    needs need = fast_needs(plan);
    if (copy == ANY_METHOD)
        solve_any(&b, prepared, &plan, &o->base, z, need);
    else
        solve(&b, prepared, plan, &o->base, argument_for(z, need), need);
    return finish_fast(request, &(solved_point){need, o, z, &prepared->constants, &b},
                       BK_VECTOR || copy != ANY_METHOD ? &prepared->weights : NULL);
}

#endif

#endif
