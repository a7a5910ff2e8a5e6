/* Airy's functions. With zeta = (2/3) z^(3/2) and the order nu = -1/3, DLMF 9.6.2 and 9.6.4 give
 *     Ai = sqrt(z/3) K(zeta)/pi,    Bi = sqrt(z/3) (2 I(zeta) - sqrt(3) K(zeta)/pi).
 * For z in the upper half-plane, zeta = w e^(i pi m), where m is 0, -1 or 1 as arg z is in the
 * first, second or last third of its range; in the second, the weights describe the conjugate.
 * The prefactor is a multiple of w^-nu, so the derivative in w needs the next order alone. */
#ifndef BK_AIRY_H
#define BK_AIRY_H

#include "cylinder.h"

#include "../tables/airy_tables.h"

static reduced_order airy_order(bk_request request, real nu, double offset) {
    (void)request, (void)nu, (void)offset;
    return (reduced_order){.given = constant(0),
                           .base = order_from_parts(constant(0), neg(one_over(3))),
                           .negative = nowhere(),
                           .below_basis = nowhere()};
}

/* Maclaurin's series cancels least on the left, so its disc is centred there. */
INLINE mask is_in_maclaurin_disc(real x, real y) {
    return less(mul_add(x, add(x, 1), square(y)), 2);
}

/* The functions change by their own size in a distance of 1/sqrt(1 + |x|). A scaled form or a
 * quotient takes no step, since Taylor's series is that of the plain function. */
INLINE mask is_beside_real_axis(bk_request request, real x, real y) {
    if (request.scaled || bk_has_quotient(request)) return equal(y, 0);
    mask beside = less(mul(square(y), add(absolute(x), 1)), BK_LONGEST_STEP * BK_LONGEST_STEP);
    return either(equal(y, 0), except(beside, is_in_maclaurin_disc(x, y)));
}

/* zeta = (2/3) z root, for root = sqrt(z), in real or complex numbers. An error in zeta is a
 * relative error in the result, so it is a double-double. The root's own rounding adds root/2 times
 * its residual. */
#define ZETA(DD, z, root)                                                                          \
    __extension__({                                                                                \
        DD zeta_ = two_product(z, root);                                                           \
        if (USES_DD)                                                                               \
            zeta_.tail = mul_add(mul(0.5, root), residual(to_dd(z), root, root), zeta_.tail);      \
        __auto_type head = mul(mul(2, one_over(3)), zeta_.head);                                   \
        DD thrice = two_product(constant(1.5), head);                                              \
        __auto_type rest = add(sub(zeta_.head, thrice.head), sub(zeta_.tail, thrice.tail));        \
        USES_DD ? renormalized(((DD){head, mul(2.0 / 3, rest)})) : to_dd(head);                    \
    })

/* zeta at x + i |y|, or at x if y is only a step off the real axis. */
INLINE dd_complex zeta_at(bk_request request, real x, real y) {
    mask beside = is_beside_real_axis(request, x, y);
    dd_complex zeta = to_dd(nothing());
    if (!all(beside)) {
        complex z = {x, absolute(y)};
        /* The root needs |z|^2, so doubles decline a z for which that could underflow. */
        if (USES_DD) z.re = choose(less(rough_size(z), 0x1p-500), __builtin_nan(""), x);
        complex root = complex_square_root(z);
        zeta = ZETA(dd_complex, z, root);
    }
    if (!any(beside)) return zeta;
    real size = absolute(x), root = square_root(size);
    dd along = ZETA(dd, size, root), none = to_dd(constant(0));
    mask left = less(x, 0);
    return dd_choose(
        beside, dd_complex_of(dd_choose(left, none, along), dd_choose(left, dd_neg(along), none)),
        zeta);
}

static reduced_argument airy_argument(bk_request request, real x, real y) {
    dd_complex zeta = zeta_at(request, x, y);
    mask last_third = both(less(x, 0), less(zeta.head.im, 0));
    mask left = either(less(x, 0), less(zeta.head.re, 0));
    return (reduced_argument){
        .x = x,
        .y = y,
        .w = {absolute(zeta.head.re), absolute(zeta.head.im)},
        .low = {flip_by(zeta.tail.re, zeta.head.re), flip_by(zeta.tail.im, zeta.head.im)},
        .left = left,
        .below = except(left, last_third)};
}

/* Each part of zeta has an error of 2^-104 of the whole, so a huge zeta needs a wider word. */
static mask airy_suits_doubles(bk_request request, real nu, real r2) {
    return (void)request, (void)nu, less(r2, HARDWARE_ANGLE_LIMIT * HARDWARE_ANGLE_LIMIT);
}

