/* Where the recurrences of a span start, and by which methods. A span is worked out by rising |nu|.
 * Most have one seed, at the lowest order, from which K recurs upwards. I must recur downwards,
 * from a seed at the highest order; K then has a second seed, if it is needed too. */
#ifndef BK_SPAN_PLAN_H
#define BK_SPAN_PLAN_H

#include "../choose.h"
#include "../fast.h"

typedef struct {
    reduced_order lowest;
    order highest;
} span_ends;

/* Points of one plan run through the same instructions. */
typedef struct {
    bk_plan first, second;
    needs need;
    bool downwards, compensated;
} span_plan;

/* A span's key is that of its first seed, plus SECOND_KEY times that of its second and these. */
enum { DOWNWARDS_KEY = 1, COMPENSATED_KEY = 2, SECOND_KEY = BK_SECOND_KEY << BK_QUAD_WORD };
_Static_assert(ONLY_STAGE(BK_METHODS) * BK_TIER_KEY <= SECOND_KEY, "the two keys do not overlap");

/* The order that is `steps` further from 0. */
INLINE reduced_order order_beyond(const reduced_order *o, bk_span span, int steps) {
    reduced_order beyond = *o;
    beyond.given = add(o->given, span.negative ? -steps : steps);
    beyond.base = order_from_parts(add(o->base.n, steps), o->base.alpha);
    return beyond;
}

/* Field by field: a copy of the whole would wait for the stores of its parts. */
INLINE void find_ends(span_ends *out, bk_request request, word nu, bk_span span) {
    reduced_order o = reduce_order(request, nu, (double)bk_place_in_sequence(span, 0));
    reduced_order *to = &out->lowest;
    to->given = o.given, to->alpha = o.alpha;
    to->negative = o.negative, to->below_basis = o.below_basis;
    to->base.nu = o.base.nu, to->base.n = o.base.n, to->base.alpha = o.base.alpha;
    out->highest = order_from_parts(add(o.base.n, span.count - 1), o.base.alpha);
}

/* Sets p->needs_k where I has a Stokes term. */
OUT_OF_LINE void find_seed_key(real *key, place *p) {
    stage s = basis_stage(p);
    p->needs_k = needs_k_at(s, p);
    *key = key_of(s, p);
}

/* Where the steps must be compensated. Rounding errors fade only where one solution outgrows the
 * other quickly. Below the turning point they last, and next to it they are magnified. On the
 * imaginary axis each would also widen the interval around a zero in which members are declined. */
INLINE mask errors_last(const place *p, const span_ends *ends) {
    mask upright = less(square(mul(3, p->x)), p->r2);
    mask below_turning = less(square(ends->lowest.base.nu), mul(9, p->r2));
    mask magnified = both(less(choose(p->needs_i, 32 * 32, 128 * 128), p->r2),
                          less(p->r2, square(mul(2, ends->highest.nu))));
    return both(both(upright, below_turning), either(magnified, p->imaginary));
}

/* A seed has two orders, so these spans have no steps whose errors could add up. */
INLINE bool is_short(bk_span span) { return span.count <= 2; }

/* Whether I needs no seed of its own. A seed holds two orders, and short of its turning point J is
 * as stable upwards as Y. */
INLINE mask one_seed_serves(bk_request request, bk_span span, const place *high,
                            const reduced_argument *z, mask on_axis) {
    bool reads_next = request.form != BK_VALUE && request.form != BK_LOG;
    mask steps = both(on_axis, less(0, smaller(z->w.re, z->w.im)));
    mask suffices = either(everywhere_if(span.count == 1),
                           except(everywhere_if(span.count == 2 && !reads_next), steps));
    return either(suffices, both(high->imaginary, less(add(high->nu, 1), high->y)));
}

/* Where the word declines the span, or its ends are for different kernels, or all of it is for the
 * family's own series. */
OUT_OF_LINE void find_declined(mask *declined, mask *on_axis, bk_request request, bk_span span,
                               const reduced_order *lowest, const reduced_argument *z) {
    reduced_order highest = order_beyond(lowest, span, span.count - 1);
    *on_axis = FAMILY(is_on_axis, request, highest.given, z);
    place p = place_of(request, &highest.base, z, *on_axis);
    basis_parts parts = FAMILY(parts, request, lowest, z, p.imaginary);
    p.needs_k = parts.k, p.needs_i = parts.i;
    *declined = either(either(differ(*on_axis, FAMILY(is_on_axis, request, lowest->given, z)),
                              FAMILY(is_near_origin, request, highest.given, z)),
                       is_out_of_range(request, lowest->given, &p));
}

INLINE void place_at_order(place *p, mask lanes, const order *o) {
    p->nu = choose(lanes, o->nu, p->nu), p->n = choose(lanes, o->n, p->n);
}

/* The key that holds the plan of a span, or 0 where the span is declined. */
INLINE real span_key(bk_request request, bk_span span, const span_ends *ends,
                     const reduced_argument *z) {
    mask declined = nowhere(), on_axis = is_exactly_on_axis(z);
    if (!suits_fast_path(request) || !all(is_ordinary(request, &ends->highest, z, any(on_axis))))
        find_declined(&declined, &on_axis, request, span, &ends->lowest, z);
    place p = place_of(request, &ends->highest, z, on_axis);
    basis_parts parts = FAMILY(parts, request, &ends->lowest, z, p.imaginary);
    p.needs_i = parts.i;
    mask downwards = except(parts.i, one_seed_serves(request, span, &p, z, on_axis));
    mask compensated = everywhere_if(!bk_is_linear(request));
    if (!is_short(span)) compensated = either(compensated, errors_last(&p, ends));

    real first, second = constant(0);
    place_at_order(&p, opposite(downwards), &ends->lowest.base);
    p.needs_k = except(parts.k, downwards);
    find_seed_key(&first, &p);
    mask twice = both(downwards, either(parts.k, p.needs_k));
    if (any(twice)) {
        place_at_order(&p, twice, &ends->lowest.base);
        p.needs_k = everywhere_if(true), p.needs_i = nowhere();
        find_seed_key(&second, &p);
        second = choose(twice, second, 0);
    }
    real marks = add(choose(downwards, DOWNWARDS_KEY, 0), choose(compensated, COMPENSATED_KEY, 0));
    first = add(first, choose(on_axis, BK_REAL_KEY, 0));
    return choose(declined, 0, mul_add(SECOND_KEY, add(second, marks), first));
}

INLINE void set_span_plan(span_plan *plan, int64_t key) {
    int first = (int)(key & (SECOND_KEY - 1)), rest = (int)(key / SECOND_KEY);
    plan->first = plan_of(first), plan->second = plan_of(rest);
    plan->downwards = rest & DOWNWARDS_KEY;
    plan->compensated = USES_DD && rest & COMPENSATED_KEY;
    plan->need = (needs){.k = ((plan->downwards ? rest : first) & BK_K_KEY) != 0,
                         .i = (first & BK_I_KEY) != 0,
                         .next = true,
                         .tails = plan->compensated,
                         .imaginary = (first & BK_IMAGINARY_KEY) != 0};
}

#endif
