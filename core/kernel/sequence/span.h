/* A span of a sequence: orders nu, nu + 1, ... at one argument, all of one sign. K goes upwards
 * from the lowest, I downwards from the highest, and each pair is weighed as a single point is. */
#ifndef BK_SPAN_H
#define BK_SPAN_H

#include "../choose.h"
#include "../evaluate.h"
#include "../kernels.h"
#include "walk.h"

enum { FOR_A_MEMBER = 64 };

/* The span, mirrored if its orders are negative so that they rise from `lowest`. */
typedef struct {
    bk_request request;
    reduced_order lowest, highest;
    reduced_argument z;
    int count;
    bk_plan k_plan, i_plan;
    needs need;
} planned_span;

/* K alone, or I alone with its Stokes term. */
OUT_OF_LINE bk_plan plan_for_start(const planned_span *s, bool of_i) {
    const reduced_order *o = of_i ? &s->highest : &s->lowest;
    bk_request plain = {s->request.function, s->request.family, BK_VALUE, false, false};
    place p = place_of(plain, &o->base, &s->z, everywhere_if(!BK_COMPLEX));
    p.needs_k = everywhere_if(!of_i), p.needs_i = everywhere_if(of_i);
    return plan_of((int)to_double(key_of(stage_at(plain, o->given, &s->z, &p), &p)));
}

INLINE planned_span plan_span(bk_request request, word nu, bk_span span, word x, word y) {
    planned_span s = {.request = request, .z = reduce_argument(request, x, y), .count = span.count};
    for (int end = 0; end < 2; end++)
        *(end ? &s.highest : &s.lowest) =
            reduce_order(request, nu, (double)bk_place_in_sequence(span, end * (span.count - 1)));
    s.need.imaginary = !BK_COMPLEX && any(less(s.z.w.re, s.z.w.im));
    sector where = sector_of(request, &s.lowest, &s.z, everywhere_if(s.need.imaginary));
    bool mixed = any(function_needs_both(request, &where)),
         recessive = traits_of(request)->recessive;
    s.need.i = recessive || mixed;
    if (s.need.i) s.i_plan = plan_for_start(&s, true);
    s.need.k = !recessive || mixed || s.i_plan.needs_k;
    if (s.need.k) s.k_plan = plan_for_start(&s, false);
    return s;
}

/* Rounding errors fade only where one solution outgrows the other quickly. Below the turning point
 * they last, and next to it they are magnified. */
INLINE bool needs_care(const planned_span *s) {
    if (!USES_DD) return false;
    real r = modulus(s->z.w);
    mask upright = less(mul(3, s->z.w.re), r), lasting = less(s->lowest.base.nu, mul(3, r));
    mask turning = both(less(32, r), less(r, mul(2, s->highest.base.nu)));
    return any(both(both(upright, lasting), either(turning, everywhere_if(s->need.imaginary))));
}

/* One term has its zeros on the imaginary axis, and cancels within some |w|^(1/3) of it. */
INLINE bool may_cancel(const planned_span *s) {
    complex w = s->z.w;
    mask waves = both(less(s->lowest.base.nu, w.im), less(mul(mul(8, w.re), square(w.re)), w.im));
    return (s->need.k && s->need.i) || (any(waves) && (s->need.i || s->need.imaginary));
}

/* Where the values go, by rising |nu|: as pairs of doubles, with NaN for a doubt, or as outcomes.
 */
typedef struct {
    char *first;
    ptrdiff_t step;    /* in bytes */
    real least, total; /* of their sizes, in hardware */
} outlet;

INLINE outlet outlet_at(void *first, ptrdiff_t direction) {
    ptrdiff_t size = BK_SOFT_BITS ? sizeof(outcome) : sizeof(bk_pair);
    return (outlet){first, direction * size, constant(1), constant(0)};
}

INLINE void put(outlet *out, int j, outcome member) {
#if BK_SOFT_BITS
    memcpy(out->first + j * out->step, &member, sizeof member);
#else
    complex f = unless_declined(member);
    bk_pair pair = {to_double(f.re), to_double(f.im)};
    memcpy(out->first + j * out->step, &pair, sizeof pair);
    out->least = smaller(out->least, rough_size(f));
    out->total = add(out->total, rough_size(f));
#endif
}

typedef struct {
    walk k, i;
    term_pair lowest;
    bk_method method; /* for what its exponent costs */
} started_span;

INLINE void set_member(term *t, solution *f, const walk *w, const recorded *record, int j) {
    t->weight = mul(t->weight, w->turns[j & 3]);
    t->exponent = renormalized(dd_add_real(t->exponent, ln2_times(record->power)));
    f->here = record->f.value, f->amplitude = record->f.size;
}

