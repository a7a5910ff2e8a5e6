/* The map of regions: which method serves a point, and with how many terms. docs/algorithm.md draws
 * it, and the borders of the tiers are in tables/truncation.py. */
#ifndef BK_CHOOSE_H
#define BK_CHOOSE_H

#include "../families/families.h"
#include "../methods/wronskian.h"
#include "plan.h"

/* No border is sharp, so one double serves a wider word too. */
#undef ALL_ROUGHLY
#define ALL_ROUGHLY true

/* What the map reads of a point. It takes no root and no quotient, since every call would have to
 * wait for them. */
typedef struct {
    real nu, n, alpha, x, y, r2; /* w = x + i y, and r2 = |w|^2 */
    mask needs_k, needs_i;       /* for the function's weights, apart from any Stokes term */
    mask imaginary;              /* on the imaginary axis, and so for a real kernel */
    bool has_dnu, is_value;
} place;

/* Hankel's series reaches rounding before it diverges, and its terms do not cancel. */
INLINE real large_z_border(const place *p) {
    return larger(LARGE_Z_RADIUS, mul(LARGE_Z_PER_SQUARED_ORDER, square(p->nu)));
}

INLINE mask is_beyond(const place *p, double radius) { return at_least(p->r2, radius * radius); }

/* g^4, for g = |s|^3 / (nu^2 + r^2) and s^2 = nu^2 + w^2: the terms of Debye's series fall as those
 * of Hankel's do with g for r. It vanishes at the turning point w = i nu. */
typedef struct {
    real numerator, denominator;
} debye_measure;

INLINE debye_measure debye_measure_at(const place *p) {
    real re_s2 = mul_add(sub(p->nu, p->y), add(p->nu, p->y), square(p->x));
    real s4 = mul_add(re_s2, re_s2, square(mul(add(p->x, p->x), p->y)));
    return (debye_measure){mul(s4, square(s4)), square(square(mul_add(p->nu, p->nu, p->r2)))};
}

INLINE mask reaches(debye_measure g4, double g) {
    return less(mul(g * g * g * g, g4.denominator), g4.numerator);
}

/* g never exceeds sqrt(nu^2 + r^2), so this cheap test rules out most points. */
INLINE mask debye_may_serve(const place *p) {
    return both(
        at_least(mul_add(p->nu, p->nu, p->r2), DEBYE_TIERS[0].border * DEBYE_TIERS[0].border),
        either(p->needs_i, at_least(p->nu, DEBYE_LEAST_ORDER_FOR_K)));
}

/* The power series cancel to e^-(r + x) of their largest term, and the seeds of the middle region
 * converge faster as r + x grows, so one parabola divides them. */
INLINE mask is_inside_parabola(const place *p, double r_plus_x) {
    return less(mul_add(2 * r_plus_x, p->x, square(p->y)), r_plus_x * r_plus_x);
}
#define SERIES_BORDER (MIDDLE_TIERS[0].border)

/* For smaller w the closed form could overflow on its way up; its derivative in the order is not
 * elementary. */
INLINE mask has_closed_form(const place *p) {
    return both(everywhere_if(!p->has_dnu), both(equal(absolute(p->alpha), 0.5),
                                                 either(is_beyond(p, 0x1p-10), equal(p->n, 0))));
}

/* Here the recurrence to the turning point is shorter from Debye's values than from order alpha. */
INLINE mask is_far_up_the_axis(const place *p) {
    return both(is_beyond(p, TURNING_RADIUS), at_least(square(add(p->nu, p->nu)), p->r2));
}

/* A word of doubles leaves to the wider ones: moduli whose squares and quotients could leave the
 * range; phases too large to reduce; and imaginary parts, or fractions of an order, so small that
 * their effect could underflow. NaN fails every test. */
#define SMALLEST_MODULUS 0x1p-330
#define LARGEST_MODULUS 0x1p330
#define SMALLEST_VISIBLE 0x1p-700
INLINE mask is_in_range(const place *p) {
    mask in_range = both(less(SMALLEST_MODULUS * SMALLEST_MODULUS, p->r2),
                         less(p->r2, LARGEST_MODULUS * LARGEST_MODULUS));
    real least_order = constant(p->has_dnu ? 0x1p-100 : SMALLEST_VISIBLE);
    in_range = both(in_range, either(equal(p->alpha, 0), less(least_order, absolute(p->alpha))));
    in_range =
        both(in_range, either(equal(p->y, 0), less(mul(SMALLEST_VISIBLE, larger(p->x, 1)), p->y)));
    return both(in_range, less(p->y, HARDWARE_ANGLE_LIMIT));
}

