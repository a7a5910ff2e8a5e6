#include "special.h"

#include <math.h>

#define BK_SOFT_BITS 128
#include "../arith/number.h"

static bk_limit limit_of(double value) { return (bk_limit){value, false}; }

/* K ~ c z^-|nu| with c > 0, or -log z. */
static double k_at_zero(bk_request request, real nu) {
    if (bk_asks(request, BESSELK_RATIO)) return less(nu, -0.5) ? 0 : less(-0.5, nu) ? INFINITY : 1;
    if (bk_asks(request, BESSELK_DNU)) return equal(nu, 0) ? 0 : copysign(INFINITY, estimate(nu));
    return bk_asks(request, BESSELK_DZ) ? -INFINITY : INFINITY;
}

/* I ~ (z/2)^nu / Gamma(1 + nu) for nu >= 0. */
static double regular_i_at_zero(bk_request request, real nu) {
    bool flat = equal(nu, 0);
    switch (request.options & ~(unsigned)BESSELK_SCALED) {
    case BESSELK_PLAIN: return flat;
    case BESSELK_LOG: return flat ? 0 : -INFINITY;
    case BESSELK_DZ: return flat || less(1, nu) ? 0 : less(nu, 1) ? INFINITY : 0.5;
    case BESSELK_LOG | BESSELK_DZ: return flat ? 0 : INFINITY;
    case BESSELK_DNU: return flat ? -INFINITY : 0;
    case BESSELK_LOG | BESSELK_DNU: return -INFINITY;
    default: return 0;
    }
}

static bk_limit i_at_zero(bk_request request, real nu) {
    if (!less(nu, 0)) return limit_of(regular_i_at_zero(request, nu));
    real n = nearest_integer(nu);
    if (equal(nu, n)) {
        /* I_-n = I_n, but its slope in the order has the term 2 (-1)^(n+1) K_n. */
        if (bk_asks(request, BESSELK_DNU)) return limit_of(is_odd(n) ? INFINITY : -INFINITY);
        if (bk_asks(request, BESSELK_RATIO)) return limit_of(INFINITY);
        return limit_of(regular_i_at_zero(request, neg(nu)));
    }
    bool gamma_is_negative = is_odd(n) == less(nu, n);
    double pole = gamma_is_negative ? -INFINITY : INFINITY;
    if (bk_asks(request, BESSELK_RATIO)) return limit_of(0);
    if (bk_asks_quotient(request)) return limit_of(-INFINITY);
    if (bk_asks_logarithm(request)) return (bk_limit){INFINITY, gamma_is_negative};
    return limit_of(bk_asks(request, BESSELK_DZ | BESSELK_DNU) ? -pole : pole);
}

bk_limit bk_limit_at_zero(bk_request request, const bk_record *order) {
    real nu = tabulated(order);
    return request.function == BESSELK_K ? limit_of(k_at_zero(request, nu))
                                         : i_at_zero(request, nu);
}

/* The phase of (z/2)^nu has a limit only on the positive real axis, and I at order -Inf has none.
 */
bk_limit bk_limit_at_infinite_order(bk_request request, const bk_soft_point *point) {
    bool falling = point->nu.negative,
         has_phase = bk_is_zero(&point->y) && !bk_is_negative(&point->x);
    if (bk_is_inf(&point->x) || bk_is_inf(&point->y)) return limit_of(NAN);
    if (request.function == BESSELK_I) {
        if (falling) return limit_of(NAN);
        if (!bk_asks(request, BESSELK_LOG)) return limit_of(0);
        return limit_of(!has_phase ? NAN : bk_asks(request, BESSELK_DZ) ? INFINITY : -INFINITY);
    }
    if (bk_asks(request, BESSELK_RATIO) && falling) return limit_of(0);
    if (!has_phase) return limit_of(NAN);
    bool downwards = bk_asks(request, BESSELK_DZ) || (bk_asks(request, BESSELK_DNU) && falling);
    return limit_of(downwards ? -INFINITY : INFINITY);
}
