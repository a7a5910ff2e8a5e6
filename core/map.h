/* The map of regions: which method serves a point, and with how many terms.
 * docs/algorithm.md draws it. The borders of the tiers are in tables/truncation.py. */
#ifndef BK_MAP_H
#define BK_MAP_H

#include "point.h"

typedef struct {
    real nu, n, alpha, x, y, r;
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

/* Below this order the forward recurrence reaches K sooner than Debye's series does. */
#define DEBYE_LEAST_ORDER_FOR_K (BK_SOFT_BITS ? 60 : 12)

/* The power series cancel to e^-(r + x) of their largest term, and the seeds of the middle region
 * converge faster as r + x grows, so one parabola divides them. */
INLINE real parabolic_measure(const place *p) { return add(p->r, p->x); }
#define SERIES_BORDER (MIDDLE_TIERS[0].border)

/* For smaller w the closed form could overflow on its way up; its slope is not elementary. */
INLINE mask has_closed_form(const place *p) {
    return both(everywhere_if(!BK_DUAL), both(equal(absolute(p->alpha), 0.5), less(0x1p-10, p->r)));
}

/* From this modulus on, the climb to the turning point is shorter from Debye's values. */
#define TURNING_LEAST_RADIUS 600

/* The hardware kernels leave to the soft ones: moduli whose squares and quotients could leave the
 * range; orders whose exponent needs more than two words; phases too large to reduce; and
 * imaginary parts or orders so small that their effect could underflow. NaN fails every test. */
#define HARDWARE_ORDER_LIMIT 8192
INLINE mask suits_hardware(const place *p) {
    mask in_range = both(less(0x1p-330, p->r), less(p->r, 0x1p330));
    mask visible = either(equal(p->y, 0), less(mul(0x1p-700, larger(p->x, 1)), p->y));
    visible = both(visible, either(equal(p->nu, 0), less(BK_DUAL ? 0x1p-100 : 0x1p-700, absolute(p->nu))));
    return both(both(in_range, visible),
                both(less(p->nu, HARDWARE_ORDER_LIMIT), less(p->y, HARDWARE_ANGLE_LIMIT)));
}

/* A step of complex-step differentiation. The Wronskian's imaginary part would cancel there. */
INLINE mask hugs_the_real_axis(const place *p) {
    return both(less(0, p->y), less(p->y, mul(0x1p-26, p->x)));
}

#define TIER_COUNT (BK_SOFT_BITS ? 16 : BK_HARDWARE_TIERS)

_Static_assert(COUNT_OF(SERIES_TIERS) <= TIER_COUNT && COUNT_OF(MIDDLE_TIERS) <= TIER_COUNT &&
                   COUNT_OF(LARGE_Z_TIERS) <= TIER_COUNT && COUNT_OF(DEBYE_TIERS) <= TIER_COUNT,
               "a key has room for every tier");

/* The method and the last of its tiers whose border, to this power, the measure reaches. */
#define STAGE(method, tiers, measure, power)                                                       \
    stage_of(method, tiers, COUNT_OF(tiers), measure, power)
INLINE real stage_of(bk_method method, const tier *tiers, int count, real measure, int power) {
#if BK_VECTOR
    real stage = constant(method * TIER_COUNT);
#else
    double size = estimate(measure);
    int stage = (int)method * TIER_COUNT;
#endif
    UNROLLED for (int t = 1; t < count; t++) {
        double b = tiers[t].border, border = power == 4 ? b * b * b * b : b;
#if BK_VECTOR
        stage = choose(less(measure, border), stage, method * TIER_COUNT + t);
#else
        stage += size >= border;
#endif
    }
    return LIFTED(stage);
}

/* The least n at which the ascending series gives K: it must end before its pole. */
INLINE real ascending_least_order(real r) {
    real least = constant(SERIES_TIERS[0].terms + 2);
    UNROLLED for (int t = 1; t < COUNT_OF(SERIES_TIERS); t++) least =
        choose(less(r, SERIES_TIERS[t].border), least, SERIES_TIERS[t].terms + 2);
    return least;
}

/* Each region claims the lanes that no earlier one has. */
typedef struct {
    real stage;
    mask open;
} claims;

INLINE void claim(claims *c, mask region, real stage) {
    c->stage = choose(both(c->open, region), stage, c->stage);
    c->open = except(c->open, region);
}

#define CLAIM(c, region, chosen)                                                                   \
    do {                                                                                           \
        mask claimed = (region);                                                                   \
        if (any(both((c).open, claimed))) claim(&(c), claimed, LIFTED(chosen));                    \
        if (!any((c).open)) return (c).stage;                                                      \
    } while (0)

/* needs_k and needs_i tell what the continuation asks for, apart from any Stokes term. */
INLINE real stage_at(const place *p, mask needs_k, mask needs_i) {
    claims c = {constant(BK_RARE), BK_SOFT_BITS ? opposite(nowhere()) : suits_hardware(p)};

    real border = large_z_border(p);
    CLAIM(c, at_least(p->r, border), STAGE(BK_LARGE_Z, LARGE_Z_TIERS, divide(p->r, border), 1));

    double g = DEBYE_TIERS[0].border;
    mask worth_trying = both(at_least(add(p->nu, p->r), g / 2),
                             either(needs_i, at_least(p->nu, DEBYE_LEAST_ORDER_FOR_K)));
    if (any(both(c.open, worth_trying))) {
        real g4 = debye_measure(p);
        CLAIM(c, both(worth_trying, at_least(g4, g * g * g * g)),
              STAGE(BK_DEBYE, DEBYE_TIERS, g4, 4));
    }

    real u = parabolic_measure(p);
    mask small = less(u, SERIES_BORDER);
    if (any(both(c.open, small))) {
        mask no_pole = either(opposite(needs_k), at_least(p->n, ascending_least_order(p->r)));
        CLAIM(c, both(small, no_pole), STAGE(BK_ASCENDING, SERIES_TIERS, p->r, 1));
        CLAIM(c, except(small, except(has_closed_form(p), needs_i)),
              STAGE(BK_TEMME, SERIES_TIERS, p->r, 1));
    }

    if (BK_SOFT_BITS)
        CLAIM(c, both(at_least(p->r, TURNING_LEAST_RADIUS), at_least(p->nu, mul(0.5, p->r))),
              BK_TURNING * TIER_COUNT);
    else
        CLAIM(c, both(needs_i, hugs_the_real_axis(p)), BK_RARE);
    CLAIM(c, has_closed_form(p), BK_HALF_INTEGER * TIER_COUNT);
    CLAIM(c, c.open, STAGE(BK_SOFT_BITS ? BK_MILLER : BK_RATIONAL, MIDDLE_TIERS, u, 1));
    return c.stage;
}

INLINE mask uses(real stage, bk_method method) {
    return both(at_least(stage, method * TIER_COUNT), less(stage, (method + 1) * TIER_COUNT));
}

/* The key of a point, up to its plan. */
INLINE real key_at(bk_function function, const reduced_order *o, const reduced_argument *z) {
    real r = BK_VECTOR && all(equal(im(z->w), 0)) ? re(z->w) : modulus(z->w);
    place p = {steady(o->base.nu), o->base.n, o->base.alpha, re(z->w), im(z->w), r};
    mask is_k = everywhere_if(function == BK_K);
    mask mixed = function == BK_K ? z->left : o->negative;
    real stage = stage_at(&p, either(is_k, mixed), either(opposite(is_k), mixed));
    if (function == BK_I) {
        mask asymptotic = either(uses(stage, BK_LARGE_Z), uses(stage, BK_DEBYE));
        mixed = either(mixed, both(asymptotic, both(off_the_real_axis(z->w), less(p.nu, p.y))));
    }
    return mul_add(stage, BK_TIER_KEY, choose(mixed, BK_MIXED_KEY, 0));
}

INLINE bk_plan plan_of(int key) {
    static const tier *const TIERS[BK_TURNING + 1] = {
        [BK_ASCENDING] = SERIES_TIERS, [BK_TEMME] = SERIES_TIERS, [BK_MILLER] = MIDDLE_TIERS,
        [BK_LARGE_Z] = LARGE_Z_TIERS,  [BK_DEBYE] = DEBYE_TIERS,  [BK_RATIONAL] = MIDDLE_TIERS,
    };
    unsigned stage = (unsigned)key / BK_TIER_KEY;
    const tier *tiers = TIERS[stage / TIER_COUNT];
    return (bk_plan){stage / TIER_COUNT, tiers ? tiers[stage % TIER_COUNT].terms : 0,
                     key & BK_MIXED_KEY};
}

#if !BK_VECTOR
INLINE bk_plan plan_at(bk_function function, const reduced_order *o, const reduced_argument *z) {
    return plan_of((int)estimate(key_at(function, o, z)));
}
#endif

#endif
