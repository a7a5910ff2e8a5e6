/* A recurrence that gives up every value it passes, and keeps their binary exponent apart. */
#ifndef BK_WALK_H
#define BK_WALK_H

#include "../../methods/recurrence.h"
#include "../weigh.h"

/* Its values are numbered by rising order, whichever way it goes. */
typedef struct {
    recurrence along;
    int count, direction;
    bool compensated;
    real n; /* of the order at `start.here` */
    neighbours start;
    real amplitude;
    complex turns[4]; /* from the weight of the lowest order to that of the jth, by j modulo 4 */
} walk;

/* From a solution at the orders alpha + n and alpha + n + 1, whose weight gains a factor of `turn`,
 * a power of i, with each order. */
OUT_OF_LINE void begin_walk(walk *w, int direction, real n, const solution *f, complex turn) {
    dd_number at_n = w->compensated ? dd_here(f) : to_dd(f->here);
    dd_number above = w->compensated ? dd_next(f) : to_dd(f->next);
    w->direction = direction;
    w->n = direction == UPWARDS ? add(n, 1) : n;
    w->start = direction == UPWARDS ? (neighbours){at_n, above} : (neighbours){above, at_n};
    w->amplitude = f->amplitude;
    w->turns[0] = unity();
    for (int j = 1; j < 4; j++) w->turns[j] = mul(w->turns[j - 1], turn);
}

/* A step multiplies by less than 2^360, so values rescaled at 2^300 stay in range. */
INLINE bool is_overgrown(real size) { return !BK_SOFT_BITS && any(less(0x1p300, size)); }

/* Returns the power of two that it took out. */
INLINE real rescale(neighbours *f, real *size) {
    real shift = binary_exponent(*size), shrink = scale(constant(1), neg(shift));
    *f = (neighbours){{mul(shrink, f->behind.head), mul(shrink, f->behind.tail)},
                      {mul(shrink, f->here.head), mul(shrink, f->here.tail)}};
    *size = mul(shrink, *size);
    return shift;
}

typedef struct {
    bounded_number f;
    real power;
} recorded;

/* A value is recorded with its power of two, or else weighed: by itself, or into a sum. */
typedef enum { RECORD, STORE_VALUE, ADD_TO_SUM } handling;

/* The weights of the orders, by j modulo 4. Their power of two is multiplied in if it is modest. */
typedef struct {
    complex units[4];
    real power;
    bool folded;
} weight_cycle;

OUT_OF_LINE void set_cycle(weight_cycle *cycle, const walk *w, complex unit, real power) {
    cycle->power = power;
    cycle->folded = any(less(absolute(power), 500));
    if (cycle->folded) unit = scale(unit, power);
    for (int j = 0; j < 4; j++) cycle->units[j] = mul(unit, w->turns[j]);
}

INLINE void hand_over(void *array, handling how, int slot, bounded_number f,
                      const weight_cycle *cycle) {
    bounded_complex *sums = array;
    if (how == RECORD) {
        ((recorded *)array)[slot] = (recorded){f, cycle->power};
        return;
    }
    bounded_complex share = sum_of_product(cycle->units[slot & 3], f);
    if (!cycle->folded) share = sum_scale(share, cycle->power);
    if (how == STORE_VALUE)
        sums[slot].value = share.value;
    else
        sums[slot] = sum_add(sums[slot], share);
}

/* An error is small beside the largest value so far, since each walk goes the way that its
 * function grows, or oscillates. */
INLINE void take_walk(void *array, handling how, const walk *w, multiplier lowest,
                      bool compensated) {
    weight_cycle cycle;
    set_cycle(&cycle, w, lowest.fraction, lowest.power);
    neighbours f = w->start;
    recurrence along = w->along;
    real j = w->n, step = constant(w->direction), size = w->amplitude;
    int direction = w->direction, slot = w->count - 1, end = -1;
    if (direction == UPWARDS) {
        size = larger(size, rough_size(f.behind.head));
        hand_over(array, how, 0, (bounded_number){rounded(f.behind), size}, &cycle);
        slot = 1, end = w->count;
    }
    for (; slot != end; slot += direction, j = add(j, step)) {
        if (how != STORE_VALUE || !BK_SOFT_BITS)
            size = how == STORE_VALUE ? rough_size(f.here.head)
                                      : larger(size, rough_size(f.here.head));
        if (__builtin_expect(is_overgrown(size), 0))
            set_cycle(&cycle, w, lowest.fraction, add(cycle.power, rescale(&f, &size)));
        hand_over(array, how, slot,
                  (bounded_number){compensated ? rounded(f.here) : f.here.head, size}, &cycle);
        f = stepped(f, &along, j, compensated);
    }
}

OUT_OF_LINE void record_walk(recorded *records, const walk *w) {
    take_walk(records, RECORD, w, (multiplier){unity(), constant(0)}, w->compensated);
}

OUT_OF_LINE void store_walk(bounded_complex *sums, const walk *w, multiplier lowest) {
    take_walk(sums, STORE_VALUE, w, lowest, false);
}

OUT_OF_LINE void add_walk(bounded_complex *sums, const walk *w, multiplier lowest) {
    take_walk(sums, ADD_TO_SUM, w, lowest, w->compensated);
}

#endif
