/* The first steps of Miller's algorithm, in plain doubles. The terms that they add are below 2^-70
 * of the sum, and the recurrence damps their errors faster still. */
#ifndef BK_MILLER_START_H
#define BK_MILLER_START_H

#include "seed.h"

/* y_k, y_(k+1) and the sum above k, all times one factor. */
typedef struct {
    complex y, y_above, sum_above;
} miller_state;

typedef struct {
    rough re, im;
} rough_complex;

INLINE complex complex_of_rough(rough_complex a) {
    return (complex){real_of_word(word_of_rough(a.re)), real_of_word(word_of_rough(a.im))};
}

/* Doubles carry no derivative, and would lose an imaginary part that only software can hold. */
INLINE int precise_steps(int steps, complex w) {
    bool faint = BK_SOFT_BITS && any(both(less(0, w.im), less(w.im, 0x1p-500)));
    return BK_DUAL || BK_SOFT_BITS > 128 || faint ? steps : steps / 2 + 4;
}

/* From k = steps to k = last. Dividing all by k at each step keeps them in range. */
OUT_OF_LINE void start_miller(miller_state *out, real alpha, complex w, int steps, int last) {
    rough alpha2 = rough_of(alpha.value) * rough_of(alpha.value), a = {0};
    rough two_x = 2 * rough_of(w.re.value), two_y = 2 * rough_of(w.im.value);
    rough_complex y = {a + 1, a}, above = {a, a}, sum = {a, a};
    for (int k = steps; k > last; k--) {
        double shrink = 1.0 / k;
        rough_complex below = {(two_x + 2.0 * k) * y.re - two_y * y.im - a * above.re,
                               (two_x + 2.0 * k) * y.im + two_y * y.re - a * above.im};
        a = (k - 0.5) * (k - 0.5) - alpha2;
        rough weight = a * (shrink * shrink);
        sum = (rough_complex){weight * (y.re + sum.re), weight * (y.im + sum.im)};
        above = (rough_complex){shrink * y.re, shrink * y.im};
        y = (rough_complex){shrink * below.re, shrink * below.im};
    }
    *out = (miller_state){complex_of_rough(y), complex_of_rough(above), complex_of_rough(sum)};
}

#endif
