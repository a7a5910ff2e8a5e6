/* Steps 3 to 5 for a function that is near 1, by its entire series. It needs no basis. */
#ifndef BK_NEAR_ONE_H
#define BK_NEAR_ONE_H

#include "../methods/entire.h"
#include "1_reduce.h"
#include "logarithms.h"

/* The logarithm of the factor that the series leaves out, to first order in nu: nu times
 * log(z/2) - psi(1), or for a spherical function log(z/2) - psi(3/2) (DLMF 5.4.12, 5.4.15). */
INLINE complex leading_logarithm(bk_request request, real nu, const reduced_argument *z,
                                 needs need) {
    bool spherical = bk_asks(request, BESSELK_SPHERICAL);
    complex w = as_complex(argument_for(z, need));
    complex L = rounded(logarithm(mul(spherical ? 2 : 0.5, w)));
    real angle = mul(right_angles(request, z, need), tabulated(&HALF_PI));
    if (!BK_COMPLEX) angle = add(angle, divide(step_of(z, need), w.re));
    return mul(nu, add(L, ((complex){sub(tabulated(&EULER), spherical ? 2 : 0), angle})));
}

/* The form, in the upper half-plane. */
OUT_OF_LINE complex near_one(bk_request request, const entire_coefficients *prepared,
                             const reduced_order *o, const reduced_argument *z, needs need) {
    entire_sums sums = entire(prepared, argument_for(z, need), need);
    complex excess = as_complex(sums.excess), slope = as_complex(sums.slope);
    mask below = is_described_below(request, z);
    real shift = bk_asks(request, BESSELK_SCALED) ? neg(z->w.re) : constant(0);
    if (!BK_DUAL && bk_asks_logarithm(request)) {
        excess = mul_add(step_of(z, need), times_i(slope), excess);
        complex L = add(logarithm_beside_one(add(1, excess), excess), shift);
        if (!asks_entire(request) && is_needed(opposite(equal(o->given, 0))))
            L = add(L, leading_logarithm(request, o->given, z, need));
        return in_upper_half_plane(L, below);
    }
    complex value = add(1, steady(excess)), f = BK_DUAL ? slope_of(excess) : value;
    if (bk_asks(request, BESSELK_DZ)) f = mul(slope, dw_by_dz(request, z, need));
    if (bk_asks_quotient(request)) f = divide(f, value);
    magnitude scaling = exponential(widen(shift));
    f = mul(scaling.fraction, f);
    return in_upper_half_plane(scale(f, scaling.power), below);
}

#endif
