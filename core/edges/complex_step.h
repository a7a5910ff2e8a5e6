/* A point just off an axis is reached from the axis, by Taylor's series in i times the step. Each
 * part of the result is then a sum of real terms, and is accurate however small it is. */
#ifndef BK_COMPLEX_STEP_H
#define BK_COMPLEX_STEP_H

#include "../kernel/weigh.h"
#include "exact_zeros.h"

INLINE mask takes_step(bk_request request, const solved_point *p) {
    if (BK_COMPLEX || !p->need.next || !family_of(request)->step) return nowhere();
    return opposite(equal(FAMILY(step, request, p), 0));
}

/* Whether the term of this degree is above rounding, for a step of 2^octaves lengths. If the
 * earlier terms of a part are exactly 0, a later one leads it, so the widest word takes them
 * all. */
INLINE mask term_shows(int degree, real octaves) {
    return IS_WIDEST_WORD ? everywhere_if(true)
                          : less(-GOAL_BITS - 5, mul(degree / 2 * 2, octaves));
}

/* To the sum of a derivative of order 0 or 1, adds the rest of its series, times `by`. The exponent
 * of the step joins that of the weights, so a step of 1e-300 underflows no sooner than the result.
 */
OUT_OF_LINE void add_taylor_terms(bounded_complex *f, bk_request request, const weighed_point *p,
                                  int derivative, multiplier by) {
    needs need = p->at.need;
    mask steps = takes_step(request, &p->at);
    real step = choose(steps, FAMILY(step, request, &p->at), 0x1p-999);
    real step_octaves = binary_exponent(step), fraction = scale(step, neg(step_octaves));
    /* No length is under 2^-23 of the argument, or of 1, at the orders that doubles serve. */
    real along = smaller(larger(p->at.z->w.re, p->at.z->w.im), 1);
    bool is_tiny = all(less(step_octaves, add(binary_exponent(along), -56)));
    int last = is_tiny && !BK_QUAD_WORD ? 1 : STEP_TERMS;

    taylor_coefficients series[2];
    for (int of_i = !need.k; of_i <= need.i; of_i++)
        FAMILY(taylor, request, &series[of_i], &p->at, factor_in_f(p->at.b, of_i),
               factor_in_g(p->at.b, of_i, need), last + derivative);
    real length_octaves = binary_exponent(series[need.i].length);
    real octaves = sub(step_octaves, length_octaves);
    if (derivative) by.power = sub(by.power, length_octaves);

    if (!BK_DUAL) find_exact_zero(f);
    for (int k = 1; k <= last; k++) {
        mask shows = both(steps, term_shows(k, octaves));
        if (!any(shows)) break;
        by = (multiplier){mul(fraction, times_i(by.fraction)), add(by.power, octaves)};
        bounded_number c[2];
        for (int of_i = !need.k; of_i <= need.i; of_i++) {
            c[of_i] = series[of_i].c[k + derivative];
            if (derivative) c[of_i] = factor_times(as_number(k + 1), c[of_i]);
        }
        bounded_complex change;
        sum_of_factors(&change, p, c, &by);
        if (!BK_DUAL) find_exact_zero(&change);
        *f = sum_choose(shows, sum_add(*f, change), *f);
    }
}

INLINE void add_step(bounded_complex *f, bk_request request, const weighed_point *p, int derivative,
                     complex unit, real power) {
    if (!BK_COMPLEX && any(takes_step(request, &p->at)))
        add_taylor_terms(f, request, p, derivative, (multiplier){unit, power});
}

#endif
