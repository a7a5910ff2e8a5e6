/* What a family of functions tells the kernel. Every member of every family is
 *     weight_k K_nu(w) + weight_i I_nu(w),
 * at an order nu >= -1/2 and a point w in the first quadrant. That pair, K and I, is the basis.
 * docs/architecture.md says how to add a family. */
#ifndef BK_FAMILY_H
#define BK_FAMILY_H

#include "../arith/principal_log.h"
#include "../arith/running_error.h"
#include "../functions/functions.h"
#include "../kernel/kernels.h"
#include "../methods/entire.h"
#include "../methods/matern_series.h"

/* An order, moved by symmetry to one that the methods take. */
typedef struct {
    real given;       /* as the caller wrote it */
    real alpha;       /* its part beyond the nearest integer, which no sum has rounded */
    order base;       /* the order of the basis */
    mask negative;    /* the function's own order is minus that; of two orders, the upper is */
    mask below_basis; /* of two orders, the lower is in (-1, -1/2), one below that of the basis */
} reduced_order;

/* An argument, moved by symmetry to the first quadrant. */
typedef struct {
    real x, y;   /* as the caller wrote them */
    complex w;   /* the argument of the basis */
    complex low; /* what rounding took from w, in a word of doubles */
    mask left;   /* the weights are those of the continuation through the angle pi */
    mask below;  /* the weights describe x - i |y|, and not x + i |y| */
} reduced_argument;

/* Where K of the basis is needed, and where I is. */
typedef struct {
    mask k, i;
} basis_parts;

/* What the weights take from the order alone. */
typedef struct {
    order_phases phases;
    large_real gamma; /* Gamma(nu + 1) */
} order_constants;

/* weight e^exponent */
typedef struct {
    complex weight;
    dd_number exponent;
} term;

typedef struct {
    term k, i;
} term_pair;

/* Points that share a plan, once their basis is known. */
typedef struct {
    needs need;
    const reduced_order *o;
    const reduced_argument *z;
    const order_constants *constants;
    const basis *b;
} solved_point;

/* With F the weighted sum of the basis, let G have the same weights on the next order, with the
 * signs for which F' = (nu/w) F + G (DLMF 10.29.2, 10.6.2). Every derivative and every neighbouring
 * order is then unit (of_f F + of_g G). */
typedef struct {
    complex unit;
    number of_f, of_g;
} combination;

PRIMITIVE double sign_in_g(int of_i, needs need) { return of_i && !is_imaginary(need) ? 1 : -1; }

/* Enough terms of Taylor's series for BK_LONGEST_STEP. */
enum { STEP_TERMS = GOAL_BITS / 26 + 1 };

/* c[k] is the kth derivative times length^k / k!. The length is a power of two. */
typedef struct {
    real length;
    bounded_number c[STEP_TERMS + 2];
} taylor_coefficients;

/* Near z = 0 a family may sum a power series in place of the basis. */
typedef union {
    entire_coefficients entire;
    matern_coefficients matern;
} series_coefficients;

/* A power series at x + i |y|: its sum, that sum less 1, and its derivative. `log_factor` is the
 * logarithm of a factor that the series leaves out. */
typedef struct {
    bounded_complex value, less_one, dz, log_factor;
} series_sums;

