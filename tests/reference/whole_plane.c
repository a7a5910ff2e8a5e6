/* The continuations are written out, and not left to Arb, so that a part which is exactly zero on
 * the cut comes out so. */
#include "whole_plane.h"

#include "debye.h"

#include <acb_hypgeom.h>
#include <stdbool.h>

static void first_quadrant(acb_t value, besselk_function function, const arb_t nu, const acb_t w,
                           slong bits) {
    acb_t order;
    acb_init(order);
    acb_set_arb(order, nu);
    if (arf_cmp_si(arb_midref(nu), DEBYE_LEAST_ORDER) >= 0)
        debye_bessel(value, function, nu, w, bits);
    else
        (function == BESSELK_K ? acb_hypgeom_bessel_k : acb_hypgeom_bessel_i)(value, order, w,
                                                                              bits);
    if (acb_is_real(w)) arb_zero(acb_imagref(value));
    acb_clear(order);
}

static void raise_scale(arb_t scale, const acb_t term, slong bits) {
    if (!scale) return;
    arb_t size;
    arb_init(size);
    acb_abs(size, term, bits);
    arb_max(scale, scale, size, bits);
    arb_clear(size);
}

/* DLMF 10.34.2. With z = -conj w, K(z) = conj(e^(i pi nu) K(w) + i pi I(w)). */
static void k_value(acb_t value, arb_t scale, const arb_t nu, const acb_t w, bool left,
                    slong bits) {
    first_quadrant(value, BESSELK_K, nu, w, bits);
    if (!left) return;
    raise_scale(scale, value, bits);
    acb_t factor, i;
    acb_init(factor), acb_init(i);
    acb_set_arb(factor, nu);
    acb_exp_pi_i(factor, factor, bits);
    acb_mul(value, value, factor, bits);
    first_quadrant(i, BESSELK_I, nu, w, bits);
    acb_const_pi(factor, bits);
    acb_mul_onei(factor, factor);
    acb_addmul(value, factor, i, bits);
    acb_conj(value, value);
    acb_clear(factor), acb_clear(i);
}

/* DLMF 10.27.2 for a negative order, then 10.34.1: I(z) = e^(i pi nu) conj I(w). */
static void i_value(acb_t value, arb_t scale, const arb_t nu, const acb_t w, bool left,
                    slong bits) {
    acb_t k_term, factor;
    arb_t order, radius;
    acb_init(k_term), acb_init(factor), arb_init(order), arb_init(radius);
    arb_abs(order, nu);
    acb_abs(radius, w, bits);
    first_quadrant(value, BESSELK_I, order, w, bits);
    bool has_zeros = scale && arb_gt(radius, order);
    bool reflected = arb_is_negative(nu) && !arb_is_int(nu);
    if (has_zeros || reflected) {
        first_quadrant(k_term, BESSELK_K, order, w, bits);
        acb_const_pi(factor, bits);
        acb_div(k_term, k_term, factor, bits);
    }
    if (has_zeros) raise_scale(scale, k_term, bits);
    if (reflected) {
        acb_set_arb(factor, order);
        acb_sin_pi(factor, factor, bits);
        acb_mul_2exp_si(factor, factor, 1);
        acb_mul(k_term, k_term, factor, bits);
        raise_scale(scale, k_term, bits);
        acb_add(value, value, k_term, bits);
    }
    if (left) {
        acb_set_arb(factor, nu);
        acb_exp_pi_i(factor, factor, bits);
        acb_conj(value, value);
        acb_mul(value, value, factor, bits);
    }
    acb_clear(k_term), acb_clear(factor), arb_clear(order), arb_clear(radius);
}

void ball_bessel(acb_t value, arb_t scale, besselk_function function, const arb_t nu, const acb_t z,
                 slong bits) {
    acb_t w;
    arb_t order;
    acb_init(w), arb_init(order);
    acb_set(w, z);
    arb_abs(acb_realref(w), acb_realref(w));
    arb_abs(order, nu);
    bool left = arb_is_negative(acb_realref(z));
    if (scale) arb_zero(scale);
    if (function == BESSELK_K)
        k_value(value, scale, order, w, left, bits);
    else
        i_value(value, scale, nu, w, left, bits);
    raise_scale(scale, value, bits);
    acb_clear(w), arb_clear(order);
}
