/* A run of orders nu, nu + 1, ... at one argument, all of one sign: K upwards from the lowest,
 * I downwards from the highest, and the continuation applied to each pair. */
#ifndef BK_RUN_H
#define BK_RUN_H

#include "finish.h"
#include "kernels.h"
#include "map.h"
#include "solve.h"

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
INLINE bk_plan plan_for_start(bk_function function, const reduced_order *o,
                              const reduced_argument *z) {
    reduced_order positive = {o->base, nowhere(), nowhere()};
    reduced_argument right = {z->w, nowhere(), z->y};
    return plan_at(function, &positive, &right);
}

typedef struct {
    bk_plan k, i;
    needs need;
} run_plan;

INLINE run_plan plan_run(bk_function function, const run_of_orders *run,
                         const reduced_argument *z) {
    run_plan plan = {.need = {.next = true}};
    plan.need.i = function == BK_I || any(z->left);
    if (plan.need.i) plan.i = plan_for_start(BK_I, &run->highest, z);
    plan.need.k = function == BK_K || any(run->lowest.negative) || plan.i.mixed;
    if (plan.need.k) plan.k = plan_for_start(BK_K, &run->lowest, z);
    return plan;
}

/* Rounding errors neither grow nor fade below the turning point, and are magnified next to it. */
INLINE bool passes_turning_point(const run_of_orders *run, number w) {
    real r = modulus(w);
    return any(
        both(both(less(32, r), less(mul(3, re(w)), r)),
             both(less(r, mul(2, run->highest.base.nu)), less(run->lowest.base.nu, mul(1.2, r)))));
}

/* A step multiplies by less than 2^350, so values rescaled past this stay in range. */
#define RESCALE_ABOVE 0x1p100

/* Fills values[0], values[direction], ... from the two neighbours that start the recurrence. */
INLINE void fill_run(weight *values, int count, neighbours f, const recurrence *along, real j,
                     int direction, bool careful) {
    real power = constant(0);
    for (; count > 0; count--, values += direction, j = add(j, direction)) {
        real size = add(absolute(re(f.here.head)), absolute(im(f.here.head)));
        if (!BK_SOFT_BITS && any(less(RESCALE_ABOVE, size))) {
            real shift = binary_exponent(size), shrink = scale(constant(1), neg(shift));
            f = (neighbours){{mul(shrink, f.behind.head), mul(shrink, f.behind.tail)},
                             {mul(shrink, f.here.head), mul(shrink, f.here.tail)}};
            power = add(power, shift);
        }
        *values = (weight){careful ? rounded(f.here) : f.here.head, power};
        f = stepped(f, along, j, careful);
    }
}

OUT_OF_LINE void fill_either_way(weight *values, int count, neighbours f, const recurrence *along,
                                 real j, int direction, bool careful) {
    if (careful)
        fill_run(values, count, f, along, j, direction, true);
    else
        fill_run(values, count, f, along, j, direction, false);
}

OUT_OF_LINE void start_run(basis *start, bk_plan plan, const order *o, number w, needs need) {
    prepared_order prepared;
    prepare(&prepared, plan, o, need);
    solve(start, &prepared, plan, o, w, need);
}

INLINE number run_term(weight outer, weight value) {
    return weighed((weight){outer.unit, add(outer.power, value.power)}, value.unit);
}

INLINE wide rescaled(wide exponent, real power) {
    return normalised(wide_add(exponent, ln2_times(power)));
}

INLINE complex run_logarithm(bk_request request, term_pair t, weight k, weight i, order o,
                             const reduced_argument *z, needs need) {
    if (need.k) t.k.exponent = rescaled(t.k.exponent, k.power);
    if (need.i) t.i.exponent = rescaled(t.i.exponent, i.power);
    return logarithm_of_sum(request, t, &k.unit, &i.unit, &o, z, need);
}

/* out[j] is the value at the order lowest + j. */
INLINE void evaluate_run(complex *out, bk_request request, const run_plan *plan,
                         const run_of_orders *run, const reduced_argument *z) {
    const order *lowest = &run->lowest.base, *highest = &run->highest.base;
    recurrence along = recurrence_at(lowest->alpha, z->w);
    bool careful = TWO_WORDS && passes_turning_point(run, z->w);
    needs need = plan->need;
    weight k[BK_LONGEST_RUN], i[BK_LONGEST_RUN], none = {as_number(0), constant(0)};
    basis bottom = {.past = nowhere()}, top = {.past = nowhere()};
    if (need.k) {
        start_run(&bottom, plan->k, lowest, z->w, (needs){.k = true, .next = true});
        k[0] = (weight){bottom.k, constant(0)};
        fill_either_way(k + 1, run->count - 1, (neighbours){widen(bottom.k), widen(bottom.k_next)},
                        &along, add(lowest->n, 1), UPWARDS, careful);
    }
    if (need.i) {
        start_run(&top, plan->i, highest, z->w, (needs){.i = true, .next = true});
        fill_either_way(i + run->count - 1, run->count,
                        (neighbours){widen(top.i_next), widen(top.i)}, &along, highest->n,
                        DOWNWARDS, careful);
    }

    term_pair t =
        terms_of(request, &run->lowest, z, wide_neg(bottom.exponent), top.exponent, top.past, need);
    weights w = weights_of(&t, need);
    mask on_axis = i_on_imaginary_axis(request, z);
    bool left_i = request.function == BK_I && any(z->left);
    bool k_alternates = need.i && !left_i;
    for (int j = 0; j < run->count; j++) {
        weight k_j = need.k ? k[j] : none, i_j = need.i ? i[j] : none;
        if (k_alternates && j % 2) k_j.unit = neg(k_j.unit);
        if (left_i && j % 2) i_j.unit = neg(i_j.unit);
        real n = add(lowest->n, j);
        if (bk_asks_logarithm(request)) {
            out[j] = on_own_bank(
                run_logarithm(request, t, k_j, i_j, order_from_parts(n, lowest->alpha), z, need),
                z);
            continue;
        }
        number f = need.k ? run_term(w.k, k_j) : as_number(0);
        if (need.i) f = add(f, run_term(w.i, i_j));
        f = purified_by_parity(f, on_axis, n, lowest->alpha);
        out[j] = on_own_bank(in_upper_half_plane(f, z), z);
    }
}

#endif
