/* The map of regions: which method serves a point, and with how many terms.
 * docs/algorithm.md draws it. The borders of the tiers are in tables/truncation.py. */
#ifndef BK_MAP_H
#define BK_MAP_H

#include "1_reduce.h"
#include "stage.h"

typedef struct {
    real nu, n, alpha, x, y, r;
    mask needs_k, needs_i; /* for the continuation, apart from any Stokes term */
} place;

/* Hankel's series reaches rounding before it diverges, and its terms do not cancel. */
INLINE real large_z_border(const place *p) {
    return larger(LARGE_Z_RADIUS, mul(LARGE_Z_PER_SQUARED_ORDER, square(p->nu)));
}

/* g^4, for g = |s|^3 / (nu^2 + r^2) and s^2 = nu^2 + w^2: the terms of Debye's series fall as those
 * of Hankel's do with g for r. It vanishes at the turning point w = i nu. */
INLINE real debye_measure(const place *p) {
    real re_s2 = mul_add(sub(p->nu, p->y), add(p->nu, p->y), square(p->x));
    real s4 = mul_add(re_s2, re_s2, square(mul(add(p->x, p->x), p->y)));
    return divide(mul(s4, square(s4)), square(square(mul_add(p->nu, p->nu, square(p->r)))));
}

/* g never exceeds sqrt(nu^2 + r^2), which spares most points its cost. */
INLINE mask debye_may_serve(const place *p) {
    return both(at_least(add(p->nu, p->r), DEBYE_TIERS[0].border),
                either(p->needs_i, at_least(p->nu, DEBYE_LEAST_ORDER_FOR_K)));
}

/* The power series cancel to e^-(r + x) of their largest term, and the seeds of the middle region
 * converge faster as r + x grows, so one parabola divides them. */
INLINE real parabolic_measure(const place *p) { return add(p->r, p->x); }
#define SERIES_BORDER (MIDDLE_TIERS[0].border)

/* For smaller w the closed form could overflow on its way up; its slope is not elementary. */
INLINE mask has_closed_form(const place *p) {
    return both(everywhere_if(!BK_DUAL), both(equal(absolute(p->alpha), 0.5), less(0x1p-10, p->r)));
}

/* Here the climb to the turning point is shorter from Debye's values than from a seed. */
INLINE mask is_far_up_the_axis(const place *p) {
    return both(at_least(p->r, TURNING_RADIUS), at_least(p->nu, mul(0.5, p->r)));
}

/* The hardware kernels leave to the soft ones: moduli whose squares and quotients could leave the
 * range; orders whose exponent needs more than two words; phases too large to reduce; and
 * imaginary parts or orders so small that their effect could underflow. NaN fails every test. */
#define HARDWARE_ORDER_LIMIT 8192
INLINE mask suits_hardware(const place *p) {
    mask in_range = both(less(0x1p-330, p->r), less(p->r, 0x1p330));
    mask visible = either(everywhere_if(!BK_COMPLEX),
                          either(equal(p->y, 0), less(mul(0x1p-700, larger(p->x, 1)), p->y)));
    visible = both(visible,
                   either(equal(p->nu, 0), less(BK_DUAL ? 0x1p-100 : 0x1p-700, absolute(p->nu))));
    return both(both(in_range, visible),
                both(less(p->nu, HARDWARE_ORDER_LIMIT), less(p->y, HARDWARE_ANGLE_LIMIT)));
}

/* At a step of complex-step differentiation, the imaginary part cancels in the Wronskian, and in
 * the rational forms of the highest degree. */
INLINE mask cancels_beside_the_real_axis(const place *p) {
    if (!BK_COMPLEX) return nowhere();
    mask beside = both(less(0, p->y), less(p->y, mul(0x1p-26, p->x)));
    return both(beside, either(p->needs_i, less(parabolic_measure(p), MIDDLE_TIERS[1].border)));
}

