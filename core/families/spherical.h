/* The spherical functions, sqrt(pi/2) z^(-1/2) f_(nu+1/2)(z), DLMF 10.47. The sum nu + 1/2 is
 * rounded for the basis, and never for the weights. */
#ifndef BK_SPHERICAL_H
#define BK_SPHERICAL_H

#include "cylinder.h"

static reduced_order spherical_order(bk_request request, real nu, double offset) {
    order own = order_above(nu, offset);
    return reduce_exact_order(request, nu, offset, plus_half(&own));
}

/* A small w would magnify the rounding of nu + 1/2, and the effect of a tiny nu could underflow. */
static mask spherical_suits_doubles(bk_request request, real nu, real r2) {
    (void)request;
    mask harmless = both(less(0x1p-40, r2), less(0x1p-700, absolute(nu)));
    return either(equal(sub(add(nu, 0.5), 0.5), nu), either(less(0.25, absolute(nu)), harmless));
}

/* The order of the basis less 1/2, with the fraction that the caller gave. */
INLINE order less_half(const reduced_order *o) {
    real alpha = choose(o->negative, neg(o->alpha), o->alpha);
    return order_from_parts(add(o->base.n, nearest_integer(sub(sub(o->base.alpha, 0.5), alpha))),
                            alpha);
}

/* The half in the order turns u = e^(i pi nu/2) by pi/4, and z^(-1/2) turns it by as much again, so
 * together they make an exact right angle. */
static void spherical_prepare(bk_request request, order_constants *out, const reduced_order *o,
                              const reduced_argument *z, needs need) {
    order whole = less_half(o);
    order_phases phases = phases_of(request, whole.n, whole.alpha, o, z, need);
    out->phases = (order_phases){times_i(phases.turn), neg(phases.square), times_i(phases.root)};
}

INLINE weights spherical_weights(bk_request request, const solved_point *p) {
    weights w;
    find_basis_weights(&w, request, p, true);
    complex on_left = {constant(0), constant(traits_of(request)->rotated ? -1 : 1)};
    w.phase = mul(w.phase, choose(p->z->left, on_left, unity()));
    return completed(request, w, p);
}

static void spherical_weigh(bk_request request, term_pair *t, const solved_point *p) {
    if (!is_unweighted(request, p)) apply_weights(t, spherical_weights(request, p), p->need);
    multiply_terms(t, as_complex(root_of_half_pi_over(argument_for(p->z, p->need))),
                   to_dd(as_number(0)), p->need);
}

static combination spherical_dz(bk_request request, const solved_point *p) {
    return dz_with_lead(request, p, less_half(p->o).nu);
}

static void spherical_taylor(bk_request request, taylor_coefficients *out, const solved_point *p,
                             bounded_number f, bounded_number g, int last) {
    (void)request;
    bessel_taylor(out, p, f, g, last, less_half(p->o).nu, 2);
}

static void spherical_prepare_series(bk_request request, series_coefficients *out, real nu) {
    cylinder_prepare_series(request, out, add(nu, 0.5));
}

/* psi(3/2) = 2 - gamma - log 4 and psi'(3/2) = pi^2/2 - 4, DLMF 5.4.15 and 5.15.3. */
static void spherical_sum_series(bk_request request, series_sums *out,
                                 const series_coefficients *prepared, real nu, complex z) {
    sum_entire_series(request, out, prepared, nu, z);
    if (is_needed(opposite(equal(nu, 0))))
        out->log_factor = log_of_leading_factor(nu, mul(2, z), sub(2, tabulated(&EULER)),
                                                mul_add(0.5, square(tabulated(&PI)), -4));
}

static const family SPHERICAL = {
    .order = spherical_order,
    .argument = cylinder_argument,
    .suits_doubles = spherical_suits_doubles,
    .is_on_axis = cylinder_is_on_axis,
    .is_near_origin = cylinder_is_near_origin,
    .parts = cylinder_parts,
    .prepare = spherical_prepare,
    .scaling = cylinder_scaling,
    .weigh = spherical_weigh,

    .dz = spherical_dz,
    .step = cylinder_step,
    .taylor = spherical_taylor,
    .prepare_series = spherical_prepare_series,
    .sum_series = spherical_sum_series,
};

static const family_limits SPHERICAL_LIMITS = {.far_out = cylinder_far_out};

#endif
