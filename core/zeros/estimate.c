/* First estimates of the zeros, from Debye's expansions (DLMF 10.19(ii)). A double serves every
 * precision. */
#include "zeros.h"

#include <math.h>

/* With s^2 = x^2 - order^2, the phase is
 *     pi/4 + s - order atan(s / order) - over_s / s - over_cube order^2 / s^3 + ... */
typedef struct {
    double over_s, over_cube;
} correction;

/* The terms diverge at the turning point, and are left out close to it. */
static correction correction_for(bk_zero_kind kind, double phase) {
    if (phase < M_PI / 2) return (correction){0, 0};
    if (!kind.derivative) return (correction){1.0 / 8, 5.0 / 24};
    return (correction){kind.spherical ? -7.0 / 8 : -3.0 / 8, -7.0 / 24};
}

/* Solves s - order atan(s / order) = xi by Newton's method. The left side is convex, so any
 * positive start will do. */
static double solve_leading_terms(double order, double xi, double s) {
    double step;
    do {
        step = (s - order * atan2(s, order) - xi) * (1 + order * order / (s * s));
        s -= step;
    } while (step * step > 1e-6 * s);
    return s;
}

static double beyond_turning_point(double order, double xi, correction c) {
    double squared = order * order;
    double s = solve_leading_terms(order, xi, cbrt(3 * xi * squared) + xi);
    s = solve_leading_terms(order, xi + (c.over_s + c.over_cube * squared / (s * s)) / s, s);
    return sqrt(s * s + squared);
}

/* There tan(phase) is J / -Y, or about exp(-2 order (alpha - tanh alpha)) / 2, where
 * x = order / cosh alpha. Only a negative order has a zero so early. */
static double before_turning_point(double order, double phase) {
    double exponent = -log(2 * tan(phase)) / 2;
    if (exponent < 0.01) return order;
    double target = exponent / order, alpha = cbrt(3 * target) + target, step;
    do {
        double t = tanh(alpha);
        step = (alpha - t - target) / (t * t);
        alpha -= step;
    } while (fabs(step) > 1e-3 * alpha);
    return order / cosh(alpha);
}

double bk_estimate_zero(bk_zero_kind kind, double order, double phase) {
    double xi = phase - M_PI / 4;
    correction c = correction_for(kind, phase);
    /* Airy's functions are the limit of high orders, in which order^2 / s^3 is 1 / (3 xi). */
    if (bk_has_airy_zeros(kind)) return -pow(1.5 * (xi + c.over_cube / (3 * xi)), 2.0 / 3);
    return xi > 0.01 ? beyond_turning_point(order, xi, c) : before_turning_point(order, phase);
}