/* A double-double holds the exponent to half an ulp up to the first of these orders. A logarithm
 * has that error in its bound, and may go on to the second if the order is far above |w|. A real
 * logarithm or quotient needs only the leading bits, unless a factor cancels those. */
#define HARDWARE_ORDER_LIMIT 0x1p22
#define HARDWARE_LOG_ORDER_LIMIT 0x1p26
#define HARDWARE_RELATIVE_ORDER_LIMIT 0x1p40
INLINE mask suits_order(bk_request request, const place *p) {
    mask suits = less(p->nu, HARDWARE_ORDER_LIMIT);
    if (all(suits) || bk_is_linear(request) || family_of(request)->has_gamma) return suits;
    if (request.form == BK_LOG)
        suits = either(
            suits, both(less(mul(4, p->r2), square(p->nu)), less(p->nu, HARDWARE_LOG_ORDER_LIMIT)));
    if (request.scaled) return suits;
    mask one_real_term = except(equal(p->y, 0), both(p->needs_k, p->needs_i));
    return either(suits, both(one_real_term, less(p->nu, HARDWARE_RELATIVE_ORDER_LIMIT)));
}

/* The ascending series gives K only if it ends before its pole, at the term k = n. */
INLINE mask ends_before_pole(const place *p) {
    real terms = constant(SERIES_TIERS[0].terms);
    if (all(less(p->n, add(terms, 1)))) return nowhere();
    UNROLLED
    for (int t = 1; t < COUNT_OF(SERIES_TIERS); t++) {
        terms = choose(is_beyond(p, SERIES_TIERS[t].border), SERIES_TIERS[t].terms, terms);
    }
    return at_least(p->n, add(terms, 1));
}

INLINE stage series_stage(const place *p) {
    mask ascends = either(opposite(p->needs_k), ends_before_pole(p));
    return WHERE(ascends, STAGE(BK_ASCENDING, SERIES_TIERS, is_beyond(p, border)),
                 WHERE(except(has_closed_form(p), p->needs_i), ONLY_STAGE(BK_HALF_INTEGER),
                       STAGE(BK_TEMME, SERIES_TIERS, is_beyond(p, border))));
}

INLINE stage seeded_stage(const place *p) {
    return WHERE(has_closed_form(p), ONLY_STAGE(BK_HALF_INTEGER),
                 STAGE(BK_SEEDED, MIDDLE_TIERS, opposite(is_inside_parabola(p, border))));
}

INLINE stage middle_stage(const place *p) {
    return WHERE(is_far_up_the_axis(p), ONLY_STAGE(BK_TURNING), seeded_stage(p));
}

INLINE stage inner_stage(const place *p) {
    return WHERE(is_inside_parabola(p, SERIES_BORDER), series_stage(p), middle_stage(p));
}

INLINE stage debye_stage(const place *p, debye_measure g4) {
    return WHERE(both(p->imaginary, less(p->nu, p->y)),
                 STAGE(BK_DEBYE_OSCILLATORY, DEBYE_TIERS, reaches(g4, border)),
                 STAGE(BK_DEBYE, DEBYE_TIERS, reaches(g4, border)));
}

INLINE stage stage_short_of_large_z(const place *p) {
    mask candidate = debye_may_serve(p);
    debye_measure g4 = {constant(0), constant(0)};
    if (any(candidate)) g4 = debye_measure_at(p);
    return WHERE(both(candidate, reaches(g4, DEBYE_TIERS[0].border)), debye_stage(p, g4),
                 inner_stage(p));
}

/* For K alone at a low order, a rational form is less work than Hankel's longest sums. */
INLINE mask seeds_are_quicker(const place *p) {
    if (BK_QUAD_WORD || !p->is_value) return nowhere();
    return except(except(less(p->nu, 3.5), is_beyond(p, 4 * LARGE_Z_RADIUS)),
                  either(p->needs_i, p->imaginary));
}

INLINE stage basis_stage(const place *p) {
    real least = square(large_z_border(p));
    return WHERE(except(at_least(p->r2, least), seeds_are_quicker(p)),
                 STAGE(BK_LARGE_Z, LARGE_Z_TIERS, at_least(p->r2, mul(border * border, least))),
                 stage_short_of_large_z(p));
}

INLINE mask is_out_of_range(bk_request request, real given, const place *p) {
    if (BK_SOFT_BITS) return nowhere();
    return opposite(both(both(is_in_range(p), suits_order(request, p)),
                         FAMILY(suits_doubles, request, given, p->r2)));
}

INLINE stage stage_at(bk_request request, real given, const reduced_argument *z, const place *p) {
    return WHERE(is_out_of_range(request, given, p), ONLY_STAGE(BK_OUT_OF_RANGE),
                 WHERE(FAMILY(is_near_origin, request, given, z), ONLY_STAGE(BK_NEAR_ORIGIN),
                       basis_stage(p)));
}

