#include "forms.h"

#include "../core/support/airy.h"
#include "../core/support/error.h"
#include "convert.h"
#include "related.h"

#include <acb_hypgeom.h>

enum { SCALE_BITS = 20 };

static void central_difference(acb_t slope, point kind, const arb_t nu, const acb_t z,
                               slong log2_step, slong bits) {
    arb_t step, order;
    acb_t below;
    arb_init(step), arb_init(order), acb_init(below);
    arb_one(step);
    arb_mul_2exp_si(step, step, log2_step);
    arb_add(order, nu, step, ARF_PREC_EXACT);
    related_function(slope, NULL, kind, order, 0, z, bits);
    arb_sub(order, nu, step, ARF_PREC_EXACT);
    related_function(below, NULL, kind, order, 0, z, bits);
    acb_sub(slope, slope, below, bits);
    acb_mul_2exp_si(slope, slope, -log2_step - 1);
    arb_clear(step), arb_clear(order), acb_clear(below);
}

/* The step takes a quarter of the bits, and the difference is then right to half of them. Twice the
 * step has four times that error, so the gap between the two bounds it. */
static void derivative_in_order(acb_t slope, point kind, const arb_t nu, const acb_t z,
                                slong bits) {
    arb_t from_pole;
    acb_t gap;
    arb_init(from_pole), acb_init(gap);
    /* Normalized I and J have a pole at order -1. */
    arb_add_si(from_pole, nu, 1, ARF_PREC_EXACT);
    slong log2_step = -bits / 4;
    if (kind.options & BESSELK_NORMALIZED)
        log2_step += FLINT_MIN(0, arf_abs_bound_lt_2exp_si(arb_midref(from_pole)));
    central_difference(slope, kind, nu, z, log2_step, bits);
    central_difference(gap, kind, nu, z, log2_step + 1, bits);
    acb_sub(gap, gap, slope, bits);
    arb_add_error(acb_realref(slope), acb_realref(gap));
    arb_add_error(acb_imagref(slope), acb_imagref(gap));
    arb_clear(from_pole), acb_clear(gap);
}

/* DLMF 10.38.4: here a difference would cancel completely, or by a factor of e^(2z). */
static bool is_k_or_i_of_order_zero(point p) {
    return is_modified(p) && !(p.options & BESSELK_NORMALIZED) &&
           p.nu == (p.options & BESSELK_SPHERICAL ? -0.5 : 0);
}

static void derivative_at_order_zero(acb_t slope, point kind, const arb_t nu, const acb_t z,
                                     slong bits) {
    acb_zero(slope);
    if (kind.function == BESSELK_K) return;
    kind.function = BESSELK_K;
    related_function(slope, NULL, kind, nu, 0, z, bits);
    acb_neg(slope, slope);
}

/* DLMF 10.6.2, 10.29.2, 10.51.2 and 10.51.5, from the neighbour that lies farther from order 0. For
 * a normalized function, the power of z absorbs the term in `own`: DLMF 10.6.6 and 10.29.4. */
static void derivative_in_z(acb_t slope, const acb_t own, point kind, const arb_t nu, const acb_t z,
                            slong bits) {
    bool normalized = kind.options & BESSELK_NORMALIZED;
    bool downwards = normalized ? kind.function == BESSELK_K : arb_is_negative(nu);
    related_function(slope, NULL, kind, nu, downwards ? -1 : 1, z, bits);
    if (kind.function == BESSELK_K || (kind.function != BESSELK_I && !downwards))
        acb_neg(slope, slope);
    if (normalized) return;
    acb_t factor;
    acb_init(factor);
    acb_set_arb(factor, nu);
    if (downwards) {
        acb_add_si(factor, factor, kind.options & BESSELK_SPHERICAL ? 1 : 0, ARF_PREC_EXACT);
        acb_neg(factor, factor);
    }
    acb_div(factor, factor, z, bits);
    acb_addmul(slope, factor, own, bits);
    acb_clear(factor);
}

static void set_scale_factor(acb_t factor, point kind, const acb_t z, slong bits) {
    acb_set(factor, z);
    if (!is_modified(kind))
        (kind.function == BESSELK_H2 ? acb_mul_onei : acb_div_onei)(factor, factor);
    if (kind.function != BESSELK_K && !is_hankel(kind)) {
        arb_zero(acb_imagref(factor));
        arb_abs(acb_realref(factor), acb_realref(factor));
        acb_neg(factor, factor);
    }
    acb_exp(factor, factor, bits);
}