static mask airy_is_on_axis(bk_request request, real nu, const reduced_argument *z) {
    return (void)nu, is_beside_real_axis(request, z->x, z->y);
}

static mask airy_is_near_origin(bk_request request, real nu, const reduced_argument *z) {
    return (void)request, (void)nu, is_in_maclaurin_disc(z->x, z->y);
}

static basis_parts airy_parts(bk_request request, const reduced_order *o, const reduced_argument *z,
                              mask imaginary) {
    (void)o, (void)imaginary;
    return (basis_parts){everywhere_if(true),
                         either(z->left, everywhere_if(request.function == BESSELK_BI))};
}

static void airy_prepare(bk_request request, order_constants *out, const reduced_order *o,
                         const reduced_argument *z, needs need) {
    (void)request, (void)out, (void)o, (void)z, (void)need;
}

/* zeta for Ai, and -|Re zeta| for Bi. */
static dd_complex airy_scaling(bk_request request, const reduced_order *o,
                               const reduced_argument *z) {
    (void)o;
    dd_complex w = {z->w, z->low};
    if (request.function == BESSELK_AI) return dd_choose(z->left, dd_neg(w), w);
    return (dd_complex){complex_of(neg(w.head.re)), complex_of(neg(w.tail.re))};
}

/* sqrt(z) at the point that the weights describe; on the real axis, sqrt|x|. */
INLINE number described_root(const reduced_argument *z) {
    if (!BK_COMPLEX) return as_number(square_root(absolute(z->x)));
    complex root = complex_square_root((complex){z->x, absolute(z->y)});
    return as_number(choose(z->below, conjugate(root), root));
}

/* The weights of K/pi and I, by DLMF 10.34.1 and 10.34.2, with u = e^(-i pi m nu). Past its Stokes
 * line, I lacks i e^(i pi nu) K/pi. */
INLINE weights airy_weights(bk_request request, const reduced_argument *z, mask past_stokes) {
    real m = choose(z->below, -1, choose(z->left, 1, 0)), root_three = tabulated(&ROOT_THREE);
    complex u = {choose(z->left, 0.5, 1), mul(mul(0.5, root_three), m)};
    if (request.function == BESSELK_AI)
        return (weights){choose(past_stokes, complex_of(choose(z->below, 0, 1)), u),
                         {constant(0), neg(m)},
                         unity()};
    complex beyond = {constant(0), choose(z->below, 2, choose(z->left, -1, 1))};
    return (weights){choose(past_stokes, beyond, mul(neg(root_three), u)),
                     complex_of(choose(z->left, 1, 2)), unity()};
}

/* Of -Y/2 and J, on the negative axis (DLMF 9.6.6, 9.6.8). Each function is c J + s Y, and the
 * tail of w rotates c + i s. */
INLINE weights oscillating_weights(bk_request request, const reduced_argument *z) {
    complex sixth = {mul(0.5, tabulated(&ROOT_THREE)), constant(0.5)};
    complex turn = request.function == BESSELK_AI ? sixth : neg(times_i(sixth));
    if (USES_DD) {
        real angle = neg(z->low.im), angle2 = square(angle);
        turn =
            mul(turn,
                ((complex){mul_add(angle2, mul_add(angle2, 1.0 / 24, -0.5), 1),
                           mul(angle, mul_add(angle2, mul_add(angle2, 1.0 / 120, -1.0 / 6), 1))}));
    }
    return (weights){complex_of(mul(-2, turn.im)), complex_of(turn.re), unity()};
}

/* The tail of w joins the exponents. But an I that is not past its Stokes line holds the term
 * i e^(i pi nu) K/pi within it, whose exponent has the other sign. */
INLINE complex tail_of_hidden_term(const solved_point *p) {
    complex twice_the_multiple = {tabulated(&ROOT_THREE), constant(1)};
    mask holds = except(off_the_real_axis(as_number(p->z->w)), p->b->past_stokes);
    return choose(holds, neg(mul(twice_the_multiple, p->z->low)), nothing());
}

static void airy_weigh(bk_request request, term_pair *t, const solved_point *p) {
    weights w = is_imaginary(p->need) ? oscillating_weights(request, p->z)
                                      : airy_weights(request, p->z, p->b->past_stokes);
    if (USES_DD && BK_COMPLEX && p->need.i) w.k = add(w.k, mul(w.i, tail_of_hidden_term(p)));
    number root = mul(mul(tabulated(&ROOT_THREE), one_over(3)), described_root(p->z));
    w.k = mul(mul(tabulated(&INVERSE_PI), w.k), root), w.i = mul(w.i, root);
    apply_weights(t, w, p->need);
    if (!USES_DD) return;
    t->k.exponent = renormalized(add_to_tail(t->k.exponent, as_number(neg(p->z->low))));
    t->i.exponent = renormalized(add_to_tail(t->i.exponent, as_number(p->z->low)));
}

