#include "related.h"

#include "whole_plane.h"

#include <acb_hypgeom.h>

/* The factor is `constant` z^power. */
static void set_factor(arb_t constant, arb_t power, point kind, const arb_t nu, slong bits) {
    arb_one(constant);
    if (kind.options & BESSELK_SPHERICAL) {
        arb_set_d(power, -0.5);
        arb_const_pi(constant, bits);
        arb_mul_2exp_si(constant, constant, -1);
        arb_sqrt(constant, constant, bits);
    } else if (kind.options & BESSELK_NORMALIZED) {
        arb_t half_to_power;
        arb_init(half_to_power);
        if (kind.function == BESSELK_K) {
            arb_set(power, nu);
            arb_rgamma(constant, nu, bits);
            arb_mul_2exp_si(constant, constant, 1);
        } else {
            arb_neg(power, nu);
            arb_add_si(constant, nu, 1, ARF_PREC_EXACT);
            arb_gamma(constant, constant, bits);
        }
        arb_set_d(half_to_power, 0.5);
        arb_pow(half_to_power, half_to_power, power, bits);
        arb_mul(constant, constant, half_to_power, bits);
        arb_clear(half_to_power);
    }
}

/* DLMF 10.16.9 and 10.39.9. Near 0 the series is far cheaper than factors which must cancel. */
static bool sum_normalized_series(acb_t value, point kind, const arb_t nu, const acb_t z,
                                  slong bits) {
    if (!(kind.options & BESSELK_NORMALIZED) || kind.function == BESSELK_K ||
        modulus_of(kind) > sqrt(1 + (double)kind.nu))
        return false;
    acb_t order, t;
    acb_init(order), acb_init(t);
    arb_add_si(acb_realref(order), nu, 1, ARF_PREC_EXACT);
    acb_sqr(t, z, bits);
    acb_mul_2exp_si(t, t, -2);
    if (kind.function == BESSELK_J) acb_neg(t, t);
    acb_hypgeom_0f1_direct(value, order, t, 0, bits);
    acb_clear(order), acb_clear(t);
    return true;
}

void related_function(acb_t value, acb_t k_term, point kind, const arb_t nu, slong shift,
                      const acb_t z, slong bits) {
    if (shift == 0 && !k_term && sum_normalized_series(value, kind, nu, z, bits)) return;
    arb_t order, constant, power;
    arb_init(order), arb_init(constant), arb_init(power);
    arb_set_d(order, (double)shift + (kind.options & BESSELK_SPHERICAL ? 0.5 : 0));
    arb_add(order, order, nu, ARF_PREC_EXACT);
    set_factor(constant, power, kind, nu, bits);
    ball_bessel(value, k_term, kind.function, order, z, power, bits);
    acb_mul_arb(value, value, constant, bits);
    if (k_term) acb_mul_arb(k_term, k_term, constant, bits);
    arb_clear(order), arb_clear(constant), arb_clear(power);
}
