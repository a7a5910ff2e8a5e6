/* What every method takes and gives. Symmetry has already brought the argument w into the first
 * quadrant and the order to nu >= -1/2. */
#ifndef BK_BASIS_H
#define BK_BASIS_H

#include "../arith/logarithm.h"
#include "../functions/request.h"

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

/* nu L for the exact order. */
INLINE wide_number times_order(const order *o, wide_number L) {
    real lost = steady(sub(o->alpha, sub(o->nu, o->n)));
    return nudged(wide_times(o->nu, L), mul(lost, L.head));
}

/* Which of the two functions the caller needs, and whether at order nu + 1 too. */
typedef struct {
    unsigned k : 1, i : 1, next : 1;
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

/* Next to the imaginary axis, the phase of w^nu is nu right angles and a trifle. If the value
 * overflows, that trifle may decide the sign of an infinite part. So the soft kernels, which take
 * such values over, turn w to the real axis and apply the right angles exactly. */
INLINE bool is_upright(number w) {
    return BK_SOFT_BITS && BK_COMPLEX && any(less(re(w), mul(BK_UPRIGHT_SLOPE, im(w))));
}

INLINE number turned_down(number w) { return number_of(im(w), neg(re(w))); }

/* Adds i (pi/2) (n + alpha) to the exponent, by way of the factors. */
INLINE void add_right_angles(basis *b, real n, real alpha, needs need) {
    complex turn = quarter_turns(n, alpha);
    if (need.k) b->k = mul(b->k, as_number(conjugate(turn)));
    if (need.i) b->i = mul(b->i, as_number(turn));
    if (need.k && need.next) b->k_next = mul(b->k_next, as_number(conjugate(turn)));
    if (need.i && need.next) b->i_next = mul(b->i_next, as_number(turn));
}

/* Nearer the real axis than this, the Stokes term is below rounding. Leaving it out there keeps
 * real results real, and each part accurate on the cut. */
INLINE mask off_the_real_axis(number w) { return less(1, im(w)); }

#endif