/* Each member through the last two steps, as logarithms and overflows must go. */
OUT_OF_LINE void finish_members(outlet *out, const planned_span *s, const started_span *start) {
    recorded k[BK_LONGEST_SPAN], i[BK_LONGEST_SPAN];
    if (s->need.k) record_walk(k, &start->k);
    if (s->need.i) record_walk(i, &start->i);
    basis b;
    weighed_point p = {.at = {s->need, &s->highest, &s->z, NULL, &b}, .method = start->method};
    for (int j = 0; j < s->count; j++) {
        p.terms = start->lowest;
        if (s->need.k) set_member(&p.terms.k, &b.k, &start->k, &k[j], j);
        if (s->need.i) set_member(&p.terms.i, &b.i, &start->i, &i[j], j);
        outcome member;
        finish_form(&member, s->request, &p, FOR_A_MEMBER);
        put(out, j, member);
    }
}

/* The exponentials are the same for every member. False if one overflows off the axes. */
OUT_OF_LINE bool sum_members(outlet *out, const planned_span *s, const started_span *start) {
    weighed_point w = {.at = {s->need, &s->highest, &s->z, NULL, NULL}, .terms = start->lowest};
    set_multipliers(&w, true);
    bounded_complex sums[BK_LONGEST_SPAN];

    bool checked = may_cancel(s) || start->k.compensated;
    if (checked) {
        for (int j = 0; j < s->count; j++)
            sums[j] = (bounded_complex){nothing(), sizes_of(nothing())};
        if (s->need.k) add_walk(sums, &start->k, w.k);
        if (s->need.i) add_walk(sums, &start->i, w.i);
    } else {
        store_walk(sums, s->need.k ? &start->k : &start->i, s->need.k ? w.k : w.i);
    }
    /* The sizes of a sum's two terms are greatest at its ends. */
    if (BK_COMPLEX && any(either(overflows(s->request, sums[0].value),
                                 overflows(s->request, sums[s->count - 1].value))))
        return false;

    /* Copies stay in registers, where the stores could alias the originals. */
    outlet filling = *out;
    reduced_argument z = s->z;
    w.at.z = &z;
    real guard = guard_of(s->request, start->method, &s->highest, &z);
    for (int j = 0, count = s->count; j < count; j++) {
        estimate e = value_estimate(s->request, sums[j], &w.at);
        e.tolerance = smaller(e.tolerance, FOR_A_MEMBER);
        put(&filling, j,
            (outcome){at_own_point(e.value, &z),
                      checked ? stands(&e, guard) : everywhere_if(true)});
    }
    *out = filling;
    return true;
}

OUT_OF_LINE void start_span(started_span *start, const planned_span *s) {
    number w = argument_for(&s->z, s->need);
    start->k = (walk){.along = recurrence_at(s->lowest.base.alpha, w, s->need),
                      .count = s->count,
                      .compensated = needs_care(s)};
    start->i = start->k;
    start->method = BK_LARGE_Z;
    basis b;
    order_constants constants;
    solved_point p = {s->need, &s->lowest, &s->z, &constants, &b};
    complex outward = outward_unit(s->request, &p);
    struct {
        dd_number k, i;
    } e = {to_dd(as_number(0)), to_dd(as_number(0))};
    for (int of_i = !s->need.k; of_i <= s->need.i; of_i++) {
        const order *o = of_i ? &s->highest.base : &s->lowest.base;
        bk_plan plan = of_i ? s->i_plan : s->k_plan;
        needs alone = {.k = !of_i,
                       .i = of_i,
                       .next = true,
                       .tails = start->k.compensated,
                       .imaginary = s->need.imaginary};
        prepared_order prepared;
        prepare_method(&prepared, plan, o, alone);
        solve(&b, &prepared, plan, o, w, alone);
        if (plan.method != BK_LARGE_Z) start->method = plan.method;
        *(of_i ? &e.i : &e.k) = of_i ? b.exponent : dd_neg(b.exponent);
        begin_walk(of_i ? &start->i : &start->k, of_i ? DOWNWARDS : UPWARDS, o->n,
                   of_i ? &b.i : &b.k, mul(sign_in_g(of_i, s->need), outward));
    }
    if (!s->need.i) b.past_stokes = nowhere();
    FAMILY(prepare, s->request, &constants, &s->lowest, &s->z, s->need);
    weigh(s->request, &start->lowest, &p, &e.k, &e.i);
}

INLINE void evaluate_span(outlet *out, const planned_span *s) {
    started_span start;
    start_span(&start, s);
    if (s->request.form == BK_LOG || !sum_members(out, s, &start)) finish_members(out, s, &start);
}

#endif
