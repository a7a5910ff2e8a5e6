/* What every method takes and gives. Symmetry has already brought the argument w into the first
 * quadrant and the order to nu >= -1/2. */
#ifndef BK_BASIS_H
#define BK_BASIS_H

#include "../arith/logarithm.h"

/* The order is exactly n + alpha, with n an integer and |alpha| <= 1/2. nu is that sum rounded,
 * which is inexact only inside a sequence. */
typedef struct {
    real nu, n, alpha;
} order;

INLINE order order_of(real nu) {
    real n = nearest_integer(nu);
    return (order){nu, n, sub(nu, n)};
}

INLINE order order_from_parts(real n, real alpha) { return (order){add(n, alpha), n, alpha}; }

/* Which of the two functions the caller needs, and whether at order nu + 1 too. */
typedef struct {
    bool k, i, next;
} needs;

/* Moderate factors and one exponent E, so that nothing overflows before the very end:
 *     K = k e^-E,    I = i e^E + (i/pi) e^(i pi nu) K where past, and I = i e^E elsewhere.
 * "Past" is beyond the Stokes line of an asymptotic expansion (DLMF 10.40.5). */
typedef struct {
    number k, i, k_next, i_next;
    wide_number exponent;
    mask past;
} basis;

/* sqrt(pi/(2w)) for Re w >= 0: the factor of K in all its large-argument forms. */
INLINE number root_of_half_pi_over(number w) {
    if (!BK_COMPLEX) return as_number(square_root(divide(tabulated(&HALF_PI), re(w))));
    real quarter_pi = mul(0.5, tabulated(&HALF_PI));
    real r = modulus(w), t = square_root(mul(quarter_pi, add(r, re(w))));
    return number_of(divide(t, r), divide(mul(neg(quarter_pi), im(w)), mul(t, r)));
}

/* Nearer the real axis than this, the Stokes term is below rounding. Leaving it out there keeps
 * real results real, and each part accurate on the cut. */
INLINE mask off_the_real_axis(number w) { return less(1, im(w)); }

#endif
