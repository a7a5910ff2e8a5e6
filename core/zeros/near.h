/* The zeros that the series of the phase cannot reach. Each is estimated, and then found from the
 * function and its derivative at a point beside it; a batch takes many such points together. */
#ifndef BK_ZEROS_NEAR_H
#define BK_ZEROS_NEAR_H

#include "recurrence.h"
#include "taylor.h"

/* Enough to fill a batch's vectors, and few enough to add little to its stack. */
enum { MOST_TOGETHER = 48 };

/* Next to a zero, a value is good to 4096 eps of itself, and so is the step that it gives. A step
 * this much shorter than x therefore adds a quarter of an eps to the rounding of the zero. */
static const double LONGEST_STEP = 0x1p-14;

/* A zero that is still sought. */
typedef struct {
    real x;
    double length, longest_step;
    stored *out;
} search;

/* The point lies nearly as far from the zero as a step can go: closer in, a value would more often
 * be computed again in a wider word. */
static stored point_beside(const zero_problem *p, search *s) {
    double x = to_double(s->x);
    s->length = length_at(p, x);
    s->longest_step = fmin(LONGEST_STEP * fabs(x), EXACT_REACH * s->length);
    return stored_of(add(s->x, 0.75 * s->longest_step));
}

static bool evaluate_batch(const zero_problem *p, unsigned options, const stored *x, size_t count,
                           stored *out) {
    stored nu = stored_of(p->nu);
    batch job = {.count = count, .nu = &nu, .re = x, .z_step = 1, .out_step = 1, .threads = 1};
    job.out_re = out;
    if (p->kind.spherical) options |= BESSELK_SPHERICAL;
    return count == 0 || run_batch(p->kind.function, &job, options, NULL) == 0;
}

/* The points rise, so those that suit the recurrence come first. */
static bool evaluate_at(const zero_problem *p, const stored *x, size_t count, stored *values,
                        stored *derivatives) {
    size_t j = 0;
    for (; j < count && suits_recurrence(p, x[j]); j++)
        evaluate_by_recurrence(p, x[j], &values[j], &derivatives[j]);
    return evaluate_batch(p, BESSELK_PLAIN, x + j, count - j, values + j) &&
           evaluate_batch(p, BESSELK_DZ, x + j, count - j, derivatives + j);
}

/* Takes one step in each search, and keeps those whose step was too long to be the last. */
static bool advance(const zero_problem *p, search *searches, size_t *count) {
    stored points[MOST_TOGETHER], values[MOST_TOGETHER], derivatives[MOST_TOGETHER];
    size_t sought = *count;
    for (size_t j = 0; j < sought; j++) points[j] = point_beside(p, &searches[j]);
    if (!evaluate_at(p, points, sought, values, derivatives)) return false;

    *count = 0;
    for (size_t j = 0; j < sought; j++) {
        search s = searches[j];
        real point = loaded(points[j]);
        real step = step_to_zero(p, point, loaded(values[j]), loaded(derivatives[j]), s.x,
                                 constant(s.length));
        s.x = add(point, step);
        if (fabs(to_double(step)) <= s.longest_step)
            *s.out = stored_of(s.x);
        else
            searches[(*count)++] = s;
    }
    return true;
}

/* As the order falls from 1 to 0, the first zero of J' tends to x = 0, and the power series places
 * it. */
static bool is_first_maximum(const zero_problem *p, uint64_t k) {
    return k == 1 && p->kind.function == BESSELK_J && p->kind.derivative &&
           any(both(less(0, p->nu), less(p->nu, 1)));
}

/* The relative error is under nu / 8. */
static real first_maximum(const zero_problem *p) {
    return square_root(mul(p->nu, add(p->nu, p->kind.spherical ? 3 : 2)));
}

static bool find_near_zeros(const zero_problem *p, uint64_t first, size_t count, stored *out) {
    search searches[MOST_TOGETHER];
    size_t sought = 0;
    for (size_t j = 0; j < count; j++) {
        uint64_t k = first + j;
        real x =
            is_first_maximum(p, k)
                ? first_maximum(p)
                : constant(bk_estimate_zero(p->kind, to_double(p->order), phase_of_zero(p, k)));
        if (is_first_maximum(p, k) && any(less(p->nu, EPSILON / 8)))
            out[j] = stored_of(x);
        else
            searches[sought++] = (search){.x = x, .out = &out[j]};
    }
    enum { MOST_PASSES = 12 };
    for (int pass = 0; sought > 0; pass++)
        if (pass == MOST_PASSES || !advance(p, searches, &sought)) return false;
    return true;
}

#endif
