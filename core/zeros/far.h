/* Zeros far beyond the turning point need no value of the function. There the phase has a series in
 * 1/x that is good to the last bit, and each zero solves
 *     x - sum of rate[n] x^(1 - 2n) / (2n - 1) = beta,    n = 1, 2, ... */
#ifndef BK_ZEROS_FAR_H
#define BK_ZEROS_FAR_H

#include "phase.h"

enum { PHASE_TERMS = 12 };

/* The derivative of the phase is the sum of rate[n] x^-2n, and lag[n] is rate[n] / (2n - 1). */
typedef struct {
    real rate[PHASE_TERMS + 1], lag[PHASE_TERMS + 1];
} phase_series;

/* The first term left out is near (19 / x)^26 or (3.4 order / x)^26 times 2^-56 of the zero. For
 * the 60 more bits of quad, x must be 2^(60/26) times as large. */
static uint64_t first_far_index(const zero_problem *p) {
    double least_zero = (BK_SOFT_BITS ? 5 : 1) * fmax(19, 3.4 * to_double(p->order));
    return (uint64_t)(least_zero / M_PI - p->shift - to_double(p->nu) / 2) + 1;
}

/* The square of the modulus of J + iY, times pi x / 2, as a series in 1/x^2 (DLMF 10.18.17). */
static void expand_modulus(real order_squared, real *square) {
    square[0] = constant(1);
    for (int n = 1; n <= PHASE_TERMS; n++) {
        double half_odd = n - 0.5;
        real factor = mul(sub(order_squared, half_odd * half_odd), divide(half_odd, n));
        square[n] = mul(square[n - 1], factor);
    }
}

/* Turns that series into the one for x^-h (x^h C)', as DLMF 10.18.19 has it for h = 0. */
static void differentiate_modulus(real order_squared, real h, real *square) {
    for (int n = PHASE_TERMS; n >= 1; n--) {
        double odd = 2 * n - 1;
        real factor = mul_add(h, sub(h, odd), sub(odd * odd / 2, order_squared));
        square[n] = mul_add(square[n - 1], factor, square[n]);
    }
}

/* The derivative of the phase is the Wronskian over the square of the modulus (DLMF 10.18.8).
 * A spherical function is x^h C(x) with h = -1/2; Airy's are zeta^h C(zeta) with h = order = 1/3.
 */
static void expand_phase(const zero_problem *p, phase_series *s) {
    bool airy = bk_has_airy_zeros(p->kind);
    real h = airy ? divide(1, 3) : constant(p->kind.spherical ? -0.5 : 0);
    real order_squared = square(airy ? h : p->order), modulus_squared[PHASE_TERMS + 1];
    expand_modulus(order_squared, modulus_squared);
    if (p->kind.derivative) differentiate_modulus(order_squared, h, modulus_squared);

    s->rate[0] = constant(1);
    for (int n = 1; n <= PHASE_TERMS; n++) {
        real sum = n == 1 && p->kind.derivative ? sub(order_squared, square(h)) : constant(0);
        for (int m = 0; m < n; m++) sum = mul_add(s->rate[m], modulus_squared[n - m], sum);
        s->rate[n] = neg(sum);
        s->lag[n] = divide(s->rate[n], 2 * n - 1);
    }
}

/* By Newton's method for x - beta, which is under x / 20, so that its rounding does not show. */
static dd solve_phase(const phase_series *s, dd beta) {
    real excess = divide(s->lag[1], beta.head), step;
    do {
        real inverse = reciprocal(add(beta.head, excess)), y = square(inverse);
        real rate = s->rate[PHASE_TERMS], lag = s->lag[PHASE_TERMS];
        for (int n = PHASE_TERMS - 1; n >= 1; n--) {
            rate = mul_add(rate, y, s->rate[n]);
            lag = mul_add(lag, y, s->lag[n]);
        }
        step = divide(sub(mul(lag, inverse), excess), mul_add(rate, y, 1));
        excess = add(excess, step);
    } while (any(less(mul(EPSILON, square(beta.head)), square(step))));
    return dd_add(beta, to_dd(excess));
}

/* -(3 zeta / 2)^(2/3). Each of Newton's steps doubles the digits of the first guess. */
static real airy_argument(dd zeta) {
    dd root = dd_times(constant(1.5), zeta), cube = dd_mul(root, root);
    real x = constant(cbrt(to_double(rounded(cube))));
    for (int steps = BK_SOFT_BITS ? 2 : 1; steps > 0; steps--) {
        dd missing = dd_sub(cube, dd_times(x, two_product(x, x)));
        x = add(x, divide(rounded(missing), mul(3, square(x))));
    }
    return neg(x);
}

static void find_far_zeros(const zero_problem *p, uint64_t first, size_t count, stored *out) {
    phase_series s;
    expand_phase(p, &s);
    for (size_t j = 0; j < count; j++) {
        dd x = solve_phase(&s, limit_of_zero(p, first + j));
        out[j] = stored_of(bk_has_airy_zeros(p->kind) ? airy_argument(x) : rounded(x));
    }
}

#endif
