/* The short paths for any order. What depends on the order alone is prepared first. */
#ifndef BK_SHORT_ANY_ORDER_H
#define BK_SHORT_ANY_ORDER_H

#include "../../methods/short/any_i.h"
#include "../../methods/short/any_k.h"
#include "forms.h"

typedef struct {
    k_order k;
    i_order i; /* also holds the Gamma function for the Matern correlation */
} prepared_order;

/* These have the factor (x/2)^nu / Gamma(nu + 1) of I's series. */
INLINE bool has_power_of_x(bk_request request, bool far) {
    if (request.function == BESSELK_K) return far && request.family == BK_MATERN;
    return !far && !bk_has_quotient(request);
}

/* For any number of arguments to come, or for those in x alone if that is not null. */
INLINE void prepare_order(prepared_order *o, const short_plan *plan, bool far, real nu,
                          const real *x) {
    bool is_k = plan->request.function == BESSELK_K, has_power = has_power_of_x(plan->request, far);
    o->i.nu = nu = is_k ? absolute(nu) : choose(less(nu, -0.5), absolute(nu), nu);
    o->i.c[0] = constant(1);
    o->i.log_scale = has_power ? log_of_gammas(nu) : to_dd(constant(0));
    if (is_k ? has_power : !far) prepare_leading_terms(&o->i);
    if (is_k)
        prepare_any_k(&o->k, nu, plan->orders.paired, far, !x);
    else if (far)
        prepare_i_hankel(&o->i);
    else if (!x || any(needs_late_terms(*x)))
        prepare_late_terms(&o->i);
}

/* Hankel's expansion has a range of its own. */
INLINE mask in_range_at(const short_plan *plan, bool far, real nu, real x) {
    mask inside = in_range(plan, far, x);
    if (!far || plan->request.function == BESSELK_K) return inside;
    return except(inside, less(x, square(nu)));
}

/* f times the power of x and e^(rate x), or the logarithm of that. */
INLINE real with_power_of_x(bk_request request, const i_order *o, real f, int rate, real x) {
    dd exponent = series_exponent(o, x);
    if (rate) exponent = dd_add(exponent, to_dd(mul(rate, x)));
    if (bk_is_linear(request)) return times_dd_exp(f, renormalized(exponent));
    return trusted_logarithm(rounded(dd_add(log_of_sum(0, f), exponent)));
}

/* K or the Matern correlation, but for any exponential and power of x. */
INLINE order_pair any_k(bool normalized, const prepared_order *o, bool far, real x) {
    dd inverse = dd_reciprocal(x);
    order_pair seeds;
    if (far) {
        seeds = k_rational_seeds(&o->k, x, inverse);
    } else {
        k_series series = k_series_at(&o->k, x);
        if (normalized) return single_order(matern_from_series(&o->k, series, x));
        seeds = k_series_seeds(series, inverse);
    }
    order_pair k = k_recurred(&o->k, seeds, inverse);
    if (far) k = times_each(square_root(mul(HALF_PI, inverse.head)), k);
    return normalized ? times_each(mul(add(o->i.nu, o->i.nu), o->i.c[0]), k) : k;
}

INLINE real any_order_value(const short_plan *plan, const prepared_order *o, bool far, real x) {
    bk_request request = plan->request;
    int sign = request.function == BESSELK_K ? -1 : 1;
    order_pair f = sign < 0 ? any_k(request.family == BK_MATERN, o, far, x)
                   : far    ? i_hankel_sums(&o->i, plan->orders.paired, x)
                            : i_series_sums(&o->i, plan->orders.paired, x);
    real value;
    if (has_power_of_x(request, far)) {
        value = bk_has_dz(request) ? derivative_of(f, sign, o->i.nu, x) : f.top;
        value = with_power_of_x(request, &o->i, value, rate_of(request, sign, far), x);
    } else {
        value = form_at(plan, f, sign, far, o->i.nu, x);
    }
    return at_most_one(request, value);
}

#endif
