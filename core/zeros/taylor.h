/* From a value and a derivative at x to a zero close by, through the Taylor series that the
 * differential equation gives. The variable is u, the distance from x in units of a length. */
#ifndef BK_ZEROS_TAYLOR_H
#define BK_ZEROS_TAYLOR_H

#include "phase.h"

/* The series gives every digit for |u| up to the first of these, and improves an estimate up to the
 * second. */
static const double EXACT_REACH = 1.0 / 32, ROUGH_REACH = 0.5;
enum { TAYLOR_DEGREE = BK_SOFT_BITS ? 18 : 10 };

/* (1 + ratio u)^2 f'' + damping ratio (1 + ratio u) f' + (q[0] + q[1] u + q[2] u^2) f = 0. */
typedef struct {
    real ratio, q[3];
    int damping;
} equation;

/* A length over which the phase rises by a radian at most. It is less than the distance to x = 0,
 * where Bessel's equation is singular. */
static double length_at(const zero_problem *p, double x) {
    if (bk_has_airy_zeros(p->kind)) return 1 / (1 + sqrt(-x));
    double order = to_double(p->order);
    return x / (1 + cbrt(x * x) + sqrt(fabs((x - order) * (x + order))));
}

/* DLMF 9.2.1, 10.2.1 and 10.47.1. */
static equation equation_at(const zero_problem *p, real x, real length) {
    real area = square(length), zero = constant(0);
    if (bk_has_airy_zeros(p->kind))
        return (equation){zero, {neg(mul(x, area)), neg(mul(length, area)), zero}, 0};
    real ratio = divide(length, x), gap = mul(sub(x, p->nu), add(x, p->nu));
    if (p->kind.spherical) gap = sub(gap, p->nu);
    real q[3] = {mul(gap, square(ratio)), mul(mul(2, ratio), area), mul(square(ratio), area)};
    return (equation){ratio, {q[0], q[1], q[2]}, p->kind.spherical ? 2 : 1};
}

/* Fills in the coefficients after the first two. */
static void continue_series(const equation *e, real *f) {
    for (int n = 0; n + 2 <= TAYLOR_DEGREE; n++) {
        real sum = mul(mul(n * (n - 1 + e->damping), square(e->ratio)), f[n]);
        for (int m = 0; m <= n && m <= 2; m++) sum = mul_add(e->q[m], f[n - m], sum);
        sum = mul_add(mul((n + 1) * (2 * n + e->damping), e->ratio), f[n + 1], sum);
        f[n + 2] = mul(sum, divide(-1, (n + 1) * (n + 2)));
    }
}

static void differentiate_series(real *f) {
    for (int n = 0; n < TAYLOR_DEGREE; n++) f[n] = mul(n + 1, f[n + 1]);
    f[TAYLOR_DEGREE] = constant(0);
}

/* Newton's method from u, held within the series' reach. */
static real root_of_series(const real *f, real u) {
    enum { MOST_STEPS = 8 };
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        real value = f[TAYLOR_DEGREE], derivative = constant(0);
        for (int n = TAYLOR_DEGREE - 1; n >= 0; n--) {
            derivative = mul_add(derivative, u, value);
            value = mul_add(value, u, f[n]);
        }
        real step = divide(value, derivative);
        u = larger(-ROUGH_REACH, smaller(sub(u, step), ROUGH_REACH));
        if (any(less(square(step), EPSILON / 16))) break;
    }
    return u;
}

/* The distance from x to the zero that lies near `guess`. */
static real step_to_zero(const zero_problem *p, real x, real value, real derivative, real guess,
                         real length) {
    real f[TAYLOR_DEGREE + 1] = {value, mul(derivative, length)};
    equation e = equation_at(p, x, length);
    continue_series(&e, f);
    if (p->kind.derivative) differentiate_series(f);
    return mul(length, root_of_series(f, divide(sub(guess, x), length)));
}

#endif
