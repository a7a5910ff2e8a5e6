/* Step 6: next to a zero, a result may need more digits than the word has. The kernel then doubts
 * it, and a wider word is asked. The widest has no doubts. */
#ifndef BK_CHECK_H
#define BK_CHECK_H

#include "5_combine.h"

#include <float.h>

typedef struct {
    complex f;
    mask doubt;
} outcome;

/* How many times a sum may be smaller than its size, in a word with no bits to spare. */
enum {
    FOR_TWELVE_DIGITS = 384, /* 4096 eps of its own size */
    FOR_A_MEMBER = 64,       /* the same, for a member of a sequence */
    FOR_A_LOG_RATIO = 32,    /* 64 eps of its own size, for K and I */
    FOR_A_DERIVATIVE = 12,   /* 64 eps of itself or of the function */
    FOR_A_QUOTIENT = 14,     /* 64 eps, from two sums */
    FOR_A_LOGARITHM = 6,     /* 16 eps of 1, or of the logarithm if that is more */
    FOR_THE_CUT = 4          /* 16 eps of each part of K and I */
};

/* What the word has to spare, as a factor. The terms of the exponent take some of it; those of
 * Hankel's are exact. */
INLINE real spare_of(const weighed_point *p, bk_method method) {
    if (!BK_QUAD_WORD) return constant(1);
    double spare =
        __builtin_ldexp(1, GOAL_BITS - 1 - (bk_asks(p->request, BK_IN_DOUBLE) ? 53 : 113));
    if (method == BK_LARGE_Z) return constant(spare);
    real terms = without_dnu(mul_add(2, absolute(p->o->base.nu), rough_size(p->z->w)));
    real excess = mul(__builtin_ldexp(1, GOAL_BITS + 1 - WORD_BITS), terms);
    mask small = less(excess, 1);
    return all(small) ? constant(spare) : choose(small, spare, divide(spare, excess));
}

INLINE mask cancels(sum s, real allowed) {
    return less(mul(allowed, rough_size(s.value)), whole_of(s.size));
}

INLINE mask a_part_cancels(sum s, real allowed) {
#if BK_COMPLEX
    return cancels(s, allowed);
#else
    return either(less(mul(allowed, absolute(s.value.re)), s.size.re),
                  less(mul(allowed, absolute(s.value.im)), s.size.im));
#endif
}

INLINE mask lesser_part_cancels(sum s, real allowed) {
    return less(mul(allowed, smaller(absolute(s.value.re), absolute(s.value.im))),
                whole_of(s.size));
}

INLINE mask is_beside(real along, real across) {
    return both(less(0, across), less(across, mul(0x1p-26, along)));
}

/* A step off the real axis that is too long for a real kernel. In double, the map has seen to those
 * of K and I. */
INLINE mask takes_long_step(const weighed_point *p) {
    if (!BK_COMPLEX || bk_asks(p->request, BESSELK_NORMALIZED)) return nowhere();
    const function_traits *f = traits_of(p->request);
    if (!f->rotated) return BK_QUAD_WORD ? is_beside(p->z->w.re, p->z->w.im) : nowhere();
    return f->wave && bk_asks(p->request, BESSELK_SCALED)
               ? nowhere()
               : is_beside(smaller(p->z->w.im, 1), p->z->w.re);
}

INLINE mask doubts_value(sum f, const weighed_point *p, real spare, double allowed) {
    bool has_cut = !BK_COMPLEX && !traits_of(p->request)->rotated && !p->need.imaginary;
    real limit = mul(spare, has_cut ? choose(p->z->left, FOR_THE_CUT, allowed) : constant(allowed));
    mask doubt = a_part_cancels(f, limit), long_step = takes_long_step(p);
    return any(long_step) ? either(doubt, both(long_step, lesser_part_cancels(f, limit))) : doubt;
}

/* `loss` is the absolute error of the logarithm, in units of rounding. A normalized K keeps its
 * scale of 1, and has no zeros where it is real. */
INLINE mask doubts_logarithm(complex L, real loss, const weighed_point *p, real spare,
                             double allowed) {
    real scale = larger(larger(absolute(L.re), absolute(L.im)), 1);
    mask doubt = less(mul(mul(FOR_A_LOGARITHM, spare), scale), loss);
    if (bk_asks(p->request, BESSELK_NORMALIZED) && !asks_entire(p->request)) return doubt;
    real size = choose(takes_step(p->z, p->need), absolute(L.re), rough_size(L));
    return either(doubt, less(mul(mul(allowed, spare), size), loss));
}

INLINE mask overflows(bk_request request, complex f) {
    if (BK_TRIPLE) return nowhere(); /* its caller takes no result near the limit */
    if (!BK_SOFT_BITS) return opposite(less(rough_size(f), DBL_MAX));
    return less(bk_asks(request, BK_IN_DOUBLE) ? 1022 : 16382, binary_exponent(rough_size(f)));
}

