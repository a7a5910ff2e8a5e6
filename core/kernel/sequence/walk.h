/* A recurrence that records every order that it passes, and keeps their binary exponent apart. */
#ifndef BK_WALK_H
#define BK_WALK_H

#include "../../methods/recurrence.h"

/* It stands at a pair of orders, whose values are f 2^power. */
typedef struct {
    neighbours f;
    real n; /* of the order at f.here */
    real amplitude, power;
} walk;

/* What the steps of a walk share. */
typedef struct {
    recurrence along;
    bool compensated;
    bool keeps_tails; /* in its records */
    bool oscillates;
} gait;

typedef struct {
    solution f;
    real power;
} record;

/* From a solution at the orders alpha + n and alpha + n + 1. */
INLINE walk walk_from(const solution *f, real n, int direction, bool compensated) {
    dd_number lower = compensated ? dd_here(f) : to_dd(f->here);
    dd_number upper = compensated ? dd_next(f) : to_dd(f->next);
    if (direction == UPWARDS) return (walk){{lower, upper}, add(n, 1), f->amplitude, constant(0)};
    return (walk){{upper, lower}, n, f->amplitude, constant(0)};
}

/* A step multiplies by less than 2^SHRINKAGE. Values below 2^480 leave room for a step and a
 * weight.
 */
enum { SHRINKAGE = 380 };
INLINE mask is_overgrown(real size) { return BK_SOFT_BITS ? nowhere() : less(0x1p480, size); }

INLINE dd_number dd_shrunk(dd_number f, real by) {
    return (dd_number){mul(by, f.head), mul(by, f.tail)};
}

INLINE walk rescaled(walk w, mask lanes) {
    real by = choose(lanes, __builtin_ldexp(1, -SHRINKAGE), 1);
    return (walk){{dd_shrunk(w.f.behind, by), dd_shrunk(w.f.here, by)},
                  w.n,
                  mul(by, w.amplitude),
                  add(w.power, choose(lanes, SHRINKAGE, 0))};
}

/* Each walk goes the way that its function grows or oscillates. So its errors are small beside the
 * largest value that it has passed, which it takes for the amplitude. */
HOT INLINE void walk_in(record *records, int count, walk *standing, const gait *given,
                        int direction, bool compensated) {
    walk w = *standing;
    gait g = *given;
    for (int step = 0; step < count; step++) {
        mask overgrown = is_overgrown(rough_size(w.f.here.head));
        if (__builtin_expect(any(overgrown), 0)) w = rescaled(w, overgrown);
        if (g.oscillates) w.amplitude = larger(w.amplitude, rough_size(w.f.behind.head));

        record *r = &records[direction == UPWARDS ? step : count - 1 - step];
        dd_number here = direction == UPWARDS ? w.f.behind : w.f.here;
        dd_number next = direction == UPWARDS ? w.f.here : w.f.behind;
        r->f.here = compensated ? rounded(here) : here.head;
        r->f.next = compensated ? rounded(next) : next.head;
        r->f.amplitude = w.amplitude, r->power = w.power;
        if (g.keeps_tails) {
            r->f.here_tail = add(sub(here.head, r->f.here), here.tail);
            r->f.next_tail = add(sub(next.head, r->f.next), next.tail);
        }

        w.f = stepped(w.f, &g.along, w.n, compensated);
        w.n = add(w.n, direction);
    }
    *standing = w;
}

/* Passes `count` orders. Their records are by rising order, whichever way it goes. */
OUT_OF_LINE void take_steps(record *records, int count, walk *w, const gait *g, int direction) {
    if (!IS_BUSY_KERNEL)
        walk_in(records, count, w, g, direction, USES_DD && g->compensated);
    else if (g->compensated)
        walk_in(records, count, w, g, direction, true);
    else if (direction == UPWARDS)
        walk_in(records, count, w, g, UPWARDS, false);
    else
        walk_in(records, count, w, g, DOWNWARDS, false);
}

#endif
