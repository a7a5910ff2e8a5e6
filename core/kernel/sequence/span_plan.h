/* Where the recurrences of a span start, and by which methods. A span is worked out by rising |nu|.
 * Most have one seed, at the lowest order, from which K walks upwards. I must walk downwards, from
 * a seed at the highest order; K then has a second seed, if it is needed too. */
#ifndef BK_SPAN_PLAN_H
#define BK_SPAN_PLAN_H

#include "../choose.h"

typedef struct {
    reduced_order lowest, highest;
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

OUT_OF_LINE void find_ends(span_ends *out, bk_request request, const word *nu, bk_span span) {
    out->lowest = reduce_order(request, *nu, (double)bk_place_in_sequence(span, 0));
    out->highest = order_beyond(&out->lowest, span, span.count - 1);
}

/* Sets p->needs_k where I has a Stokes term. */
OUT_OF_LINE void find_seed_key(real *key, place *p) {
    stage s = basis_stage(p);
    p->needs_k = needs_k_at(s, p);
    *key = key_of(s, p);
}

/* Rounding errors fade only where one solution outgrows the other quickly. Below the turning point
 * they last, and next to it they are magnified. On the imaginary axis each would also widen the
 * stretch around a zero where members are declined. */
INLINE mask errors_last(const place *low, const place *high) {
    mask upright = less(square(mul(3, low->x)), low->r2);
    mask below_turning = less(square(low->nu), mul(9, low->r2));
    mask magnified = both(less(choose(high->needs_i, 32 * 32, 128 * 128), low->r2),
                          less(low->r2, square(add(high->nu, high->nu))));
    return both(both(upright, below_turning), either(magnified, low->imaginary));
}

/* Short of its turning point J is as stable upwards as Y. And a seed has two orders already. */
INLINE mask one_seed_serves(bk_request request, bk_span span, const place *high,
                            const reduced_argument *z, mask on_axis) {
    bool reads_next = request.form != BK_VALUE && request.form != BK_LOG;
    mask steps = both(on_axis, less(0, smaller(z->w.re, z->w.im)));
    mask is_short = either(everywhere_if(span.count == 1),
                           except(everywhere_if(span.count == 2 && !reads_next), steps));
    return either(is_short, both(high->imaginary, less(add(high->nu, 1), high->y)));
}

/* It is 0 if this word declines the span, or if its ends are for different kernels. */
OUT_OF_LINE void find_span_key(real *key, bk_request request, bk_span span, const span_ends *ends,
                               const reduced_argument *z) {
    const reduced_order *lowest = &ends->lowest, *highest = &ends->highest;
    mask on_axis = FAMILY(is_on_axis, request, highest->given, z);
    mask declined = differ(on_axis, FAMILY(is_on_axis, request, lowest->given, z));
    place low = place_of(request, &lowest->base, z, on_axis);
    basis_parts parts = FAMILY(parts, request, lowest, z, low.imaginary);
    low.needs_k = parts.k, low.needs_i = parts.i;
    place high = low;
    high.nu = highest->base.nu, high.n = highest->base.n;
    declined = either(declined, is_out_of_range(request, lowest->given, &high));

    mask downwards = except(parts.i, one_seed_serves(request, span, &high, z, on_axis));
    mask compensated = either(errors_last(&low, &high), everywhere_if(!bk_is_linear(request)));
    real first, second = constant(0);
    place start = low;
    start.nu = choose(downwards, high.nu, low.nu), start.n = choose(downwards, high.n, low.n);
    start.needs_k = except(parts.k, downwards);
    find_seed_key(&first, &start);

    mask twice = both(downwards, either(parts.k, start.needs_k));
    if (any(twice)) {
        low.needs_k = everywhere_if(true), low.needs_i = nowhere();
        find_seed_key(&second, &low);
        second = choose(twice, second, 0);
    }
    second = add(second,
                 add(choose(downwards, DOWNWARDS_KEY, 0), choose(compensated, COMPENSATED_KEY, 0)));
    first = add(first, choose(on_axis, BK_REAL_KEY, 0));
    *key = choose(declined, 0, mul_add(SECOND_KEY, second, first));
}

INLINE span_plan span_plan_of(int64_t key) {
    int rest = (int)(key / SECOND_KEY);
    span_plan plan = {.first = plan_of((int)(key % SECOND_KEY)),
                      .second = plan_of(rest),
                      .downwards = rest & DOWNWARDS_KEY,
                      .compensated = USES_DD && rest & COMPENSATED_KEY};
    plan.need = (needs){.k = plan.downwards ? plan.second.needs_k : plan.first.needs_k,
                        .i = plan.first.needs_i,
                        .next = true,
                        .tails = plan.compensated,
                        .imaginary = plan.first.imaginary};
    return plan;
}

#endif
