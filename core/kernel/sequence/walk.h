/* A recurrence that gives up every value it passes, and keeps their binary exponent apart. */
#ifndef BK_WALK_H
#define BK_WALK_H

#include "../../methods/recurrence.h"
#include "../weights.h"

/* Its values are numbered by rising order, whichever way it goes. */
typedef struct {
    recurrence along;
    int count, direction;
    bool careful;
    real n; /* of the order at `start.here` */
    neighbours start;
} walk;

/* From the values at the orders alpha + n and alpha + n + 1. Signs that alternate obey the same
 * recurrence at -w. */
INLINE void begin_walk(walk *w, int direction, real n, number at_n, number above, bool alternates) {
    w->direction = direction;
    if (alternates) {
        w->along.two_over_w = wide_neg(w->along.two_over_w);
        above = neg(above);
        if (direction == DOWNWARDS && w->count % 2 == 0) at_n = neg(at_n), above = neg(above);
    }
    w->n = direction == UPWARDS ? add(n, 1) : n;
    w->start = direction == UPWARDS ? (neighbours){widen(at_n), widen(above)}
                                    : (neighbours){widen(above), widen(at_n)};
}

/* A step multiplies by less than 2^350, so values rescaled at 2^300 stay in range. */
INLINE bool is_overgrown(number f) { return !BK_SOFT_BITS && any(less(0x1p600, norm(f))); }

INLINE void rescale(neighbours *f, real *power) {
    if (!is_overgrown(f->here.head)) return;
    real shift = binary_exponent(add(absolute(re(f->here.head)), absolute(im(f->here.head))));
    real shrink = scale(constant(1), neg(shift));
    *f = (neighbours){{mul(shrink, f->behind.head), mul(shrink, f->behind.tail)},
                      {mul(shrink, f->here.head), mul(shrink, f->here.tail)}};
    *power = add(*power, shift);
}

/* A value is recorded with its power of two, or else scaled and then stored or added. */
typedef enum { RECORD, STORE_SCALED, ADD_SCALED } handling;

INLINE void hand_over(void *array, handling how, int slot, number value, real power) {
    number *sums = array;
    if (how == RECORD)
        ((weight *)array)[slot] = (weight){value, power};
    else
        sums[slot] = how == ADD_SCALED ? add(sums[slot], scale(value, power)) : scale(value, power);
}

INLINE void take_walk(void *array, handling how, const walk *w, weight factor, bool careful) {
    neighbours f = {exact_mul(factor.unit, w->start.behind.head),
                    exact_mul(factor.unit, w->start.here.head)};
    recurrence along = w->along;
    real power = factor.power, j = w->n, step = constant(w->direction);
    int direction = w->direction, slot = w->count - 1, end = -1;
    if (direction == UPWARDS) {
        hand_over(array, how, 0, rounded(f.behind), power);
        slot = 1, end = w->count;
    }
    while (slot != end) {
        rescale(&f, &power);
        do {
            hand_over(array, how, slot, careful ? rounded(f.here) : f.here.head, power);
            f = stepped(f, &along, j, careful);
            slot += direction, j = add(j, step);
        } while (slot != end && !is_overgrown(f.here.head));
    }
}

OUT_OF_LINE void record_walk(weight *records, const walk *w) {
    take_walk(records, RECORD, w, (weight){as_number(1), constant(0)}, w->careful);
}

OUT_OF_LINE void sum_walk(number *sums, const walk *w, weight factor, bool adds) {
    if (BK_SOFT_BITS != 0 || w->careful || adds)
        take_walk(sums, adds ? ADD_SCALED : STORE_SCALED, w, factor, w->careful);
    else
        take_walk(sums, STORE_SCALED, w, factor, false);
}

#endif
