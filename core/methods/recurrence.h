/* The recurrence in the order, DLMF 10.29.1. It is stable upwards for K and downwards for I, and
 * in those directions both read  f_ahead = f_behind + (2 mu/w) f_here,  with mu = alpha + j.
 * For Y and J, f_behind has the other sign (DLMF 10.6.1). */
#ifndef BK_RECURRENCE_H
#define BK_RECURRENCE_H

#include "basis.h"

/* 2/w is a double-double: rounding it would shift w itself, an error that every step repeats. */
typedef struct {
    real alpha;
    dd_number two_over_w;
    real sense; /* the sign of f_behind, which only a real kernel reads */
} recurrence;

OPERATION recurrence recurrence_at(real alpha, number w, needs need) {
    number inverse = reciprocal(w);
    dd_number two_over_w = to_dd(add(inverse, inverse));
    if (USES_DD) two_over_w.tail = mul(residual(to_dd(as_number(2)), two_over_w.head, w), inverse);
    return (recurrence){alpha, two_over_w, constant(is_imaginary(need) ? -1 : 1)};
}

INLINE number inverse_of_w(const recurrence *along) { return mul(0.5, along->two_over_w.head); }

INLINE dd_number with_sense(const recurrence *along, dd_number f) {
    if (BK_COMPLEX) return f;
    if (USES_DD) return (dd_number){mul(along->sense, f.head), mul(along->sense, f.tail)};
    return (dd_number){as_number(flip_by(re(f.head), along->sense)),
                       as_number(flip_by(re(f.tail), along->sense))};
}

typedef struct {
    dd_number behind, here;
} neighbours;

/* 2 (alpha + j)/w, rounded in effect once, and without forming alpha + j, which may not be exact.
 * Without FMA the product with j is made exact by a shorter head: else the small terms would be
 * rounded alike in every step, and the errors add up. */
INLINE number step_factor(const recurrence *along, real j) {
    dd_number unit = along->two_over_w;
    if (!USES_DD) return mul(add(j, along->alpha), unit.head);
    dd_number parts = unit;
#if !BK_QUAD_WORD && !HAS_FMA
    number spread = mul(0x1p27 + 1, unit.head);
    parts.head = sub(spread, sub(spread, unit.head));
    parts.tail = add(sub(unit.head, parts.head), unit.tail);
#endif
    return mul_add(j, parts.head, mul_add(along->alpha, unit.head, mul(j, parts.tail)));
}

INLINE neighbours plain_step(neighbours f, const recurrence *along, real j) {
    number behind = with_sense(along, f.behind).head;
    return (neighbours){f.here, to_dd(mul_add(step_factor(along, j), f.here.head, behind))};
}

enum { UPWARDS = 1, DOWNWARDS = -1 };

/* The same factor as a double-double, and its change from step to step. The two heads lie on one
 * grid, so their sums are exact. */
typedef struct {
    dd_number now, change;
} running_factor;

/* From the order alpha + j, for steps that stay below the order `top`. Adding `big` and taking it
 * away again rounds a head to the grid. */
INLINE running_factor running_factor_at(const recurrence *along, real j, real top, int direction) {
    dd_number unit = along->two_over_w;
    dd mu = renormalized(((dd){j, along->alpha}));
    number big = mul(top, unit.head);
    dd_number now = add_to_tail(dd_times(mu.head, unit), mul(mu.tail, unit.head));
    number now_head = sub(add(now.head, big), big), unit_head = sub(add(unit.head, big), big);
    dd_number rise = {unit_head, add(sub(unit.head, unit_head), unit.tail)};
    return (running_factor){{now_head, add(sub(now.head, now_head), now.tail)},
                            direction == UPWARDS ? rise : dd_neg(rise)};
}

/* This step carries its rounding errors along in the tails, for five times the work. */
INLINE neighbours compensated_step(neighbours f, const recurrence *along, running_factor *factor) {
    dd_number c = factor->now;
    factor->now = (dd_number){add(c.head, factor->change.head), add(c.tail, factor->change.tail)};
    return (neighbours){f.here, dd_mul_add(c, f.here, with_sense(along, f.behind))};
}

