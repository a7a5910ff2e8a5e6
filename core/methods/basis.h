/* What every method takes and gives. Symmetry has already brought the argument w into the first
 * quadrant and the order to nu >= -1/2. */
#ifndef BK_BASIS_H
#define BK_BASIS_H

#include "../arith/logarithm.h"

/* The order is exactly n + alpha, with n an integer and |alpha| <= 1/2. nu is that sum rounded,
 * which is inexact only for a spherical function or inside a sequence. */
typedef struct {
    real nu, n, alpha;
} order;

INLINE order order_of(real nu) {
    real n = nearest_integer(nu);
    return (order){nu, n, sub(nu, n)};
}

INLINE order order_from_parts(real n, real alpha) { return (order){add(n, alpha), n, alpha}; }

INLINE order plus_half(const order *o) {
    mask carries = less(0, o->alpha);
    return order_from_parts(add(o->n, choose(carries, 1, 0)),
                            add(o->alpha, choose(carries, -0.5, 0.5)));
}

INLINE dd dd_order(const order *o) {
    return (dd){o->nu, USES_DD ? without_dnu(sub(o->alpha, sub(o->nu, o->n))) : constant(0)};
}

/* Such an order magnifies the error of a logarithm, which must then be `fine`: see logarithm.h. */
INLINE mask is_high(real nu) { return USES_DD ? less(2048, nu) : nowhere(); }

/* nu L for the exact order. */
PRIMITIVE dd_number times_order(const order *o, dd_number L) {
    if (!USES_DD) return dd_times(o->nu, L);
    return add_to_tail(dd_times(o->nu, L), mul(dd_order(o).tail, L.head));
}

/* What a method is asked for. */
typedef struct {
    bool k : 1, i : 1; /* which of the two functions */
    bool next : 1;     /* at order nu + 1 too */
    bool tails : 1;    /* with the ratio of the two orders as a double-double */
    bool imaginary : 1;
} needs;

/* A real kernel serves the imaginary axis too. At w = i x it takes x, and gives -(pi/2) Y(x) in
 * place of K and J(x) in place of I: they obey the same formulas, with x^2 of the other sign. */
INLINE bool is_imaginary(needs need) { return !BK_COMPLEX && need.imaginary; }
INLINE number signed_square(number x, needs need) {
    return is_imaginary(need) ? neg(square(x)) : square(x);
}

/* K or I, without its exponential. */
typedef struct {
    number here, next;           /* at the orders nu and nu + 1 */
    number here_tail, next_tail; /* set for needs.tails; both may share a rounding error */
    real amplitude; /* where it oscillates, the size beside which its error is small; else 0 */
} solution;

/* Moderate factors and one exponent E, so that nothing overflows before the very end:
 *     K = k e^-E,    I = i e^E + (i/pi) e^(i pi nu) K where past_stokes, and I = i e^E elsewhere.
 * `past_stokes` is beyond the Stokes line of an asymptotic expansion (DLMF 10.40.5). */
typedef struct {
    solution k, i;
    dd_number exponent;
    mask past_stokes;
} basis;

PRIMITIVE void begin_basis(basis *out, dd_number exponent) {
    out->exponent = exponent;
    out->past_stokes = nowhere();
    out->k.amplitude = out->i.amplitude = constant(0);
}

/* The next order, as most + small. */
INLINE void set_next(solution *f, dd_number most, number small, needs need) {
    if (need.tails) small = add(most.tail, small);
    f->next = add(most.head, small);
    if (!need.tails) return;
    f->here_tail = as_number(0);
    f->next_tail = add(sub(most.head, f->next), small);
}

INLINE void set_no_tails(solution *f) { f->here_tail = f->next_tail = as_number(0); }

/* sqrt(pi/(2w)) for Re w >= 0: the factor of K in all its large-argument forms. */
OPERATION number root_of_half_pi_over(number w) {
    if (!BK_COMPLEX) return as_number(square_root(divide(tabulated(&HALF_PI), re(w))));
    real quarter_pi = mul(0.5, tabulated(&HALF_PI));
    real r2 = norm(w), sum = add(square_root(r2), re(w));
    real unit = square_root(divide(quarter_pi, mul(r2, sum)));
    return number_of(mul(unit, sum), mul(neg(unit), im(w)));
}

/* Nearer the real axis than this, the Stokes term is below rounding. Leaving it out there keeps
 * the lesser part of a result accurate. */
#define STOKES_HEIGHT 1
INLINE mask off_the_real_axis(number w) { return less(STOKES_HEIGHT, im(w)); }

#endif
