/* The cylinder functions K, I, J, Y, H1 and H2. Their weights are in functions/. Most other
 * families are one of these times a prefactor, and reuse what is here. */
#ifndef BK_CYLINDER_H
#define BK_CYLINDER_H

#include "../edges/order_zero.h"
#include "neighbours.h"

INLINE reduced_order cylinder_order(bk_request request, real nu, double offset) {
    if (offset != 0 || bk_has_ratio(request))
        return reduce_exact_order(request, nu, offset, order_above(nu, offset));
    return (reduced_order){.given = nu,
                           .alpha = constant(0),
                           .base = order_of(absolute(nu)),
                           .negative = less(nu, 0),
                           .below_basis = nowhere()};
}

INLINE reduced_argument cylinder_argument(bk_request request, real x, real y) {
    bool rotated = traits_of(request)->rotated;
    mask left = less(x, 0);
    return (reduced_argument){.x = x,
                              .y = y,
                              .w = {absolute(rotated ? y : x), absolute(rotated ? x : y)},
                              .low = nothing(),
                              .left = left,
                              .below = rotated ? opposite(left) : left};
}

INLINE mask cylinder_suits_doubles(bk_request request, real nu, real r2) {
    return (void)request, (void)nu, (void)r2, everywhere_if(true);
}

/* Near z = 0, I and J of order 0 are near 1, and a logarithm needs their series without its leading
 * 1. The same holds at an order too small to show in the widest word. */
INLINE mask cylinder_is_near_origin(bk_request request, real nu, const reduced_argument *z) {
    if (request.form != BK_LOG || !traits_of(request)->recessive) return nowhere();
    return both(less(absolute(nu), 0x1p-120), less(norm(z->w), 2));
}

/* Whether a real kernel takes the point: on an axis, or a tiny step off it. Quotients, power
 * series, and forms of K and H from which the oscillation drops out would cancel in real
 * arithmetic. Complex arithmetic keeps their smaller part accurate, so they are left to it. */
INLINE mask cylinder_is_on_axis(bk_request request, real nu, const reduced_argument *z) {
    ROUGHLY;
    const function_traits *f = traits_of(request);
    real along = larger(z->w.re, z->w.im), step = smaller(z->w.re, z->w.im);
    mask exactly = equal(step, 0), beside = nowhere();
    if (!bk_has_quotient(request) && !all(exactly))
        beside =
            except(less(mul(step, add(add(along, absolute(nu)), 1)), mul(BK_LONGEST_STEP, along)),
                   cylinder_is_near_origin(request, nu, z));
    bool drops_phase =
        request.scaled || (!f->rotated && (request.form == BK_LOG_RATIO || bk_has_dnu(request)));
    if (!f->scaling_has_phase || !drops_phase) return either(exactly, beside);
    /* Taylor's series for scaled K cancels by a factor of x, which the wide words can afford up to
     * this limit. */
    mask affordable = either(z->left, both(everywhere_if(!f->rotated), less(along, 0x1p40)));
    return except(either(exactly, both(beside, affordable)), less(z->w.re, z->w.im));
}

INLINE sector sector_of(bk_request request, const reduced_order *o, const reduced_argument *z,
                        mask imaginary) {
    mask negative = traits_of(request)->even ? nowhere() : o->negative;
    mask is_whole = bk_has_dnu(request) ? nowhere() : equal(o->base.alpha, 0);
    return (sector){.negative = negative,
                    .reflected = except(negative, is_whole),
                    .left = z->left,
                    .conjugated = differ(less(flip_by(constant(1), z->y), 0), z->below),
                    .imaginary = imaginary};
}

INLINE basis_parts cylinder_parts(bk_request request, const reduced_order *o,
                                  const reduced_argument *z, mask imaginary) {
    sector s = sector_of(request, o, z, imaginary);
    mask mixed = function_needs_both(request, &s),
         recessive = everywhere_if(traits_of(request)->recessive);
    return (basis_parts){either(opposite(recessive), mixed), either(recessive, mixed)};
}

/* The phases of the order n + alpha, leaving out any that the weights will not read. */
INLINE order_phases phases_of(bk_request request, real n, real alpha, const reduced_order *o,
                              const reduced_argument *z, needs need) {
    const function_traits *f = traits_of(request);
    bool left = !z || any(z->left), negative = !f->even && any(o->negative);
    order_phases phases = {unity(), unity(), unity()};
    if (left || negative || (f->recessive && !f->rotated && need.k))
        phases.turn = half_turns(n, alpha);
    if (left && negative && f->needs_square)
        phases.square = half_turns(constant(0), add(alpha, alpha));
    if (f->rotated != is_imaginary(need)) phases.root = quarter_turns(n, alpha);
    return phases;
}

INLINE void cylinder_prepare(bk_request request, order_constants *out, const reduced_order *o,
                             const reduced_argument *z, needs need) {
    out->phases = phases_of(request, o->base.n, o->base.alpha, o, z, need);
}