INLINE mask has_not_arrived(real j, real to, int direction) {
    return direction == UPWARDS ? less(j, to) : less(to, j);
}

/* Moves `here` from the order alpha + from to alpha + to. A lane that has arrived waits. */
INLINE neighbours recur(neighbours f, const recurrence *along, real from, real to, int direction,
                        bool compensated) {
    mask going = has_not_arrived(from, to, direction);
    if (!any(going)) return f;
    running_factor factor;
    if (compensated) factor = running_factor_at(along, from, add(larger(from, to), 1), direction);
    real j = from;
    do {
        neighbours next =
            compensated ? compensated_step(f, along, &factor) : plain_step(f, along, j);
        f.behind.head = choose(going, next.behind.head, f.behind.head);
        f.here.head = choose(going, next.here.head, f.here.head);
        if (compensated) {
            f.behind.tail = choose(going, next.behind.tail, f.behind.tail);
            f.here.tail = choose(going, next.here.tail, f.here.tail);
        }
        j = add(j, direction);
        going = has_not_arrived(j, to, direction);
    } while (any(going));
    return f;
}

/* The same in a word that needs no tails, at the precision p. One double counts the orders. */
typedef struct {
    tapered_number behind, here;
} tapered_neighbours;

PRIMITIVE tapered_neighbours recur_in(precision p, tapered_neighbours f, const recurrence *along,
                                      tapered from, tapered to, int direction) {
    tapered_number unit = cut_number(p, as_complex(along->two_over_w.head));
    bool subtracts = !BK_COMPLEX && to_double(along->sense) < 0;
    for (tapered j = from;; j = add_in(ONE_DOUBLE, j, direction)) {
        mask going = direction == UPWARDS ? less_in_one_double(j, to) : less_in_one_double(to, j);
        if (!any(going)) return f;
        tapered mu = add_in(p, restored(ONE_DOUBLE, j), along->alpha);
        tapered_number factor = {mul_in(p, mu, unit.re), BK_COMPLEX ? mul_in(p, mu, unit.im) : mu};
        tapered_number behind = {subtracts ? neg_in(p, f.behind.re) : f.behind.re, f.behind.im};
        tapered_number ahead = number_mul_add_in(p, factor, f.here, behind, BK_COMPLEX);
        f = (tapered_neighbours){number_choose(going, f.here, f.behind),
                                 number_choose(going, ahead, f.here)};
    }
}

/* The steps of recur_in in the whole word. */
HOT OUT_OF_LINE void recur_without_tails(neighbours *f, const recurrence *along, real from, real to,
                                         int direction) {
    tapered_neighbours g = {cut_number(WHOLE_WORD, as_complex(f->behind.head)),
                            cut_number(WHOLE_WORD, as_complex(f->here.head))};
    g = recur_in(WHOLE_WORD, g, along, cut(ONE_DOUBLE, from), cut(ONE_DOUBLE, to), direction);
    f->behind.head = as_number(restored_number(WHOLE_WORD, g.behind));
    f->here.head = as_number(restored_number(WHOLE_WORD, g.here));
}

/* Plain steps as far as the order alpha + change, and compensated ones from there. */
INLINE neighbours recur_then_compensated(neighbours f, const recurrence *along, real from,
                                         real change, real to, int direction) {
    if (!USES_DD) {
        recur_without_tails(&f, along, from, to, direction);
        return f;
    }
    f = recur(f, along, from, change, direction, false);
    return recur(f, along, change, to, direction, true);
}

/* The two orders of a solution, from multiples of them. */
OPERATION void set_orders(solution *out, number factor, dd_number here, dd_number next,
                          needs need) {
    if (!need.tails) {
        out->here = mul(factor, rounded(here));
        if (need.next) out->next = mul(factor, rounded(next));
        return;
    }
    here = renormalized(dd_mul(to_dd(factor), here));
    next = renormalized(dd_mul(to_dd(factor), next));
    *out = (solution){here.head, next.head, here.tail, next.tail, out->amplitude};
}

INLINE dd_number dd_here(const solution *f) { return (dd_number){f->here, f->here_tail}; }
INLINE dd_number dd_next(const solution *f) { return (dd_number){f->next, f->next_tail}; }

#endif
