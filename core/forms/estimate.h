/* A result with a bound on its error, and the one test of whether it stands. A result that fails
 * is retried in a wider word. Every form gives an estimate, in every word. */
#ifndef BK_ESTIMATE_H
#define BK_ESTIMATE_H

#include "../edges/complex_step.h"

/* Errors are in units of the word's eps. The true error is a small multiple of the bound. */
typedef struct {
    complex value;  /* at x + i |y| */
    sizes error;    /* absolute */
    real tolerance; /* the largest error that the form allows, over the size of the value */
    real limit;     /* and the largest that it allows at all */
    mask by_parts;  /* in a real kernel, each part must pass by itself too */
} estimate;

/* The tolerance that keeps the promise of 4096 eps. */
enum { TWELVE_DIGITS = 384 };

/* The estimate for a form that promises twelve digits, and has no other limit. */
INLINE estimate estimate_of_sum(bounded_complex s, mask below) {
    return (estimate){in_upper_half_plane(s.value, below), s.size, constant(TWELVE_DIGITS),
                      total_of(s.size), everywhere_if(true)};
}

/* Whether the error is within both the tolerance and the limit. False for NaN. */
INLINE mask is_allowed(real error, real size, const estimate *e, real guard) {
    ROUGHLY;
    real allowed = mul(guard, smaller(e->limit, mul(e->tolerance, size)));
    return either(less(error, allowed), equal(error, allowed));
}

/* The error test. `guard` is the result's eps over that of the word: 1 for a double in doubles, and
 * more in a wide word. */
INLINE mask stands(const estimate *e, real guard) {
    mask passes = is_allowed(total_of(e->error), rough_size(e->value), e, guard);
#if !BK_COMPLEX
    mask each = both(is_allowed(e->error.re, absolute(e->value.re), e, guard),
                     is_allowed(e->error.im, absolute(e->value.im), e, guard));
    passes = except(passes, except(e->by_parts, each));
#endif
    return passes;
}

/* The guard for `stands`. The rounding of a large exponent uses up some of a word's extra bits. In
 * Hankel's expansion the exponent is w itself, and only what the family does to it is rounded. */
INLINE real guard_of(bk_request request, bk_method method, const reduced_order *o,
                     const reduced_argument *z) {
    ROUGHLY;
    if (!BK_QUAD_WORD) return constant(1);
    double guard = __builtin_ldexp(1, GOAL_BITS - 1 - (request.in_quad ? 113 : 53));
    bool from_order = method != BK_LARGE_Z || family_of(request)->has_gamma;
    bool from_argument = method != BK_LARGE_Z || family_of(request)->rounds_argument;
    real terms = from_argument ? without_dnu(rough_size(z->w)) : constant(0);
    if (from_order) terms = without_dnu(mul_add(2, absolute(o->base.nu), terms));
    real excess = mul(__builtin_ldexp(1, GOAL_BITS + 1 - WORD_BITS), terms);
    mask small = less(excess, 1);
    return all(small) ? constant(guard) : choose(small, guard, divide(guard, excess));
}

INLINE sizes as_whole(real error) { return sizes_of(complex_of(error)); }

/* The condition number of a sum, which is its relative error in eps. */
INLINE real condition_of(bounded_complex s) {
    ROUGHLY;
    return without_dnu(divide(total_of(s.size), rough_size(s.value)));
}

#endif
