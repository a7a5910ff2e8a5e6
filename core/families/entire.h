/* Gamma(nu + 1) (z/2)^-nu times I_nu(z) or J_nu(z), for nu > -1: `normalized` I and J. They are
 * even and entire, so each is I or J of the methods' own argument, whatever the angle of z. */
#ifndef BK_ENTIRE_FAMILY_H
#define BK_ENTIRE_FAMILY_H

#include "normalized.h"

static reduced_order entire_order(bk_request request, real nu, double offset) {
    return reduce_neighbours(request, nu, order_above(nu, offset));
}

static mask entire_suits_doubles(bk_request request, real nu, real r2) {
    return (void)request, (void)r2, less(-1, nu);
}

static mask entire_is_on_axis(bk_request request, real nu, const reduced_argument *z) {
    return (void)request, (void)nu, is_exactly_on_axis(z);
}

static mask entire_is_near_origin(bk_request request, real nu, const reduced_argument *z) {
    return (void)request, less(norm(z->w), mul_add(2, nu, 2));
}

static void entire_weigh(bk_request request, term_pair *t, const solved_point *p) {
    sector s = {nowhere(), nowhere(), nowhere(), nowhere(), nowhere()};
    weights w = I_weights(&s, &p->constants->phases, p->b->past_stokes);
    apply_weights(t, completed(request, w, p), p->need);
    apply_power(request, t, p, p->constants->gamma.factor, -1);
}

INLINE combination entire_neighbour(const solved_point *p, which_order which) {
    return neighbour_by(complex_of(choose(is_downwards(p->o), 1, sign_in_g(1, p->need))), p, which);
}

static combination entire_value(bk_request request, const solved_point *p) {
    return (void)request, entire_neighbour(p, LOWER);
}

static combination entire_dz(bk_request request, const solved_point *p) {
    combination c = entire_neighbour(p, UPPER);
    return c.unit = mul(c.unit, mul(sign_in_g(1, p->need), dw_by_dz(request, p))), c;
}

static const family ENTIRE = {
    .has_gamma = true,
    .needs_next = true,
    .order = entire_order,
    .argument = cylinder_argument,
    .suits_doubles = entire_suits_doubles,
    .is_on_axis = entire_is_on_axis,
    .is_near_origin = entire_is_near_origin,
    .parts = cylinder_parts,
    .prepare = normalized_prepare,
    .scaling = cylinder_scaling,
    .weigh = entire_weigh,
    .value = entire_value,
    .dz = entire_dz,
    .prepare_series = cylinder_prepare_series,
    .sum_series = sum_entire_series,
};

INLINE real entire_lowest_order(void) { return constant(-1); }
INLINE real entire_power_at_infinity(real nu) { return sub(-0.5, nu); }

static const family_limits ENTIRE_LIMITS = {.lowest_order = entire_lowest_order,
                                            .at_origin = normalized_at_origin,
                                            .power_at_infinity = entire_power_at_infinity,
                                            .far_out = cylinder_far_out};

#endif