/* A ball can straddle the cut of the logarithm. Either side will do, since phases are compared
 * modulo 2 pi. */
static void take_log(acb_t value, slong bits) {
    if (arb_is_negative(acb_realref(value)) && arb_contains_zero(acb_imagref(value))) {
        acb_t half_turn;
        acb_init(half_turn);
        arb_const_pi(acb_imagref(half_turn), bits);
        acb_neg(value, value);
        acb_log(value, value, bits);
        acb_add(value, value, half_turn, bits);
        acb_clear(half_turn);
    } else {
        acb_log(value, value, bits);
    }
}

/* A wide ball would pass for a large scale, so it sends the caller back for more bits. */
static double own_scale_of(acb_t value, const acb_t own, const acb_t k_term, double multiple) {
    bool k_rules = multiple > 0 && log2(multiple) + log2_of_ball(k_term) > log2_of_ball(own);
    acb_srcptr larger = k_rules ? k_term : own;
    if (acb_rel_accuracy_bits(larger) < SCALE_BITS || !acb_is_finite(own) ||
        !acb_is_finite(k_term)) {
        acb_indeterminate(value);
        return 0;
    }
    return log2_of_ball(larger) + (k_rules ? log2(multiple) : 0);
}

double evaluate_form(acb_t value, point p, const arb_t nu, const acb_t z, slong bits) {
    acb_t own, k_term, factor;
    acb_init(own), acb_init(k_term), acb_init(factor);
    bool has_own_scale = !(p.options & (BESSELK_LOG | BESSELK_RATIO));
    double multiple = has_own_scale ? cancelling_multiple(p) : 0;
    related_function(own, multiple > 0 ? k_term : NULL, p, nu, 0, z, bits);
    if (p.options & BESSELK_RATIO)
        related_function(value, NULL, p, nu, 1, z, bits);
    else if (p.options & BESSELK_DZ)
        derivative_in_z(value, own, p, nu, z, bits);
    else if (p.options & BESSELK_DNU)
        (is_k_or_i_of_order_zero(p) ? derivative_at_order_zero : derivative_in_order)(value, p, nu,
                                                                                      z, bits);
    else
        acb_set(value, own);

    if (p.options & BESSELK_SCALED) {
        set_scale_factor(factor, p, z, bits);
        acb_mul(value, value, factor, bits);
        acb_mul(own, own, factor, bits);
        acb_mul(k_term, k_term, factor, bits);
    }
    if (p.options & BESSELK_RATIO || (p.options & BESSELK_LOG && p.options & DERIVATIVE))
        acb_div(value, value, own, bits);
    if (is_logarithm(p)) take_log(value, bits);
    double own_scale = has_own_scale ? own_scale_of(value, own, k_term, multiple) : 0;
    acb_clear(own), acb_clear(k_term), acb_clear(factor);
    return own_scale;
}

/* e^zeta for Ai, and e^-|Re zeta| for Bi, with zeta = (2/3) z sqrt(z). */
static void set_airy_scale_factor(acb_t factor, point kind, const acb_t z, slong bits) {
    acb_sqrt(factor, z, bits);
    acb_mul(factor, factor, z, bits);
    acb_mul_2exp_si(factor, factor, 1);
    acb_div_si(factor, factor, 3, bits);
    kind.function = kind.function == BESSELK_AI ? BESSELK_K : BESSELK_I;
    set_scale_factor(factor, kind, factor, bits);
}

double evaluate_airy_form(acb_t value, point p, const acb_t z, slong bits) {
    acb_t own, slope, factor;
    acb_init(own), acb_init(slope), acb_init(factor);
    if (p.function == BESSELK_AI)
        acb_hypgeom_airy(own, slope, NULL, NULL, z, bits);
    else
        acb_hypgeom_airy(NULL, NULL, own, slope, z, bits);
    acb_set(value, p.options & BESSELK_DZ ? slope : own);
    if (p.options & BESSELK_SCALED) {
        set_airy_scale_factor(factor, p, z, bits);
        acb_mul(value, value, factor, bits);
    }
    if (p.options & BESSELK_LOG && p.options & BESSELK_DZ) acb_div(value, value, own, bits);
    if (is_logarithm(p)) take_log(value, bits);
    acb_clear(own), acb_clear(slope), acb_clear(factor);
    return log2_of_airy_wave(p);
}
