/* Which zero is the kth. A cylinder function is M cos(phase + constant), where the phase rises from
 * 0 at x = 0 (DLMF 10.18). So its zeros lie a phase of pi apart, and only the first needs thought.
 * The same holds for a derivative beyond its turning point, and for Airy's functions. */
#ifndef BK_ZEROS_PHASE_H
#define BK_ZEROS_PHASE_H

#include "precision.h"
#include "zeros.h"

typedef struct {
    bk_zero_kind kind;
    real nu;            /* as the caller gave it; 0 for Airy's functions */
    real order;         /* |nu|, or |nu + 1/2| for a spherical function */
    double first_phase; /* of the first zero, over pi */
    double shift;       /* exact: the kth zero tends to pi (k + shift + nu/2) */
} zero_problem;

static zero_problem problem_of(bk_zero_kind kind, real nu) {
    bool second_kind = kind.function == BESSELK_Y || kind.function == BESSELK_BI;
    double half = kind.spherical ? 0.5 : 0;
    zero_problem p = {.kind = kind, .nu = nu, .order = absolute(add(nu, half))};

    if (any(less(nu, -half))) {
        /* A negative order adds pi |nu| to the constant (DLMF 10.4.7 and 10.4.8). What is left of
         * that modulo pi is kept exact, since the first zero comes from x = 0 when it is tiny. */
        real whole = nearest_integer(nu), fraction = sub(nu, whole);
        double halves = second_kind != kind.spherical ? 0.5 : 0;
        if (!any(less(-halves, fraction))) halves += 1;
        p.first_phase = to_double(add(fraction, halves));
        p.shift = halves - 1.25 - half / 2 - to_double(whole);
    } else {
        p.first_phase = second_kind != kind.derivative ? 0.5 : 1;
        /* At order 0, the first zero of J' has reached x = 0, which is not counted. */
        if (kind.function == BESSELK_J && kind.derivative && any(equal(nu, 0))) p.first_phase += 1;
        p.shift = p.first_phase - 1.25 + half / 2;
    }
    return p;
}

static double phase_of_zero(const zero_problem *p, uint64_t k) {
    return M_PI * ((double)(k - 1) + p->first_phase);
}

/* McMahon's beta (DLMF 10.21.19), to which the zero tends. */
static dd limit_of_zero(const zero_problem *p, uint64_t k) {
    dd index = two_sum(constant((double)k), constant(p->shift));
    dd quarter_turns = dd_add(dd_add(index, index), to_dd(p->nu));
    return dd_mul(quarter_turns, ((dd){tabulated(&HALF_PI), tabulated(&HALF_PI_TAIL)}));
}

#endif
