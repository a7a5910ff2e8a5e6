/* The Matern correlation, 2 (z/2)^nu K_nu(z) / Gamma(nu), for nu > 0. It is `normalized` K. */
#ifndef BK_MATERN_H
#define BK_MATERN_H

#include "normalized.h"

static reduced_order matern_order(bk_request request, real nu, double offset) {
    if (!bk_has_dz(request)) return cylinder_order(request, nu, offset);
    return reduce_neighbours(request, nu, order_above(nu, -1));
}

/* On the cut the real part has a factor nu^2, which must not underflow. */
static mask matern_suits_doubles(bk_request request, real nu, real r2) {
    return (void)request, (void)r2, less(0x1p-350, nu);
}

/* Near z = 0 the logarithm and the derivative in the order are as small as 1 - correlation, so they
 * need the series without its leading 1. */
static mask matern_is_near_origin(bk_request request, real nu, const reduced_argument *z) {
    if (request.form != BK_LOG && !bk_has_dnu(request)) return nowhere();
    return less(norm(z->w), mul_add(0.5, nu, 0.5));
}

/* The series has log z in it, and so is real only at a positive z. */
static mask matern_is_on_axis(bk_request request, real nu, const reduced_argument *z) {
    mask is_real = equal(z->w.im, 0);
    mask elsewhere = request.scaled ? is_real : is_exactly_on_axis(z);
    return either(except(is_real, z->left),
                  except(elsewhere, matern_is_near_origin(request, nu, z)));
}

static void matern_weigh(bk_request request, term_pair *t, const solved_point *p) {
    real nu = p->o->given;
    if (!is_unweighted(request, p)) {
        int angles = right_angles(request, p->need);
        order angle = order_of(mul(choose(p->z->left, angles - 2, angles), nu));
        weights w;
        find_basis_weights(&w, request, p, false);
        w.phase = mul(w.phase, quarter_turns(angle.n, angle.alpha));
        w = completed(request, w, p);
        /* The angle of z^nu cancels that of K, up to right angles. Rounding the weight to integers
         * makes that exact. */
        complex exact = {nearest_integer(w.k.re), nearest_integer(w.k.im)};
        w.k = choose(p->o->negative, w.k, exact);
        apply_weights(t, w, p->need);
    }
    apply_power(request, t, p, divide(add(nu, nu), p->constants->gamma.factor), 1);
}

static combination matern_value(bk_request request, const solved_point *p) {
    return neighbour(request, p, UPPER);
}

static combination matern_dz(bk_request request, const solved_point *p) {
    combination c = neighbour(request, p, LOWER);
    return c.unit = neg(c.unit), c;
}

static void matern_prepare_series(bk_request request, series_coefficients *out, real nu) {
    (void)request;
    prepare_matern(&out->matern, nu);
}

static void matern_sum_series(bk_request request, series_sums *out,
                              const series_coefficients *prepared, real nu, complex z) {
    (void)request, (void)nu;
    matern_sums sums = matern_series(&prepared->matern, as_number(mul(0.5, z)));
    *out = (series_sums){.value = sum_of_product(unity(), sums.value),
                         .less_one = sum_of_product(unity(), sums.less_one),
                         .log_factor = sum_of_term(nothing())};
}

static const family MATERN = {
    .has_gamma = true,
    .is_correlation = true,
    .order = matern_order,
    .argument = cylinder_argument,
    .suits_doubles = matern_suits_doubles,
    .is_on_axis = matern_is_on_axis,
    .is_near_origin = matern_is_near_origin,
    .parts = cylinder_parts,
    .prepare = normalized_prepare,
    .scaling = cylinder_scaling,
    .weigh = matern_weigh,
    .value = matern_value,
    .dz = matern_dz,
    .prepare_series = matern_prepare_series,
    .sum_series = matern_sum_series,
};

INLINE real matern_lowest_order(void) { return constant(0); }
INLINE real matern_power_at_infinity(real nu) { return sub(nu, 0.5); }

/* The correlation is 1 - c x^(2 nu) + O(x^2), with c > 0, and c = 1 at nu = 1/2. */
INLINE complex matern_at_origin(bk_request request, real nu, real *power) {
    if (!bk_has_dz(request)) return normalized_at_origin(request, nu, power);
    *power = mul_add(2, nu, -1);
    return neg(unity());
}

static const family_limits MATERN_LIMITS = {.lowest_order = matern_lowest_order,
                                            .at_origin = matern_at_origin,
                                            .power_at_infinity = matern_power_at_infinity,
                                            .far_out = cylinder_far_out};

#endif
