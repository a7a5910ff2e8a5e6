/* What a short path does for one request and order, and for which arguments. */
#ifndef BK_SHORT_PLAN_H
#define BK_SHORT_PLAN_H

#include "../../methods/short/any_i.h"
#include "../../methods/short/jy.h"
#include "paths.h"

typedef struct {
    bk_request request;
    order_range orders;
    bool negated, inverted;
    int parity;                 /* f(-x) is this times f(x), exactly; 0 if there is no such rule */
    double least, border, most; /* x is `near` from least to border, and `far` from there to most */
} short_plan;

INLINE bool is_modified(bk_short_path path) {
    return path != BK_SHORT_J && path != BK_SHORT_Y && path != BK_SHORT_H;
}

INLINE bool has_no_growth(bk_request request) { return request.scaled || !bk_is_linear(request); }

/* Within these limits every value is a normal number, and so is all that leads to it. */
INLINE double least_argument(order_range orders) {
    return orders.twice_top <= 4 ? 0x1p-480 : 0x1p-64;
}

INLINE double most_argument(bk_short_path path, bk_request request) {
    if (!is_modified(path)) return 0x1p26;
    return has_no_growth(request) ? 0x1p64 : 700;
}

/* A closed form is `far` throughout. */
INLINE double border_of(bk_short_path path, int twice_order, double least) {
    switch (path) {
    case BK_SHORT_K: return K_BORDER;
    case BK_SHORT_I: return I_BORDER;
    case BK_SHORT_J: return j_series_border(twice_order >> 1);
    case BK_SHORT_Y:
    case BK_SHORT_H: return PHASE_BORDER;
    default: return least;
    }
}

/* At a whole order, I and J are even or odd (DLMF 10.11.1, 10.34.1). */
INLINE int parity_of(bk_request request, double nu) {
    bool is_entire = request.function == BESSELK_I || request.function == BESSELK_J;
    if (!is_entire || nu != (int)nu) return 0;
    int of_value = (int)nu & 1 ? -1 : 1;
    if (request.form == BK_LOG) return of_value > 0;
    return bk_has_quotient(request) ? -1 : bk_has_dz(request) ? -of_value : of_value;
}

/* A negative order changes at most the sign (DLMF 10.4.1, 10.27.1, 10.27.3), so its ratio is the
 * inverse of one between positive orders. J, Y and H have f_0' = -f_1 = f_-1. */
INLINE short_plan short_plan_for(bk_short_path path, bk_request request, double nu) {
    int twice = (int)(2 * nu), parity = parity_of(request, nu);
    if (!is_modified(path) && twice == 0 && bk_has_dz(request)) twice = -2, request.form = BK_VALUE;
    bool inverted = twice < 0 && bk_has_ratio(request);
    bool negated = twice < 0 && twice & 2 && !is_modified(path);
    bool paired = (bk_has_dz(request) || bk_has_ratio(request)) && path != BK_SHORT_MATERN;
    twice = __builtin_abs(twice) - (inverted ? 2 : 0);
    order_range orders = {twice + (paired ? 2 : 0), paired};
    return (short_plan){.request = request,
                        .orders = orders,
                        .negated = negated,
                        .inverted = inverted,
                        .parity = parity,
                        .least = least_argument(orders),
                        .border = border_of(path, twice, least_argument(orders)),
                        .most = most_argument(path, request)};
}

INLINE short_plan any_order_plan(bk_request request, int parity) {
    return (short_plan){.request = request,
                        .parity = parity,
                        .orders.paired = (bk_has_dz(request) || bk_has_ratio(request)),
                        .least = 0x1p-32,
                        .border = request.function == BESSELK_K ? ANY_K_BORDER : ANY_I_BORDER,
                        .most = has_no_growth(request) ? 0x1p32 : 600};
}

/* The argument that the methods get. A negative one is left as it is only to be declined. */
INLINE real folded(const short_plan *plan, real x) { return plan->parity ? absolute(x) : x; }

INLINE real unfolded(const short_plan *plan, real f, real x) {
    return plan->parity < 0 ? flip_by(f, x) : f;
}

INLINE mask in_range(const short_plan *plan, bool far, real x) {
    return far ? less(x, plan->most) : less(plan->least, x);
}

#endif
