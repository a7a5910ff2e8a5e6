/* A span of a sequence: the orders nu, nu + 1, ... at one argument in each lane. The methods give
 * the seeds, the family weighs the lowest order, and K and I recur from there. */
#ifndef BK_SPAN_H
#define BK_SPAN_H

#include "members.h"

/* What depends on the orders alone, so that a table at one order does it once. */
typedef struct {
    bk_request request;
    bk_span span;
    span_plan plan;
    span_ends ends;
    prepared_order order; /* two seeds take turns in it */
} prepared_span;

INLINE needs needs_of_seed(const span_plan *plan, bool is_second) {
    needs need = plan->need;
    if (plan->downwards) need.k = is_second, need.i = !is_second;
    return need;
}

INLINE const order *order_of_seed(const prepared_span *s, bool is_second) {
    return s->plan.downwards && !is_second ? &s->ends.highest : &s->ends.lowest.base;
}

INLINE int second_seeds(const span_plan *plan) { return plan->downwards && plan->need.k; }

OUT_OF_LINE void prepare_seed(prepared_span *s, bool is_second) {
    prepare_method(&s->order, is_second ? s->plan.second : s->plan.first,
                   order_of_seed(s, is_second), needs_of_seed(&s->plan, is_second));
}

/* For the arguments in z, or for any if z is null. */
INLINE void prepare_span(prepared_span *s, const reduced_argument *z) {
    if (!second_seeds(&s->plan)) prepare_seed(s, false);
    FAMILY(prepare, s->request, &s->order.constants, &s->ends.lowest, z, s->plan.need);
}

/* The basis holds K at the lowest order, and I at that of its own seed, with its exponent. */
OUT_OF_LINE void find_seeds(basis *out, dd_number *k_exponent, prepared_span *s,
                            const reduced_argument *z) {
    basis of_k;
    for (int second = 0; second <= second_seeds(&s->plan); second++) {
        basis *b = second ? &of_k : out;
        if (second_seeds(&s->plan)) prepare_seed(s, second);
        solve_any(b, &s->order, second ? &s->plan.second : &s->plan.first, order_of_seed(s, second),
                  z, needs_of_seed(&s->plan, second));
        *k_exponent = dd_neg(b->exponent);
        if (second) out->k = of_k.k;
    }
}

/* Prepares the products from which members.h forms values and derivatives. */
INLINE void weigh_linear(weighed_span *s, number inverse) {
    const solved_point *at = &s->lowest.at;
    set_multipliers(&s->lowest, true);
    s->guard = mul(s->leeway, guard_of(s->request, s->lowest.method, at->o, at->z));
    s->inverse = inverse;
    s->lead = s->request.family == BK_SPHERICAL ? less_half(at->o).nu : at->o->base.nu;
    for (int of_i = !at->need.k; of_i <= at->need.i; of_i++) {
        complex unit = of_i ? s->lowest.i.fraction : s->lowest.k.fraction;
        if (IS_BUSY_KERNEL) {
            real power = of_i ? s->lowest.i.power : s->lowest.k.power;
            s->sizes[of_i] =
                choose(less(absolute(power), 1000), scale(constant(1), power), __builtin_nan(""));
        }
        if (s->request.form == BK_DZ) unit = mul(unit, dw_by_dz(s->request, at));
        for (int j = 0; j < 4 && j < s->span.count; j++)
            s->fractions[of_i][j] = j ? mul(unit, s->turns[of_i][j]) : unit;
    }
}

/* The powers of i by which the weights change from one order to the next. */
INLINE void set_turns(weighed_span *s) {
    needs need = s->lowest.at.need;
    complex outward = outward_unit(s->request, &s->lowest.at);
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        complex *turns = s->turns[of_i];
        turns[0] = unity();
        turns[1] = sign_in_g(of_i, need) < 0 ? neg(outward) : outward;
        for (int j = 2; j < 4 && j < s->span.count; j++) turns[j] = mul(turns[j - 1], turns[1]);
    }
}

INLINE void place_tile(tile *t, bk_span span, int index) {
    t->first = index * TILE;
    t->count = span.count - t->first < TILE ? span.count - t->first : TILE;
}

/* Where K and I recur in opposite ways, I goes first, and marks its place at the top of each tile.
 * It then recurs through each tile again as K reaches it. */
OUT_OF_LINE void recur_through_span(destination *out, const weighed_span *s,
                                    const prepared_span *prepared, const recurrence *along) {
    const basis *b = s->lowest.at.b;
    needs need = s->lowest.at.need;
    int last = (s->span.count - 1) / TILE, i_way = prepared->plan.downwards ? DOWNWARDS : UPWARDS;
    step_rule rules[2];
    recurrence_state states[2], marks[BK_LONGEST_SPAN / TILE], *i = &states[true];
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        step_rule *g = &rules[of_i];
        g->along = along, g->direction = of_i ? i_way : UPWARDS;
        g->compensated = prepared->plan.compensated;
        g->keeps_tails = s->request.form == BK_LOG_RATIO;
        g->oscillates = BK_COMPLEX ? g->direction == DOWNWARDS : need.imaginary;
        begin_recurrence(&states[of_i], g, of_i ? &b->i : &b->k, order_of_seed(prepared, !of_i)->n);
    }

    tile t;
    bool opposed = i_way == DOWNWARDS && need.k;
    for (int index = BK_VECTOR && opposed ? last : 0; index > 0; index--) {
        marks[index] = *i;
        place_tile(&t, s->span, index);
        take_steps(t.of[true], t.count, i, &rules[true]);
    }
    for (int done = 0; done <= last; done++) {
        place_tile(&t, s->span, need.k || i_way == UPWARDS ? done : last - done);
        if (need.k) take_steps(t.of[false], t.count, &states[false], &rules[false]);
        if (need.i)
            take_steps(t.of[true], t.count, opposed && done ? &marks[done] : i, &rules[true]);
        finish_tile(out, s, &t);
    }
}

OUT_OF_LINE void evaluate_span(destination *out, prepared_span *prepared,
                               const reduced_argument *z) {
    const span_plan *plan = &prepared->plan;
    const reduced_order *o = &prepared->ends.lowest;
    basis b;
    dd_number k_exponent;
    find_seeds(&b, &k_exponent, prepared, z);

    weighed_span s;
    s.request = prepared->request, s.span = prepared->span;
    s.leeway = plan->compensated ? LEEWAY : 1, s.tolerance = tolerance_for(plan, s.span) / s.leeway;
    s.lowest.at = (solved_point){plan->need, o, z, &prepared->order.constants, &b};
    bool second_counts = second_seeds(plan) && plan->first.method == BK_LARGE_Z;
    s.lowest.method = second_counts ? plan->second.method : plan->first.method;
    weigh(s.request, &s.lowest.terms, &s.lowest.at, &k_exponent, &b.exponent);
    set_turns(&s);
    recurrence along = recurrence_at(o->base.alpha, argument_for(z, plan->need), plan->need);
    if (bk_is_linear(s.request)) weigh_linear(&s, inverse_of_w(&along));
    recur_through_span(out, &s, prepared, &along);
}

/* For one point, in all the lanes. False if the span is not this kernel's. */
INLINE bool plan_span(prepared_span *s, bk_request request, word nu, bk_span span,
                      const reduced_argument *z) {
    s->request = request, s->span = span;
    find_ends(&s->ends, request, nu, span);
    int64_t key = (int64_t)to_double(span_key(request, span, &s->ends, z));
    set_span_plan(&s->plan, key);
    return key != 0 && ((key & BK_REAL_KEY) == 0) == BK_COMPLEX;
}

#endif
