/* A recurrence that records every order that it passes, and keeps their binary exponent apart. */
#ifndef BK_STEPS_H
#define BK_STEPS_H

#include "../../methods/recurrence.h"
#include "../kernels.h"

/* The state of a recurrence: a pair of orders, whose values are f 2^power. */
typedef struct {
    neighbours f;
    real n; /* of the order at f.here */
    real amplitude, power;
    real growth;           /* 2^power, or Inf */
    running_factor factor; /* for compensated steps */
} recurrence_state;

/* What the steps of a recurrence share. */
typedef struct {
    const recurrence *along;
    int direction;
    bool compensated;
    bool keeps_tails; /* in its records */
    bool oscillates;
} step_rule;

/* What is kept of each order. The values are f 2^power, and `growth` is 2^power or Inf. */
typedef struct {
    solution f;
    real power, growth;
} record;

/* From a solution at the orders alpha + n and alpha + n + 1. */
INLINE void begin_recurrence(recurrence_state *w, const step_rule *g, const solution *f, real n) {
    dd_number lower = g->compensated ? dd_here(f) : to_dd(f->here);
    dd_number upper = g->compensated ? dd_next(f) : to_dd(f->next);
    bool upwards = g->direction == UPWARDS;
    w->f = upwards ? (neighbours){lower, upper} : (neighbours){upper, lower};
    w->n = upwards ? add(n, 1) : n;
    w->amplitude = f->amplitude, w->power = constant(0), w->growth = constant(1);
    if (USES_DD && g->compensated)
        w->factor = running_factor_at(g->along, w->n, add(n, 2 * BK_LONGEST_SPAN), g->direction);
}

/* A step multiplies by less than 2^SHRINKAGE, so values below 2^480 leave room for a step and a
 * weight. */
enum { SHRINKAGE = 380 };
INLINE mask is_overgrown(real size) { return BK_SOFT_BITS ? nowhere() : less(0x1p480, size); }

INLINE dd_number dd_shrunk(dd_number f, real by) {
    return (dd_number){mul(by, f.head), mul(by, f.tail)};
}

INLINE recurrence_state rescaled(recurrence_state w, mask lanes) {
    real by = choose(lanes, __builtin_ldexp(1, -SHRINKAGE), 1);
    return (recurrence_state){{dd_shrunk(w.f.behind, by), dd_shrunk(w.f.here, by)},
                              w.n,
                              mul(by, w.amplitude),
                              add(w.power, choose(lanes, SHRINKAGE, 0)),
                              divide(w.growth, by),
                              w.factor};
}

/* Each recurrence goes the way that its function grows or oscillates. So its errors are small
 * beside the largest value that it has passed, which it takes for the amplitude. */
HOT INLINE void record_steps(record *records, int count, recurrence_state *standing,
                             const step_rule *given, int direction, bool compensated) {
    recurrence_state w = *standing;
    step_rule g = *given;
    recurrence along = *g.along;
    for (int step = 0; step < count; step++) {
        mask overgrown = is_overgrown(rough_size(w.f.here.head));
        if (__builtin_expect(any(overgrown), 0)) w = rescaled(w, overgrown);
        if (g.oscillates) w.amplitude = larger(w.amplitude, rough_size(w.f.behind.head));

        record *r = &records[direction == UPWARDS ? step : count - 1 - step];
        dd_number here = direction == UPWARDS ? w.f.behind : w.f.here;
        dd_number next = direction == UPWARDS ? w.f.here : w.f.behind;
        r->f.here = compensated ? rounded(here) : here.head;
        r->f.next = compensated ? rounded(next) : next.head;
        r->f.amplitude = w.amplitude, r->power = w.power, r->growth = w.growth;
        if (g.keeps_tails) {
            r->f.here_tail = add(sub(here.head, r->f.here), here.tail);
            r->f.next_tail = add(sub(next.head, r->f.next), next.tail);
        }

        if (compensated) {
            w.f = compensated_step(w.f, &along, &w.factor);
        } else {
            w.f = plain_step(w.f, &along, w.n);
            w.n = add(w.n, direction);
        }
    }
    *standing = w;
}

/* Passes `count` orders. Their records are by rising order, whichever way it goes. */
OUT_OF_LINE void take_steps(record *records, int count, recurrence_state *w, const step_rule *g) {
    int direction = g->direction;
    if (!IS_BUSY_KERNEL)
        record_steps(records, count, w, g, direction, USES_DD && g->compensated);
    else if (g->compensated && !BK_COMPLEX && direction == UPWARDS)
        record_steps(records, count, w, g, UPWARDS, true);
    else if (g->compensated)
        record_steps(records, count, w, g, direction, true);
    else if (direction == UPWARDS)
        record_steps(records, count, w, g, UPWARDS, false);
    else
        record_steps(records, count, w, g, DOWNWARDS, false);
}

#endif