/* The ascending series gives K only if it ends before its pole, at the term k = n. */
INLINE mask ends_before_pole(const place *p) {
    real terms = constant(SERIES_TIERS[0].terms);
    if (all(less(p->n, add(terms, 1)))) return nowhere();
    UNROLLED
    for (int t = 1; t < COUNT_OF(SERIES_TIERS); t++) {
        terms = choose(less(p->r, SERIES_TIERS[t].border), terms, SERIES_TIERS[t].terms);
    }
    return at_least(p->n, add(terms, 1));
}

INLINE real series_stage(const place *p) {
    mask ascends = either(opposite(p->needs_k), ends_before_pole(p));
    real method = choose(ascends, ONLY_STAGE(BK_ASCENDING), ONLY_STAGE(BK_TEMME));
    return WHERE(except(has_closed_form(p), either(p->needs_i, ascends)),
                 ONLY_STAGE(BK_HALF_INTEGER), add(method, STAGE(0, SERIES_TIERS, p->r, 1)));
}

INLINE real seeded_stage(const place *p) {
    return WHERE(
        has_closed_form(p), ONLY_STAGE(BK_HALF_INTEGER),
        STAGE(BK_QUAD_WORD ? BK_MILLER : BK_RATIONAL, MIDDLE_TIERS, parabolic_measure(p), 1));
}

INLINE real middle_stage(const place *p) {
    if (BK_QUAD_WORD) return WHERE(is_far_up_the_axis(p), ONLY_STAGE(BK_TURNING), seeded_stage(p));
    return WHERE(cancels_beside_the_real_axis(p), ONLY_STAGE(BK_RARE), seeded_stage(p));
}

INLINE real inner_stage(const place *p) {
    return WHERE(less(parabolic_measure(p), SERIES_BORDER), series_stage(p), middle_stage(p));
}

INLINE real stage_short_of_large_z(const place *p) {
    double g = DEBYE_TIERS[0].border;
    mask candidate = debye_may_serve(p);
    real g4 = any(candidate) ? debye_measure(p) : constant(0);
    return WHERE(both(candidate, at_least(g4, g * g * g * g)), STAGE(BK_DEBYE, DEBYE_TIERS, g4, 4),
                 inner_stage(p));
}

INLINE real ordinary_stage(const place *p) {
    real border = large_z_border(p);
    return WHERE(at_least(p->r, border), STAGE(BK_LARGE_Z, LARGE_Z_TIERS, divide(p->r, border), 1),
                 stage_short_of_large_z(p));
}

INLINE real stage_at(const place *p) {
    return WHERE(BK_SOFT_BITS ? nowhere() : opposite(suits_hardware(p)), ONLY_STAGE(BK_RARE),
                 ordinary_stage(p));
}

/* The key of a point, up to its plan. */
INLINE real key_at(besselk_function function, const reduced_order *o, const reduced_argument *z) {
    mask is_k = everywhere_if(function == BESSELK_K);
    mask mixed = function == BESSELK_K ? z->left : o->negative;
    place p = {.nu = steady(o->base.nu),
               .n = o->base.n,
               .alpha = o->base.alpha,
               .x = re(z->w),
               .y = im(z->w),
               .r = modulus(z->w),
               .needs_k = either(is_k, mixed),
               .needs_i = either(opposite(is_k), mixed)};
    real stage = stage_at(&p);
    if (function == BESSELK_I) {
        mask asymptotic = either(uses(stage, BK_LARGE_Z), uses(stage, BK_DEBYE));
        mixed = either(mixed, both(asymptotic, both(off_the_real_axis(z->w), less(p.nu, p.y))));
    }
    return mul_add(stage, BK_TIER_KEY, choose(mixed, BK_MIXED_KEY, 0));
}

#if !BK_VECTOR
INLINE bk_plan plan_at(besselk_function function, const reduced_order *o,
                       const reduced_argument *z) {
    return plan_of((int)estimate(key_at(function, o, z)));
}
#endif

#endif
