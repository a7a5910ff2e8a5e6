#include "forms.h"

#include "convert.h"
#include "whole_plane.h"

/* A central difference with this step is wrong by 2^-192 times the third derivative. */
enum { LOG2_STEP = -96 };

enum { SCALE_BITS = 20 };

static void derivative_in_order(acb_t slope, besselk_function function, const arb_t nu,
                                const acb_t z, slong bits) {
    /* DLMF 10.38.4: here the difference would cancel completely, or by a factor of e^(2z). */
    if (arb_is_zero(nu)) {
        acb_zero(slope);
        if (function == BESSELK_I) ball_bessel(slope, NULL, BESSELK_K, nu, z, bits);
        acb_neg(slope, slope);
        return;
    }
    arb_t step, order;
    acb_t below;
    arb_init(step), arb_init(order), acb_init(below);
    arb_one(step);
    arb_mul_2exp_si(step, step, LOG2_STEP);
    arb_add(order, nu, step, ARF_PREC_EXACT);
    ball_bessel(slope, NULL, function, order, z, bits);
    arb_sub(order, nu, step, ARF_PREC_EXACT);
    ball_bessel(below, NULL, function, order, z, bits);
    acb_sub(slope, slope, below, bits);
    acb_mul_2exp_si(slope, slope, -LOG2_STEP - 1);
    arb_clear(step), arb_clear(order), acb_clear(below);
}

/* Returns the logarithm to base 2 of scale / |value|. */
static double at_order(acb_t value, besselk_function function, const arb_t nu, slong shift,
                       const acb_t z, slong bits) {
    arb_t order;
    acb_t scale;
    arb_init(order), acb_init(scale);
    arb_add_si(order, nu, shift, ARF_PREC_EXACT);
    ball_bessel(value, acb_realref(scale), function, order, z, bits);
    acb_div(scale, scale, value, bits);
    /* A wide ball would pass for a large scale, so it sends the caller back for more bits. */
    if (acb_rel_accuracy_bits(scale) < SCALE_BITS) acb_indeterminate(value);
    double cancellation = log2_of_ball(scale);
    arb_clear(order), acb_clear(scale);
    return cancellation;
}

/* DLMF 10.29.1. */
static void derivative_in_z(acb_t slope, besselk_function function, const arb_t nu, const acb_t z,
                            slong bits) {
    acb_t below;
    acb_init(below);
    at_order(slope, function, nu, 1, z, bits);
    at_order(below, function, nu, -1, z, bits);
    acb_add(slope, slope, below, bits);
    acb_mul_2exp_si(slope, slope, -1);
    if (function == BESSELK_K) acb_neg(slope, slope);
    acb_clear(below);
}

static void set_scale_factor(acb_t factor, besselk_function function, const acb_t z, slong bits) {
    acb_set(factor, z);
    if (function == BESSELK_I) {
        arb_zero(acb_imagref(factor));
        arb_abs(acb_realref(factor), acb_realref(factor));
        acb_neg(factor, factor);
    }
    acb_exp(factor, factor, bits);
}

/* I of an even order can be negative on the imaginary axis, and its ball then straddles the cut of
 * the log. Either side will do, since phases are compared modulo 2 pi. */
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

void evaluate_form(ball_form *form, besselk_function function, unsigned options, const arb_t nu,
                   const acb_t z, slong bits) {
    acb_t own, factor;
    acb_init(own), acb_init(factor);
    form->cancellation = at_order(own, function, nu, 0, z, bits);
    bool derivative = options & (BESSELK_DZ | BESSELK_DNU);
    if (options & BESSELK_RATIO)
        form->cancellation =
            fmax(form->cancellation, at_order(form->value, function, nu, 1, z, bits));
    else if (derivative)
        (options & BESSELK_DZ ? derivative_in_z : derivative_in_order)(form->value, function, nu, z,
                                                                       bits);
    else
        acb_set(form->value, own);

    if (options & BESSELK_SCALED) {
        set_scale_factor(factor, function, z, bits);
        acb_mul(form->value, form->value, factor, bits);
        acb_mul(own, own, factor, bits);
    }
    form->own_scale = log2_of_ball(own) + form->cancellation;
    if (options & BESSELK_RATIO || (options & BESSELK_LOG && derivative))
        acb_div(form->value, form->value, own, bits);
    else if (options & BESSELK_LOG)
        take_log(form->value, bits);
    if (!acb_is_finite(own)) acb_indeterminate(form->value);
    acb_clear(own), acb_clear(factor);
}