INLINE dd_complex cylinder_scaling(bk_request request, const reduced_order *o,
                                   const reduced_argument *z) {
    sector s = sector_of(request, o, z, nowhere());
    return to_dd(function_scaling(request, &s, z->w));
}

/* a/2 + b, which is often exactly 0. A triple-double can write one number in two ways, and their
 * difference would swamp the effect of a small step. */
INLINE real half_plus(real a, real b) {
    real sum = mul_add(0.5, a, b);
    if (!BK_TRIPLE) return sum;
    return choose(less(absolute(sum), mul(__builtin_ldexp(1, -WORD_BITS), absolute(b))), 0, sum);
}

/* A function's weights are for its own pair, A and B of function.h. These are for K/pi and I, or
 * on the imaginary axis for -Y/2 and J. With u = e^(i pi nu/2), DLMF 10.27.6 and 10.27.8 give
 *     H2(-i w)/2 = i u K(w)/pi,    J(-i w) = I(w)/u,
 * and k_turn and i_turn are the two factors. */
INLINE weights in_basis(bk_request request, weights w, complex k_turn, complex i_turn, needs need) {
    bool rotated = traits_of(request)->rotated;
    if (rotated != is_imaginary(need)) {
        w.k = mul(w.k, rotated ? k_turn : conjugate(k_turn));
        w.i = mul(w.i, rotated ? i_turn : conjugate(i_turn));
    }
    if (!is_imaginary(need)) return w;
    /* H2/2 = J/2 - i Y/2 */
    return (weights){times_i(w.k), {half_plus(w.k.re, w.i.re), half_plus(w.k.im, w.i.im)}, w.phase};
}

INLINE weights own_weights(bk_request request, const solved_point *p) {
    sector s = sector_of(request, p->o, p->z, everywhere_if(is_imaginary(p->need)));
    return function_weights(request, &s, &p->constants->phases, p->b->past_stokes);
}

/* Multiplies the weights by the phase and the factor of pi that they have left out. */
INLINE weights completed(bk_request request, weights w, const solved_point *p) {
    if (BK_DUAL) w = with_dnu_at_order_zero(w, &p->o->base, p->b->past_stokes, p->need);
    if (traits_of(request)->times_pi)
        w.i = mul(tabulated(&PI), w.i);
    else
        w.k = mul(tabulated(&INVERSE_PI), w.k);
    return (weights){product_of_weights(w.k, w.phase), product_of_weights(w.i, w.phase), unity()};
}

INLINE weights weights_in_basis(bk_request request, const solved_point *p) {
    complex u = p->constants->phases.root;
    return in_basis(request, own_weights(request, p), times_i(u), conjugate(u), p->need);
}

/* Whether the function is K or I of the basis as it stands, so that its weight is 1. */
INLINE bool is_unweighted(bk_request request, const solved_point *p) {
    const function_traits *f = traits_of(request);
    mask turned = either(p->z->left, p->o->negative);
    /* In every word, 1 times 1 has the bits of 1. */
    bool is_first_factor = request.family == BK_CYLINDER && !request.scaled;
    return !(p->need.k && p->need.i) && !f->rotated && !is_imaginary(p->need) &&
           !(f->even           ? any(p->z->left)
             : is_first_factor ? any(turned)
                               : is_needed(turned));
}

/* One copy of the six functions' weights, for all the families on the careful path. `has_eighth` is
 * for the spherical family, whose factors turn the weights by an eighth of a circle. */
OUT_OF_LINE void find_basis_weights(weights *out, bk_request request, const solved_point *p,
                                    bool has_eighth) {
    complex u = p->constants->phases.root;
    *out = in_basis(request, own_weights(request, p), times_i(u),
                    has_eighth ? times_i(conjugate(u)) : conjugate(u), p->need);
}

OUT_OF_LINE void weigh_as_cylinder(bk_request request, term_pair *t, const solved_point *p) {
    weights w;
    find_basis_weights(&w, request, p, false);
    apply_weights(t, completed(request, w, p), p->need);
}

INLINE void cylinder_weigh(bk_request request, term_pair *t, const solved_point *p) {
    if (!is_unweighted(request, p)) weigh_as_cylinder(request, t, p);
}

/* For a function whose derivative in w is (lead/w) F + G. */
INLINE combination dz_with_lead(bk_request request, const solved_point *p, real lead) {
    lead = choose(is_dnu_at_order_zero(&p->o->base), without_dnu(lead), lead);
    return (combination){dw_by_dz(request, p), divide(lead, argument_for(p->z, p->need)),
                         as_number(1)};
}

INLINE combination cylinder_dz(bk_request request, const solved_point *p) {
    return dz_with_lead(request, p, p->o->base.nu);
}

INLINE real cylinder_step(bk_request request, const solved_point *p) {
    return (void)request, p->need.imaginary ? neg(p->z->w.re) : p->z->w.im;
}

/* Bessel's equation as the pair  w F' = lead F + w G,  w G' = +-w F - (lead + m) G,  with the minus
 * for J and Y. Equating powers of the step gives each coefficient from the two before. */
