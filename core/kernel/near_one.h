/* Steps 3 to 6 for a function that is near 1, by its entire series. It needs no basis. */
#ifndef BK_NEAR_ONE_H
#define BK_NEAR_ONE_H

#include "../methods/entire.h"
#include "6_check.h"

/* The logarithm of the factor that the series leaves out, (z/2)^nu / Gamma(nu + 1), for a tiny nu:
 * nu (log(z/2) - psi(1) - psi'(1) nu/2), and for a spherical function the same with 3/2 for 1
 * (DLMF 5.4.12, 5.4.15, 5.15.2, 5.15.3). */
INLINE complex leading_logarithm(const weighed_point *p) {
    bool spherical = bk_asks(p->request, BESSELK_SPHERICAL);
    complex w = as_complex(argument_for(p->z, p->need));
    w.im = add(w.im, step_of(p->z, p->need));
    complex L = rounded(logarithm(mul(spherical ? 2 : 0.5, w)));
    real nu = p->o->given,
         angle = mul(right_angles(p->request, p->z, p->need), tabulated(&HALF_PI));
    real trigamma = mul(square(tabulated(&PI)), one_over(spherical ? 2 : 6));
    trigamma = sub(trigamma, spherical ? 4 : 0);
    real of_gamma = mul_add(mul(-0.5, nu), trigamma, sub(tabulated(&EULER), spherical ? 2 : 0));
    return mul(nu, add(L, ((complex){of_gamma, angle})));
}

INLINE sum sum_of_term(complex f) { return (sum){f, bulk_of(f)}; }

/* The series can cancel the scaling; or its factor, where w^2 is about as small as the order. */
INLINE outcome logarithm_near_one(const weighed_point *p, entire_sums sums, real shift) {
    real step = step_of(p->z, p->need);
    complex slope = as_complex(sums.derivative), excess = as_complex(sums.excess);
    excess = mul_add(step, times_i(slope), excess);
    /* Only such a cancellation shows the step's square, and there the second derivative is slope/w.
     */
    if (!HAS_DOUBTS && any_step(p))
        excess = mul_add(divide(mul(-0.5, square(step)), re(argument_for(p->z, p->need))), slope,
                         excess);
    sum L = sum_of_term(logarithm_beside_one(add(1, excess), excess));
    L = sum_of_both(L, sum_of_term(complex_of(shift)));
    mask has_factor = opposite(equal(p->o->given, 0));
    if (!asks_entire(p->request) && is_needed(has_factor))
        L = sum_of_both(L, sum_of_term(leading_logarithm(p)));
    if (!HAS_DOUBTS) return (outcome){L.value, nowhere()};
    return (outcome){L.value, doubts_value(L, p, spare_of(p, BK_ENTIRE), FOR_TWELVE_DIGITS)};
}

/* The form, in the upper half-plane. */
OUT_OF_LINE outcome near_one(bk_request request, const entire_coefficients *prepared,
                             const reduced_order *o, const reduced_argument *z, needs need) {
    entire_sums sums = entire(prepared, argument_for(z, need), need);
    complex excess = as_complex(sums.excess), slope = as_complex(sums.derivative);
    mask below = is_described_below(request, z);
    real shift = bk_asks(request, BESSELK_SCALED) ? neg(z->w.re) : constant(0);
    if (!BK_DUAL && bk_asks_logarithm(request)) {
        weighed_point p;
        p.request = request, p.need = need, p.o = o, p.z = z;
        outcome L = logarithm_near_one(&p, sums, shift);
        return (outcome){in_upper_half_plane(L.f, below), L.doubt};
    }
    complex value = add(1, without_dnu(excess)), f = BK_DUAL ? dnu_of(excess) : value;
    if (bk_asks(request, BESSELK_DZ)) f = mul(slope, dw_by_dz(request, z, need));
    if (bk_asks_quotient(request)) f = divide(f, value);
    magnitude scaling = exponential(to_dd(shift));
    f = mul(scaling.fraction, f);
    return (outcome){in_upper_half_plane(scale(f, scaling.power), below), nowhere()};
}

#endif
