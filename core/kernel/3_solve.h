/* Runs the method of a plan. What depends on the order alone is prepared apart, so that a batch at
 * one order does it once. */
#ifndef BK_SOLVE_H
#define BK_SOLVE_H

#include "../functions/request.h"
#include "../methods/large_z.h"
#include "../methods/middle.h"
#include "../methods/temme.h"

#if BK_QUAD_WORD
#include "../methods/miller.h"
#else
#include "../methods/rational.h"
#endif

typedef union {
    ascending_terms ascending;
    temme_terms temme;
    large_z_terms large_z;
    debye_terms debye;
#if !BK_QUAD_WORD
    rational_terms rational;
#endif
} prepared_order;

/* Most calls ask for this. They get a copy of the kernel with every question of form answered. */
#define PLAIN_K ((bk_request){BESSELK_K, BESSELK_PLAIN})

INLINE bool is_plain_k(bk_request request) {
    return request.function == BESSELK_K && !request.options;
}

INLINE needs needs_of(bk_request request, bk_plan plan) {
    return (needs){.k = request.function == BESSELK_K || plan.mixed,
                   .i = request.function == BESSELK_I || (BK_COMPLEX && plan.mixed),
                   .next = bk_asks(request, BESSELK_DZ | BESSELK_RATIO)};
}

INLINE void prepare(prepared_order *out, bk_plan plan, const order *o, needs need) {
    switch (plan.method) {
    case BK_ASCENDING: prepare_ascending(&out->ascending, o, plan.terms, need); break;
    case BK_TEMME: prepare_temme(&out->temme, o, plan.terms, need); break;
    case BK_LARGE_Z: prepare_large_z(&out->large_z, o, plan.terms, need); break;
    case BK_DEBYE: prepare_debye(&out->debye, o, plan.terms, need); break;
#if !BK_QUAD_WORD
    case BK_RATIONAL: prepare_rational(&out->rational, o, plan.terms, need); break;
#endif
    default: break;
    }
}

INLINE void solve(basis *out, prepared_order *prepared, bk_plan plan, const order *o, number w,
                  needs need) {
    switch (plan.method) {
    case BK_ASCENDING: ascending(out, &prepared->ascending, o, w, plan.terms, need); break;
    case BK_TEMME: temme(out, &prepared->temme, o, w, plan.terms, need); break;
    case BK_LARGE_Z: large_z(out, &prepared->large_z, w, plan.terms, need); break;
    case BK_DEBYE: debye(out, &prepared->debye, o, w, plan.terms, need); break;
#if BK_QUAD_WORD
    case BK_TURNING: from_debye(out, &prepared->debye, o, w, need); break;
    case BK_MILLER: from_seed(out, miller_seed(o->alpha, w, plan.terms), o, w, need); break;
#else
    case BK_RATIONAL:
        from_seed(out, rational_seed(&prepared->rational, w, plan.terms), o, w, need);
        break;
#endif
    default: from_seed(out, half_integer_seed(), o, w, need);
    }
}

OUT_OF_LINE void solve_once(basis *out, bk_plan plan, const order *o, number w, needs need) {
    prepared_order prepared;
    prepare(&prepared, plan, o, need);
    solve(out, &prepared, plan, o, w, need);
}

#endif