/* With this much cancellation, a part still has its sign. */
#define FOR_A_SIGN 0x1p40

/* A quotient keeps the phases of its terms, and an infinite part must have its true sign. */
INLINE mask doubts_signs(complex quotient, const weighed_point *p, real spare) {
    if (!BK_COMPLEX) return nowhere();
    real lesser = smaller(absolute(quotient.re), absolute(quotient.im));
    return except(overflows(p->request, quotient),
                  less(rough_size(quotient), mul(mul(FOR_A_SIGN, spare), lesser)));
}

OUT_OF_LINE mask doubts_other_forms(const answer *a, const weighed_point *p, real spare,
                                    double allowed) {
    bk_request request = p->request;
    real value = rough_size(a->function.value), for_quotient = mul(FOR_A_QUOTIENT, spare);
    mask steps = takes_step(p->z, p->need), doubt;
    if (bk_asks(request, BESSELK_RATIO)) {
        if (bk_asks(request, BESSELK_LOG))
            return doubts_logarithm(a->f, a->loss, p, spare,
                                    traits_of(request)->rotated ? allowed : FOR_A_LOG_RATIO);
        doubt = either(cancels(a->function, for_quotient), cancels(a->other, for_quotient));
        return either(doubt, doubts_signs(a->f, p, spare));
    }
    if (bk_asks_logarithm(request)) {
        /* Two words hold the exponent to 2^-77 nu. */
        real loss = mul_add(USES_DD ? 0x1p-25 : 0, p->o->base.nu,
                            divide(whole_of(a->function.size), value));
        doubt = doubts_logarithm(a->f, loss, p, spare, allowed);
        real limit = mul(allowed, spare);
        doubt = either(doubt, both(takes_long_step(p), lesser_part_cancels(a->function, limit)));
        return either(doubt, both(steps, a_part_cancels(a->function, limit)));
    }
    bool relative = bk_asks_quotient(request);
    real scale = larger(rough_size(a->other.value), relative ? value : whole_of(a->function.size));
    doubt = less(mul(mul(FOR_A_DERIVATIVE, spare), scale), whole_of(a->other.size));
    if (relative)
        return either(either(doubt, cancels(a->function, for_quotient)),
                      doubts_signs(a->f, p, spare));
    /* Terms that cancel to 0 must not pass for an underflow. At order 0 the weights are exact. */
    mask vanishes = both(equal(rough_size(a->other.value), 0), less(0, whole_of(a->other.size)));
    doubt = either(doubt, except(vanishes, is_level(&p->o->base)));
    real limit = mul(allowed, spare);
    mask by_parts = BK_COMPLEX ? nowhere() : either(steps, everywhere_if(!BK_DUAL));
    doubt = either(doubt, both(by_parts, a_part_cancels(a->other, limit)));
    return either(doubt, both(takes_long_step(p), lesser_part_cancels(a->other, limit)));
}

/* A part that came to Inf - Inf. */
INLINE mask is_undecided(real part) {
    return BK_SOFT_BITS ? nowhere() : opposite(equal(part, part));
}

/* A real kernel has summed each part by itself. Only `normalized` can make both of its terms huge.
 */
INLINE mask must_sum_again(bk_request request, complex f) {
    if (BK_COMPLEX || bk_asks(request, BESSELK_NORMALIZED)) return overflows(request, f);
    return either(is_undecided(f.re), is_undecided(f.im));
}

/* The second sum is better where one term overflowed, and the other brought it back into range. */
INLINE real settled_part(real first, real second) {
    if (BK_SOFT_BITS) return first;
    mask came_back = both(less(DBL_MAX, absolute(first)), less(0x1p900, absolute(second)));
    return choose(either(is_undecided(first), came_back), second, first);
}

/* An infinite part has its true sign, however much smaller it is than the other. So an overflow is
 * summed again without its exponential, to be checked and to settle any part that is undecided. */
OUT_OF_LINE mask doubts_overflow(complex *f, weighed_point *p, const term_pair *t, real spare) {
    answer a;
    combine(&a, p, t, false);
    magnitude size = exponential(a.common);
    complex whole = mul(size.fraction, a.f);
    whole = scale(whole, size.power);
    *f = (complex){settled_part(f->re, whole.re), settled_part(f->im, whole.im)};
    if (!BK_COMPLEX) return a_part_cancels(a.other, mul(FOR_A_DERIVATIVE, spare));
    mask apart = traits_of(p->request)->rotated
                     ? nowhere()
                     : except(is_beside(p->z->w.re, p->z->w.im), p->z->left);
    return except(lesser_part_cancels(a.other, mul(FOR_A_SIGN, spare)), apart);
}

#endif