INLINE number airy_dw_by_dz(const reduced_argument *z) {
    number root = described_root(z);
    return choose(z->left, neg(root), root);
}

static combination airy_dz(bk_request request, const solved_point *p) {
    return (void)request, (combination){unity(), as_number(0), airy_dw_by_dz(p->z)};
}

static real airy_step(bk_request request, const solved_point *p) {
    return (void)request, absolute(p->z->y);
}

/* Taylor's series in z, whose coefficients follow from f'' = z f (DLMF 9.2.1). */
static void airy_taylor(bk_request request, taylor_coefficients *out, const solved_point *p,
                        bounded_number f, bounded_number g, int last) {
    (void)request;
    number dw = airy_dw_by_dz(p->z);
    real length = out->length = scale(constant(1), neg(binary_exponent(re(dw))));
    out->c[0] = f, out->c[1] = factor_times(mul(length, dw), g);
    for (int k = 2; k <= last; k++) {
        real unit = mul(square(length), mul(one_over(k), one_over(k - 1)));
        out->c[k] = factor_times(as_number(mul(unit, p->z->x)), out->c[k - 2]);
        if (k > 2)
            out->c[k] = factor_mul_add(as_number(mul(unit, length)), out->c[k - 3], out->c[k]);
    }
}

static void airy_prepare_series(bk_request request, series_coefficients *out, real nu) {
    (void)request, (void)out, (void)nu;
}

/* The terms fall by a factor of at least 6/|t|, so the first two bound the sum of their sizes. */
INLINE bounded_number maclaurin_series(const coefficient *c, const abscissa *t) {
    partial_sum sum = sum_from(tabulated(&c[MACLAURIN_TERMS]));
    UNROLLED
    for (int k = MACLAURIN_TERMS - 1; k >= 1; k--) sum = next_term(sum, t, tabulated(&c[k]));
    real first = tabulated(&c[0]);
    return (bounded_number){add(first, sum_without_constant(sum, t)),
                            mul_add(mul(1.5, tabulated(&c[1])), rough_size(t->x), first)};
}

/* Ai = f - g and Bi = sqrt(3) (f + g), where f and g/z are series in t = z^3 (DLMF 9.4.1, 9.4.3).
 */
static void airy_sum_series(bk_request request, series_sums *out,
                            const series_coefficients *prepared, real nu, complex z) {
    (void)prepared, (void)nu;
    bool is_ai = request.function == BESSELK_AI;
    number x = as_number(z), x2 = square(x), sign = as_number(is_ai ? -1 : 1);
    complex unit = is_ai ? unity() : complex_of(tabulated(&ROOT_THREE));
    abscissa t = abscissa_at(mul(x, x2));
    if (request.form != BK_DZ)
        out->value =
            sum_of_product(unit, factor_mul_add(mul(sign, x), maclaurin_series(MACLAURIN_G, &t),
                                                maclaurin_series(MACLAURIN_F, &t)));
    if (bk_has_dz(request))
        out->dz = sum_of_product(
            unit, factor_mul_add(x2, maclaurin_series(MACLAURIN_F_DZ, &t),
                                 factor_times(sign, maclaurin_series(MACLAURIN_G_DZ, &t))));
    if (request.form != BK_LOG) return;
    out->less_one = sum_add(out->value, sum_of_term(neg(unity())));
    out->log_factor = sum_of_term(nothing());
}

static const family AIRY = {
    .rounds_argument = true,
    .order = airy_order,
    .argument = airy_argument,
    .suits_doubles = airy_suits_doubles,
    .is_on_axis = airy_is_on_axis,
    .is_near_origin = airy_is_near_origin,
    .parts = airy_parts,
    .prepare = airy_prepare,
    .scaling = airy_scaling,
    .weigh = airy_weigh,

    .dz = airy_dz,
    .step = airy_step,
    .taylor = airy_taylor,
    .prepare_series = airy_prepare_series,
    .sum_series = airy_sum_series,
};

/* Im zeta grows without bound everywhere but on the positive real axis. */
INLINE far_behaviour airy_far_out(bk_request request, const reduced_order *o, real x, real y) {
    (void)o;
    bool is_real = all(equal(y, 0)), left = all(less(x, 0));
    return (far_behaviour){.spins = left || !is_real,
                           .has_two_terms = left && is_real,
                           .scaling_has_phase = request.function == BESSELK_AI};
}

static const family_limits AIRY_LIMITS = {.is_regular_at_origin = true, .far_out = airy_far_out};

#endif