typedef struct {
    bool rounds_argument; /* w is not exact, so a large one costs digits */
    bool has_gamma;       /* the weights hold Gamma(nu + 1) and (z/2)^nu, which K and I cancel */
    bool is_correlation;  /* it is at most 1 at a positive real z */
    bool needs_next;      /* even a value may take two orders of the basis */

    /* Where the basis is wanted. The order is nu + offset, exactly, as for a member of a
     * sequence. */
    reduced_order (*order)(bk_request request, real nu, double offset);
    reduced_argument (*argument)(bk_request request, real x, real y);

    /* For the map of regions: whether doubles can serve the point, whether a real kernel takes it,
     * whether the power series does, and which of K and I it needs. */
    mask (*suits_doubles)(bk_request request, real nu, real r2);
    mask (*is_on_axis)(bk_request request, real nu, const reduced_argument *z);
    mask (*is_near_origin)(bk_request request, real nu, const reduced_argument *z);
    basis_parts (*parts)(bk_request request, const reduced_order *o, const reduced_argument *z,
                         mask imaginary);

    /* Works out what the weights take from the order alone: for the arguments in z, or for any
     * arguments if z is null. */
    void (*prepare)(bk_request request, order_constants *out, const reduced_order *o,
                    const reduced_argument *z, needs need);
    /* The exponent of the factor that `scaled` applies. */
    dd_complex (*scaling)(bk_request request, const reduced_order *o, const reduced_argument *z);
    /* Multiplies terms whose weights are 1 by the family's own weights and prefactor. */
    void (*weigh)(bk_request request, term_pair *t, const solved_point *p);
    /* The function from two orders of the basis; null if it is always F. */
    combination (*value)(bk_request request, const solved_point *p);
    combination (*dz)(bk_request request, const solved_point *p);

    /* The step off an axis, and Taylor's series in it for K or I, from F and G. Null for a family
     * whose real kernel takes only points exactly on an axis. */
    real (*step)(bk_request request, const solved_point *p);
    void (*taylor)(bk_request request, taylor_coefficients *out, const solved_point *p,
                   bounded_number f, bounded_number g, int last);

    /* The power series: its coefficients, and its sums. */
    void (*prepare_series)(bk_request request, series_coefficients *out, real nu);
    void (*sum_series)(bk_request request, series_sums *out, const series_coefficients *prepared,
                       real nu, complex z);
} family;

/* How the exponentials behave on the way to an infinite argument. */
typedef struct {
    bool spins;         /* their phase has no limit */
    bool has_two_terms; /* and neither outgrows the other */
    bool scaling_has_phase;
} far_behaviour;

/* Only edges/limits.c reads these. It derives from the weights what a family leaves null. */
typedef struct {
    /* If so, z = 0 is an ordinary point. */
    bool is_regular_at_origin;
    /* The family is defined for the orders above this one. */
    real (*lowest_order)(void);
    /* The limit at z = 0 is `factor` times x^power, as x falls to 0. */
    complex (*at_origin)(bk_request request, real nu, real *power);
    /* Far out, the function is z^power times exponentials. */
    real (*power_at_infinity)(real nu);
    /* At a point that stands in for an infinite one. */
    far_behaviour (*far_out)(bk_request request, const reduced_order *o, real x, real y);
} family_limits;

/* Such a number stands in for an infinite one: see edges/limits.c. */
INLINE mask is_beyond_every_format(real a) { return less(0x1p15, binary_exponent(a)); }

/* The argument that the methods get. In a real kernel that is w or w/i, without any step. */
PRIMITIVE number argument_for(const reduced_argument *z, needs need) {
    return BK_COMPLEX ? as_number(z->w) : as_number(need.imaginary ? z->w.im : z->w.re);
}

INLINE mask is_exactly_on_axis(const reduced_argument *z) {
    return equal(smaller(z->w.re, z->w.im), 0);
}

/* Multiplies both terms by factor e^exponent. */
INLINE void multiply_terms(term_pair *t, complex by, dd_number exponent, needs need) {
    if (need.k) t->k = (term){mul(t->k.weight, by), renormalized(dd_add(t->k.exponent, exponent))};
    if (need.i) t->i = (term){mul(t->i.weight, by), renormalized(dd_add(t->i.exponent, exponent))};
}

INLINE void apply_weights(term_pair *t, weights w, needs need) {
    if (need.k) t->k.weight = product_of_weights(t->k.weight, w.k);
    if (need.i) t->i.weight = product_of_weights(t->i.weight, w.i);
}

#endif
