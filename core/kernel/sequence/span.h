/* A run of orders nu, nu + 1, ... at one argument, all of one sign: K upwards from the lowest,
 * I downwards from the highest, and the continuation applied to each pair. */
#ifndef BK_RUN_H
#define BK_RUN_H

#include "../2_choose.h"
#include "../3_solve.h"
#include "../4_combine.h"
#include "../kernels.h"
#include "walk.h"

/* The run, mirrored if its orders are negative so that they rise from `lowest`. */
typedef struct {
    reduced_order lowest, highest;
    int count;
} run_of_orders;

INLINE run_of_orders run_from(word nu, bk_span span) {
    order given = order_of(real_of_word(nu));
    real first = add(given.n, (double)span.offset), last = add(first, span.count - 1);
    mask negative = everywhere_if(span.negative);
    if (!span.negative)
        return (run_of_orders){{order_from_parts(first, given.alpha), negative, nowhere()},
                               {order_from_parts(last, given.alpha), negative, nowhere()},
                               span.count};
    return (run_of_orders){{order_from_parts(neg(last), neg(given.alpha)), negative, nowhere()},
                           {order_from_parts(neg(first), neg(given.alpha)), negative, nowhere()},
                           span.count};
}

/* K alone, or I alone with its Stokes term, as a plan at the right of the plane has them. */
INLINE bk_plan plan_for_start(besselk_function function, const reduced_order *o,
                              const reduced_argument *z) {
    reduced_order positive = {o->base, nowhere(), nowhere()};
    reduced_argument right = {z->w, nowhere(), z->y};
    return plan_at(function, &positive, &right);
}

typedef struct {
    bk_plan k, i;
    needs need;
} run_plan;

INLINE run_plan plan_run(besselk_function function, const run_of_orders *run,
                         const reduced_argument *z) {
    run_plan plan = {.need = {.next = true}};
    plan.need.i = function == BESSELK_I || any(z->left);
    if (plan.need.i) plan.i = plan_for_start(BESSELK_I, &run->highest, z);
    plan.need.k = function == BESSELK_K || any(run->lowest.negative) || plan.i.mixed;
    if (plan.need.k) plan.k = plan_for_start(BESSELK_K, &run->lowest, z);
    return plan;
}

/* Rounding errors neither grow nor fade below the turning point, and are magnified next to it. */
INLINE bool passes_turning_point(const run_of_orders *run, number w) {
    real r = modulus(w);
    return any(
        both(both(less(32, r), less(mul(3, re(w)), r)),
             both(less(r, mul(2, run->highest.base.nu)), less(run->lowest.base.nu, mul(1.2, r)))));
}

/* Where a run's values go, by rising |nu|, and in hardware what their sizes have been. */
typedef struct {
    char *first;
    ptrdiff_t step; /* in bytes */
    real least, total;
} outlet;

INLINE outlet outlet_at(void *first, ptrdiff_t direction) {
    return (outlet){first, direction * (ptrdiff_t)sizeof(complex), constant(1), constant(0)};
}

INLINE void put(outlet *out, int j, complex f) {
    memcpy(out->first + j * out->step, &f.re, sizeof f.re);
    memcpy(out->first + j * out->step + sizeof f.re, &f.im, sizeof f.im);
    if (BK_SOFT_BITS) return;
    real size = add(absolute(f.re), absolute(f.im));
    out->least = smaller(out->least, size);
    out->total = add(out->total, size);
}

INLINE wide rescaled(wide exponent, real power) {
    return normalised(wide_add(exponent, ln2_times(power)));
}

/* The logarithm of each sum, from the terms' bare factors. */
OUT_OF_LINE void run_logarithms(outlet *out, bk_request request, const term_pair *t, walk k_walk,
                                walk i_walk, const run_of_orders *run, const reduced_argument *z,
                                needs need) {
    weight k[BK_LONGEST_RUN], i[BK_LONGEST_RUN];
    if (need.k) record_walk(k, &k_walk);
    if (need.i) record_walk(i, &i_walk);
    for (int j = 0; j < run->count; j++) {
        term_pair member = *t;
        if (need.k) member.k.exponent = rescaled(t->k.exponent, k[j].power);
        if (need.i) member.i.exponent = rescaled(t->i.exponent, i[j].power);
        order o = order_from_parts(add(run->lowest.base.n, j), run->lowest.base.alpha);
        put(out, j,
            on_own_bank(logarithm_of_sum(request, member, &k[j].unit, &i[j].unit, &o, z, need), z));
    }
}

/* The recurrence is linear, so each term's weight goes in once, at its start. */
INLINE void run_values(outlet *out, bk_request request, const term_pair *t, walk k_walk,
                       walk i_walk, const run_of_orders *run, const reduced_argument *z,
                       needs need) {
    weights w = weights_of(t, need);
    number sums[BK_LONGEST_RUN];
    if (need.k) sum_walk(sums, &k_walk, w.k, false);
    if (need.i) sum_walk(sums, &i_walk, w.i, need.k);

    mask on_axis = i_on_imaginary_axis(request, z);
    const order *lowest = &run->lowest.base;
    for (int j = 0; any(on_axis) && j < run->count; j++)
        sums[j] = purified_by_parity(sums[j], on_axis, add(lowest->n, j), lowest->alpha);
    /* Copies stay in registers, where the stores could alias the originals. */
    outlet filling = *out;
    reduced_argument at = *z;
    for (int j = 0, count = run->count; j < count; j++)
        put(&filling, j, on_own_bank(in_upper_half_plane(sums[j], &at), &at));
    *out = filling;
}

INLINE void evaluate_run(outlet *out, bk_request request, const run_plan *plan,
                         const run_of_orders *run, const reduced_argument *z) {
    const order *lowest = &run->lowest.base, *highest = &run->highest.base;
    needs need = plan->need;
    walk k = {.along = recurrence_at(lowest->alpha, z->w),
              .count = run->count,
              .careful = TWO_WORDS && passes_turning_point(run, z->w)},
         i = k;
    basis bottom, top;
    bottom.exponent = top.exponent = widen(as_number(0));
    top.past = nowhere();
    /* In the continuation, e^(i pi nu) and sin(pi nu) change sign from each order to the next. */
    bool left_i = request.function == BESSELK_I && any(z->left);
    if (need.k) {
        solve_once(&bottom, plan->k, lowest, z->w, (needs){.k = true, .next = true});
        begin_walk(&k, UPWARDS, lowest->n, bottom.k, bottom.k_next, need.i && !left_i);
    }
    if (need.i) {
        solve_once(&top, plan->i, highest, z->w, (needs){.i = true, .next = true});
        begin_walk(&i, DOWNWARDS, highest->n, top.i, top.i_next, left_i);
    }
    term_pair t =
        terms_of(request, &run->lowest, z, wide_neg(bottom.exponent), top.exponent, top.past, need);
    if (bk_asks_logarithm(request))
        run_logarithms(out, request, &t, k, i, run, z, need);
    else
        run_values(out, request, &t, k, i, run, z, need);
}

#endif