/* A point beside an axis is placed on it. */
INLINE place place_of(bk_request request, const order *o, const reduced_argument *z, mask on_axis) {
    mask imaginary = both(on_axis, less(z->w.re, z->w.im));
    place p = {.nu = without_dnu(o->nu), .n = o->n, .alpha = o->alpha, .imaginary = imaginary};
    p.has_dnu = bk_has_dnu(request), p.is_value = request.form == BK_VALUE;
    p.x = choose(imaginary, 0, z->w.re);
    p.y = choose(except(on_axis, imaginary), 0, z->w.im);
    p.r2 = mul_add(p.x, p.x, square(p.y));
    return p;
}

/* A rough count of recurrence steps. Lanes wait for the longest recurrence among them, and for any
 * compensated one, so like points should be sorted together. */
INLINE real length_class(stage s, const place *p) {
    real octaves = smaller(binary_exponent(add(p->n, 1)), BK_KEYS_PER_PLAN / 2 - 1);
    mask compensated = either(both(p->imaginary, less(p->nu, p->y)),
                              except(both(p->needs_i, is_steep(p->x, p->y)), p->imaginary));
    return choose(is_asymptotic(s), 0, add(octaves, choose(compensated, BK_KEYS_PER_PLAN / 2, 0)));
}

/* I by itself gains a multiple of K beyond the Stokes line of an expansion. */
INLINE mask needs_k_at(stage s, const place *p) {
    if (all(p->needs_k)) return p->needs_k;
    mask upright = except(less(larger(p->nu, STOKES_HEIGHT), p->y), p->imaginary);
    return either(p->needs_k, both(is_asymptotic(s), upright));
}

/* The key of a point, without its count of steps and its bits for an axis and for the fast path. */
INLINE real key_of(stage s, const place *p) {
    real parts = add(choose(needs_k_at(s, p), BK_K_KEY, 0), choose(p->needs_i, BK_I_KEY, 0));
    return mul_add(s, BK_TIER_KEY, add(parts, choose(p->imaginary, BK_IMAGINARY_KEY, 0)));
}

/* The plan of a single point, from its stage. */
INLINE bk_plan plan_in(stage s, const place *p) {
#if BK_VECTOR
    return plan_of((int)to_double(key_of(s, p)));
#else
    return plan_of_stage(s, any(needs_k_at(s, p)), any(p->needs_i), any(p->imaginary));
#endif
}

INLINE place place_with_parts(bk_request request, const reduced_order *o, const reduced_argument *z,
                              mask on_axis) {
    place p = place_of(request, &o->base, z, on_axis);
    basis_parts parts = FAMILY(parts, request, o, z, p.imaginary);
    if (p.has_dnu) parts = with_parts_for_order_zero(parts, &o->base, p.imaginary);
    p.needs_k = parts.k, p.needs_i = parts.i;
    return p;
}

/* The points of the fast path are in range, and lie either on an axis or well away from both.
 * Scaled K and H on the imaginary axis are for a complex kernel, and so for the careful path. */
INLINE mask is_ordinary(bk_request request, const order *o, const reduced_argument *z,
                        bool on_axis) {
    real along = larger(z->w.re, z->w.im), across = smaller(z->w.re, z->w.im);
    mask of_order = both(less(o->nu, HARDWARE_ORDER_LIMIT),
                         either(equal(o->alpha, 0), less(SMALLEST_VISIBLE, absolute(o->alpha))));
    mask ordinary = both(of_order, less(add(z->w.re, z->w.im), HARDWARE_ANGLE_LIMIT));
    /* They also exclude points whose exponential is almost sure to be out of range. */
    mask too_near = both(less(170, o->nu), less(mul(48, along), o->nu));
    mask too_far = less(add(o->nu, request.scaled ? HARDWARE_ANGLE_LIMIT : 720), z->w.re);
    ordinary = except(ordinary, either(too_near, too_far));
    if (!on_axis) return both(ordinary, less(mul_add(BK_LONGEST_STEP, along, 0x1p-300), across));
    ordinary = both(ordinary, both(less(0x1p-300, along), equal(across, 0)));
    if (!request.scaled || !traits_of(request)->scaling_has_phase) return ordinary;
    return both(ordinary, less(0, z->w.re));
}

/* The plan of a point. In a real kernel it must be on or beside an axis, and in a complex one
 * not. */
INLINE bk_plan plan_at(bk_request request, const reduced_order *o, const reduced_argument *z) {
    place p = place_with_parts(request, o, z, everywhere_if(!BK_COMPLEX));
    return plan_in(stage_at(request, without_dnu(o->given), z, &p), &p);
}

#undef ALL_ROUGHLY
#define ALL_ROUGHLY false

#endif
