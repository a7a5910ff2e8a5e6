/* The method of a plan gives the basis. What depends on the order alone is prepared apart,
 * so that a batch at one order does it once. */
#ifndef BK_SOLVE_H
#define BK_SOLVE_H

#include "../families/families.h"
#include "../methods/large_z.h"
#include "../methods/middle.h"
#include "../methods/temme.h"
#include "fast.h"

#if BK_QUAD_WORD
#include "../methods/miller.h"
#else
#include "../methods/rational.h"
#endif

typedef struct {
    union {
        ascending_coefficients ascending;
        temme_coefficients temme;
        large_z_coefficients large_z;
        debye_coefficients debye;
        series_coefficients series;
#if !BK_QUAD_WORD
        rational_coefficients rational;
#endif
    };
    order_constants constants;
#if HAS_FAST_PATH
    kept_weights weights;
#endif
} prepared_order;

/* Asking for the next order changes no bit of the first, so points with and without a step off
 * their axis may share a vector. */
INLINE needs needs_of(bk_request request, bk_plan plan, bool steps) {
    return (needs){.k = plan.needs_k,
                   .i = plan.needs_i,
                   .next = steps || bk_has_dz(request) || bk_has_ratio(request) ||
                           family_of(request)->needs_next,
                   .tails = request.form == BK_LOG_RATIO,
                   .imaginary = plan.imaginary};
}

INLINE void prepare_method(prepared_order *out, bk_plan plan, const order *o, needs need) {
    switch (plan.method) {
    case BK_ASCENDING: prepare_ascending(&out->ascending, o, plan.terms, need); break;
    case BK_TEMME: prepare_temme(&out->temme, o, plan.terms, need); break;
    case BK_LARGE_Z: prepare_large_z(&out->large_z, o, plan.terms, need); break;
    case BK_DEBYE:
    case BK_DEBYE_OSCILLATORY: prepare_debye(&out->debye, o, plan.terms, need); break;
#if !BK_QUAD_WORD
    case BK_SEEDED: prepare_rational(&out->rational, o, plan.terms, need); break;
#endif
    default: break;
    }
}

/* For the arguments in z, or for any if z is null. */
INLINE void prepare(prepared_order *out, bk_request request, bk_plan plan, const reduced_order *o,
                    const reduced_argument *z, needs need) {
    if (plan.method == BK_NEAR_ORIGIN) {
        family_of(request)->prepare_series(request, &out->series, o->given);
        return;
    }
    order base = o->base; /* a copy, so that the original can stay in registers */
    prepare_method(out, plan, &base, need);
    FAMILY(prepare, request, &out->constants, o, z, need);
#if HAS_FAST_PATH
    out->weights.are_known = false;
#endif
}

INLINE void solve_from_seed(basis *out, const prepared_order *prepared, bk_plan plan,
                            const order *o, number w, needs need) {
    bool closed = plan.method == BK_HALF_INTEGER;
#if BK_QUAD_WORD
    (void)prepared;
#define FOUND_SEED miller_seed(o->alpha, w, plan.terms)
#define FOUND_IMAGINARY_SEED miller_imaginary_seed(o->alpha, times_i(as_complex(w)), plan.terms)
#else
#define FOUND_SEED rational_seed(&prepared->rational, w, plan.terms)
#define FOUND_IMAGINARY_SEED rational_imaginary_seed(&prepared->rational, re(w), plan.terms)
#endif
    if (is_imaginary(need))
        from_imaginary_seed(out, closed ? half_integer_imaginary_seed() : FOUND_IMAGINARY_SEED, o,
                            w, need);
    else
        from_seed(out, closed ? half_integer_seed() : FOUND_SEED, o, w, need);
}

INLINE void solve(basis *out, prepared_order *prepared, bk_plan plan, const order *o, number w,
                  needs need) {
    switch (plan.method) {
    case BK_ASCENDING: ascending(out, &prepared->ascending, o, w, plan.terms, need); break;
    case BK_TEMME: temme(out, &prepared->temme, o, w, plan.terms, need); break;
    case BK_LARGE_Z: large_z(out, &prepared->large_z, o, w, plan.terms, need); break;
    case BK_DEBYE:
        if (__builtin_constant_p(plan.method))
            debye(out, &prepared->debye, o, w, plan.terms, need);
        else
            debye_apart(out, &prepared->debye, o, w, plan.terms, need);
        break;
#if !BK_COMPLEX
    case BK_DEBYE_OSCILLATORY:
        debye_oscillatory(out, &prepared->debye, o, w, plan.terms, need);
        break;
#endif
    case BK_TURNING: from_debye(out, &prepared->debye, o, w, need); break;
    default: solve_from_seed(out, prepared, plan, o, w, need);
    }
}

/* One copy of the methods, for any plan. */
OUT_OF_LINE void solve_any(basis *out, prepared_order *prepared, const bk_plan *plan,
                           const order *o, const reduced_argument *z, needs need) {
    solve(out, prepared, *plan, o, argument_for(z, need), need);
}

#endif
