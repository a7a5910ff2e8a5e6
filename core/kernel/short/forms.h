/* From a short method's values to the form that was asked for. Every lane is on one side of the
 * plan's border. A NaN declines a point. */
#ifndef BK_SHORT_FORMS_H
#define BK_SHORT_FORMS_H

#include "../../methods/short/i.h"
#include "../../methods/short/k.h"
#include "plan.h"

/* Scaled by e^(rate x), for a rate of -1, 0 or 1. */
INLINE real with_growth(real f, int rate, real x) { return rate ? times_exp(f, mul(rate, x)) : f; }

INLINE real log_with_growth(dd log_f, int rate, real x) {
    return add(rate ? mul_add(rate, x, log_f.head) : log_f.head, log_f.tail);
}

/* (nu/x) f_nu + sign f_(nu+1), DLMF 10.29.2 and 10.6.2. */
INLINE real derivative_of(order_pair f, int sign, real nu, real x) {
    return mul_add(divide(nu, x), f.below, mul(sign, f.top));
}

INLINE real lower_order(order_range orders) { return constant(0.5 * orders.twice_top - 1); }

/* The rate of the exponential that is still to be applied to a function that grows as e^(sign x).
 * The far methods leave that factor out. */
INLINE int rate_of(bk_request request, int sign, bool far) { return sign * (far - request.scaled); }

INLINE real trusted_logarithm(real logarithm) { return beyond_margin(logarithm, constant(0x1p-9)); }

/* For K or I, whose lower order is of order nu. */
INLINE real form_at(const short_plan *plan, order_pair f, int sign, bool far, real nu, real x) {
    bk_request request = plan->request;
    if (bk_has_ratio(request))
        return plan->inverted ? divide(f.below, f.top) : divide(f.top, f.below);
    real g = bk_has_dz(request) ? derivative_of(f, sign, nu, x) : f.top;
    int rate = rate_of(request, sign, far);
    if (bk_is_linear(request)) return with_growth(g, rate, x);
    if (bk_has_dz(request)) return divide(g, f.below);
    return trusted_logarithm(log_with_growth(log_of_sum(0, g), rate, x));
}

INLINE real modified_form(const short_plan *plan, order_pair f, int sign, bool far, real x) {
    return form_at(plan, f, sign, far, lower_order(plan->orders), x);
}

INLINE real short_i(const short_plan *plan, bool far, real x) {
    if (!far && plan->orders.twice_top == 0 && plan->request.form == BK_LOG)
        return log_with_growth(log_of_sum(1, i0_less_one(x)), rate_of(plan->request, 1, far), x);
    return modified_form(plan, far ? i_far(plan->orders, x) : i_near(plan->orders, x), 1, far, x);
}

/* Rounding must not carry a correlation past 1. */
INLINE real at_most_one(bk_request request, real f) {
    bool is_correlation =
        request.family == BK_MATERN && request.form == BK_VALUE && !request.scaled;
    return is_correlation ? smaller(f, 1) : f;
}

INLINE real short_matern(const short_plan *plan, real x) {
    bk_request request = plan->request;
    int n = plan->orders.twice_top >> 1, rate = rate_of(request, -1, true);
    if (request.form == BK_LOG) {
        real logarithm = log_with_growth(log_of_sum(1, matern_polynomial(n, 0, x)), rate, x);
        return rate ? beyond_margin(logarithm, margin_of_sum(smaller(x, 1))) : logarithm;
    }
    real f = matern_polynomial(n, 1, x);
    if (bk_has_quotient(request)) return divide(matern_derivative(n, x), f);
    return at_most_one(request,
                       with_growth(bk_has_dz(request) ? matern_derivative(n, x) : f, rate, x));
}

/* J_n' and Y_n' have no zero below x = n. */
INLINE real jy_form(const short_plan *plan, order_pair f, real x) {
    if (plan->orders.paired) {
        real margin = choose(less(x, (plan->orders.twice_top >> 1) - 1), 0, margin_of_sum(f.below));
        f.top = beyond_margin(derivative_of(f, -1, lower_order(plan->orders), x), margin);
    }
    return plan->negated ? neg(f.top) : f.top;
}

INLINE real short_j_near(const short_plan *plan, real x) {
    return jy_form(plan, j_near(plan->orders, x), x);
}

INLINE real short_y_near(const short_plan *plan, real x) {
    return jy_form(plan, y_near(plan->orders, x), x);
}

INLINE real short_jy_far(const short_plan *plan, double lag, real x) {
    polar_seeds w = polar_seeds_at(plan->orders, x);
    return jy_form(plan, jy_far(&w, lag, plan->orders, x), x);
}

/* The parts are J and Y to the bit. If either is declined, so is the point. */
INLINE complex short_h(const short_plan *plan, bool far, real x) {
    complex h = {x, x};
    if (far) {
        polar_seeds w = polar_seeds_at(plan->orders, x);
        h.re = jy_form(plan, jy_far(&w, J_LAG, plan->orders, x), x);
        h.im = jy_form(plan, jy_far(&w, Y_LAG, plan->orders, x), x);
    } else {
        h.im = short_y_near(plan, x);
    }
    mask by_series = less(x, j_series_border((plan->orders.twice_top >> 1) - plan->orders.paired));
    if (any(by_series)) h.re = choose(by_series, short_j_near(plan, x), h.re);
    h.re = choose(equal(h.im, h.im), h.re, h.im);
    return plan->request.function == BESSELK_H2 ? conjugate(h) : h;
}

INLINE bool may_decline(bk_short_path path, bk_request request) {
    return !is_modified(path) || request.form == BK_LOG;
}

INLINE complex short_value(bk_short_path path, const short_plan *plan, bool far, real x) {
    order_range orders = plan->orders;
    switch (path) {
    case BK_SHORT_K:
        return complex_of(
            modified_form(plan, far ? k_far(orders, x) : k_near(orders, x), -1, far, x));
    case BK_SHORT_HALF_K:
        return complex_of(modified_form(plan, k_closed_form(orders, x), -1, true, x));
    case BK_SHORT_MATERN: return complex_of(short_matern(plan, x));
    case BK_SHORT_I: return complex_of(short_i(plan, far, x));
    case BK_SHORT_J: return complex_of(far ? short_jy_far(plan, J_LAG, x) : short_j_near(plan, x));
    case BK_SHORT_Y: return complex_of(far ? short_jy_far(plan, Y_LAG, x) : short_y_near(plan, x));
    default: return short_h(plan, far, x);
    }
}

#endif
