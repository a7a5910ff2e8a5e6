/* The short paths for any order, which give values, scaled values and their logarithms. What
 * depends on the order alone is prepared first. */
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
    return request.function == BESSELK_I ? !far : far && bk_asks(request, BESSELK_NORMALIZED);
}

/* For any number of arguments to come, or for those in x alone if that is not null. */
INLINE void prepare_order(prepared_order *o, bk_request request, bool far, real nu, const real *x) {
    if (has_power_of_x(request, far)) prepare_leading_terms(&o->i, nu);
    if (request.function == BESSELK_K)
        prepare_any_k(&o->k, absolute(nu), far, !x);
    else if (far)
        prepare_i_hankel(&o->i, nu);
    else if (!x || any(needs_late_terms(*x)))
        prepare_late_terms(&o->i, nu);
}

/* Hankel's expansion has a range of its own. */
INLINE mask in_range_at(const short_plan *plan, bool far, real nu, real x) {
    mask inside = in_range(plan, far, x);
    return far && plan->request.function == BESSELK_I ? except(inside, less(x, square(nu)))
                                                      : inside;
}

/* f e^exponent e^(rate x), or its logarithm. */
INLINE real wide_form(bk_request request, real f, wide exponent, int rate, real x) {
    if (rate) exponent = wide_add(exponent, widen(mul(rate, x)));
    if (!bk_asks(request, BESSELK_LOG)) return times_wide_exp(f, normalised(exponent));
    return trusted_logarithm(rounded(wide_add(log_of_sum(0, f), exponent)));
}

/* K, or the Matern correlation, less the factors that any_order_value applies. */
INLINE real any_k_factor(bool normalized, const prepared_order *o, bool far, real x) {
    wide inverse = wide_reciprocal(x);
    rungs seeds;
    if (far) {
        seeds = k_rational_seeds(&o->k, x, inverse);
    } else {
        k_series series = k_series_at(&o->k, x);
        if (normalized) return matern_from_series(&o->k, series, x);
        seeds = k_series_seeds(series, inverse);
    }
    real k = k_climbed(&o->k, seeds, inverse);
    if (far) k = mul(k, square_root(mul(HALF_PI, inverse.head)));
    return normalized ? mul(mul(add(o->i.nu, o->i.nu), o->i.c[0]), k) : k;
}

/* Rounding must not carry a correlation past 1. */
INLINE real any_order_value(bk_request request, const prepared_order *o, bool far, real x) {
    bool is_k = request.function == BESSELK_K;
    int rate = rate_of(request, is_k ? -1 : 1, far);
    real f = is_k  ? any_k_factor(bk_asks(request, BESSELK_NORMALIZED), o, far, x)
             : far ? i_hankel_sum(&o->i, x)
                   : i_series_sum(&o->i, x);
    f = has_power_of_x(request, far) ? wide_form(request, f, series_exponent(&o->i, x), rate, x)
                                     : value_or_logarithm(request, f, rate, x);
    return request.options == BESSELK_NORMALIZED ? smaller(f, 1) : f;
}

#endif