OUT_OF_LINE void bessel_taylor(taylor_coefficients *out, const solved_point *p, bounded_number f,
                               bounded_number g, int last, real lead, int m) {
    lead = choose(is_dnu_at_order_zero(&p->o->base), without_dnu(lead), lead);
    real w = re(argument_for(p->z, p->need));
    real octaves = sub(binary_exponent(w), binary_exponent(add(absolute(lead), 1)));
    real length = out->length = scale(constant(1), smaller(octaves, 0));
    real ratio = divide(length, w), sign = constant(is_imaginary(p->need) ? -1 : 1);
    bounded_number none = {as_number(0), constant(0)}, f_before = none, g_before = none;
    out->c[0] = f;
    for (int k = 0; k < last; k++) {
        real unit = mul(ratio, one_over(k + 1)), near = mul(unit, w), far = mul(unit, length);
        bounded_number from_g =
            factor_mul_add(as_number(near), g, factor_times(as_number(far), g_before));
        out->c[k + 1] = factor_mul_add(as_number(mul(unit, sub(lead, k))), f, from_g);
        if (k + 1 == last) break;
        bounded_number from_f = factor_mul_add(as_number(mul(sign, near)), f,
                                               factor_times(as_number(mul(sign, far)), f_before));
        f_before = f, g_before = g, f = out->c[k + 1];
        g = factor_mul_add(as_number(mul(unit, sub(-(k + m), lead))), g, from_f);
    }
}

INLINE void cylinder_taylor(bk_request request, taylor_coefficients *out, const solved_point *p,
                            bounded_number f, bounded_number g, int last) {
    (void)request;
    bessel_taylor(out, p, f, g, last, p->o->base.nu, 1);
}

INLINE void cylinder_prepare_series(bk_request request, series_coefficients *out, real nu) {
    (void)request;
    prepare_entire(&out->entire, nu);
}

/* I or J without its factor (z/2)^nu / Gamma(nu + 1). */
OUT_OF_LINE void sum_entire_series(bk_request request, series_sums *out,
                                   const series_coefficients *prepared, real nu, complex z) {
    (void)nu;
    complex half_z = mul(0.5, z), dt_by_dz = traits_of(request)->rotated ? neg(half_z) : half_z;
    entire_sums sums = entire(&prepared->entire, as_number(mul(half_z, dt_by_dz)));
    *out = (series_sums){.value = sum_of_term(as_complex(add(1, sums.less_one))),
                         .less_one = sum_of_term(as_complex(sums.less_one)),
                         .dz = sum_of_term(mul(dt_by_dz, sums.by_t)),
                         .log_factor = sum_of_term(nothing())};
}

/* The logarithm of u^nu Gamma(a) / Gamma(a + nu) for a tiny nu, from psi(a) and psi'(a). */
OUT_OF_LINE bounded_complex log_of_leading_factor(real nu, complex u, real psi, real trigamma) {
    complex log_u = rounded(principal_log(u));
    return sum_of_term(mul(nu, sub(log_u, mul_add(mul(0.5, nu), trigamma, psi))));
}

/* psi(1) and psi'(1) are from DLMF 5.4.12. */
INLINE void cylinder_sum_series(bk_request request, series_sums *out,
                                const series_coefficients *prepared, real nu, complex z) {
    sum_entire_series(request, out, prepared, nu, z);
    if (is_needed(opposite(equal(nu, 0))))
        out->log_factor = log_of_leading_factor(nu, mul(0.5, z), neg(tabulated(&EULER)),
                                                mul(square(tabulated(&PI)), one_over(6)));
}

static const family CYLINDER = {
    .order = cylinder_order,
    .argument = cylinder_argument,
    .suits_doubles = cylinder_suits_doubles,
    .is_on_axis = cylinder_is_on_axis,
    .is_near_origin = cylinder_is_near_origin,
    .parts = cylinder_parts,
    .prepare = cylinder_prepare,
    .scaling = cylinder_scaling,
    .weigh = cylinder_weigh,

    .dz = cylinder_dz,
    .step = cylinder_step,
    .taylor = cylinder_taylor,
    .prepare_series = cylinder_prepare_series,
    .sum_series = cylinder_sum_series,
};

/* A function oscillates far out where Im w is infinite, and grows or decays where Re w is. */
INLINE far_behaviour cylinder_far_out(bk_request request, const reduced_order *o, real x, real y) {
    const function_traits *f = traits_of(request);
    reduced_argument z = cylinder_argument(request, x, y);
    sector s = sector_of(request, o, &z, nowhere());
    bool reflects = f->rotated && all(both(z.left, function_needs_both(request, &s)));
    bool grows = all(is_beyond_every_format(z.w.re));
    return (far_behaviour){.spins = all(is_beyond_every_format(z.w.im)),
                           .has_two_terms = !grows && (!f->scaling_has_phase || reflects),
                           .scaling_has_phase = f->scaling_has_phase};
}

static const family_limits CYLINDER_LIMITS = {.far_out = cylinder_far_out};

#endif
