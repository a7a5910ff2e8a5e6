/* Each function is a K(w) + b I(w), at the order mu = |nu| and with Re w >= 0. The weights are
 * merged before anything is summed, so that no large terms cancel in a small part. */
#include "whole_plane.h"

#include "convert.h"
#include "debye.h"

#include <acb_hypgeom.h>
#include <math.h>
#include <stdbool.h>

/* The weights of K and I, or where w is imaginary those of Y and J; or the values of that pair. */
typedef struct {
    acb_ptr k, i;
} pair;

static void init_pair(pair *p) { *p = (pair){_acb_vec_init(1), _acb_vec_init(1)}; }
static void clear_pair(pair *p) { _acb_vec_clear(p->k, 1), _acb_vec_clear(p->i, 1); }

static void multiply_pair(pair *p, const acb_t factor, slong bits) {
    acb_mul(p->k, p->k, factor, bits);
    acb_mul(p->i, p->i, factor, bits);
}

/* e^(i pi angle quarters / 2) */
static void set_turn(acb_t turn, const arb_t angle, slong quarters, slong bits) {
    acb_set_arb(turn, angle);
    acb_mul_si(turn, turn, quarters, ARF_PREC_EXACT);
    acb_mul_2exp_si(turn, turn, -1);
    acb_exp_pi_i(turn, turn, bits);
}

static void over_half_pi(acb_t x, slong bits) {
    arb_t pi;
    arb_init(pi);
    arb_const_pi(pi, bits);
    acb_div_arb(x, x, pi, bits);
    acb_mul_2exp_si(x, x, 1);
    arb_clear(pi);
}

/* The asymptotic series is good to e^(-2 |w|). Left to choose, Arb may turn to numerical
 * integration, whose work has no limit; a wide ball sends the caller back for more bits instead. */
static void sum_series(acb_t value, besselk_function function, const acb_t order, const acb_t w,
                       slong bits) {
    bool is_far = log2_of_ball(w) > log2((double)bits / 2);
    if (function == BESSELK_K)
        (is_far ? acb_hypgeom_bessel_k_asymp : acb_hypgeom_bessel_k_0f1)(value, order, w, 0, bits);
    else
        (is_far ? acb_hypgeom_bessel_i_asymp : acb_hypgeom_bessel_i_0f1)(value, order, w, 0, bits);
}

static void right_half_plane(acb_t value, besselk_function function, const arb_t mu, const acb_t w,
                             slong bits) {
    acb_t order, upper;
    acb_init(order), acb_init(upper);
    acb_set_arb(order, mu);
    acb_set(upper, w);
    arb_abs(acb_imagref(upper), acb_imagref(upper));
    if (arf_cmp_si(arb_midref(mu), DEBYE_LEAST_ORDER) >= 0)
        debye_bessel(value, function, mu, upper, bits);
    else
        sum_series(value, function, order, upper, bits);
    if (acb_is_real(w)) arb_zero(acb_imagref(value));
    if (arb_is_negative(acb_imagref(w))) acb_conj(value, value);
    acb_clear(order), acb_clear(upper);
}

/* I_nu(z) or J_nu(z), for z = i^quarters w: DLMF 10.27.2, with 10.34.1 or 10.27.6. */
static void weigh_regular(pair *weights, const arb_t nu, slong quarters, slong bits) {
    acb_t turn;
    acb_init(turn);
    acb_one(weights->i);
    acb_zero(weights->k);
    if (arb_is_negative(nu)) arb_sin_pi(acb_realref(weights->k), nu, bits);
    acb_neg(weights->k, weights->k);
    over_half_pi(weights->k, bits);
    set_turn(turn, nu, quarters, bits);
    multiply_pair(weights, turn, bits);
    acb_clear(turn);
}

/* DLMF 10.34.2. */
static void weigh_k(pair *weights, const arb_t mu, slong quarters, slong bits) {
    set_turn(weights->k, mu, -quarters, bits);
    if (quarters == 0) return;
    acb_const_pi(weights->i, bits);
    acb_div_onei(weights->i, weights->i);
}

/* DLMF 10.27.8 gives H1. Then Y = i (J - H1) and H2 = 2 J - H1. */
static void weigh_from_h1(pair *weights, besselk_function function, const arb_t nu, slong bits) {
    acb_t h1;
    acb_init(h1);
    set_turn(h1, nu, -1, bits);
    acb_div_onei(h1, h1);
    over_half_pi(h1, bits);
    if (function == BESSELK_H1) {
        acb_set(weights->k, h1);
    } else {
        weigh_regular(weights, nu, 1, bits);
        if (function == BESSELK_H2)
            acb_mul_2exp_si(weights->k, weights->k, 1), acb_mul_2exp_si(weights->i, weights->i, 1);
        acb_sub(weights->k, weights->k, h1, bits);
        if (function == BESSELK_Y)
            acb_mul_onei(weights->k, weights->k), acb_mul_onei(weights->i, weights->i);
    }
    acb_clear(h1);
}

/* At w = i s t, with s = +-1 and t > 0, DLMF 10.27.6 and 10.27.8 give
 * I = e^(i s pi mu / 2) J(t) and K = -(pi/2) e^(-i s pi mu / 2) (Y(t) + i s J(t)). */
static void weigh_y_and_j(pair *weights, const arb_t mu, slong s, slong bits) {
    acb_t factor;
    acb_init(factor);
    set_turn(factor, mu, s, bits);
    acb_mul(weights->i, weights->i, factor, bits);
    over_half_pi(factor, bits);
    acb_div(weights->k, weights->k, factor, bits);
    acb_neg(weights->k, weights->k);
    acb_set_si_si(factor, 0, s);
    acb_addmul(weights->i, weights->k, factor, bits);
    acb_clear(factor);
}

static void make_y_and_j(pair *values, const arb_t mu, slong s, slong bits) {
    acb_t factor;
    acb_init(factor);
    set_turn(factor, mu, s, bits);
    acb_div(values->i, values->i, factor, bits);
    over_half_pi(factor, bits);
    acb_mul(values->k, values->k, factor, bits);
    acb_neg(values->k, values->k);
    arb_zero(acb_imagref(values->k)), arb_zero(acb_imagref(values->i));
    acb_clear(factor);
}

/* A part of a weight is a short sum of sines of multiples of pi nu / 2. With these bits, one that
 * cannot be told from 0 is 0, however near the order lies to a multiple of 1/2. */
static slong bits_for_weights(const arb_t mu, slong bits) {
    arf_t twice, rest;
    fmpz_t nearest;
    arf_init(twice), arf_init(rest), fmpz_init(nearest);
    arf_mul_2exp_si(twice, arb_midref(mu), 1);
    arf_get_fmpz(nearest, twice, ARF_RND_NEAR);
    arf_sub_fmpz(rest, twice, nearest, ARF_PREC_EXACT, ARF_RND_NEAR);
    if (!arf_is_zero(rest)) bits -= 3 * arf_abs_bound_lt_2exp_si(rest);
    arf_clear(twice), arf_clear(rest), fmpz_clear(nearest);
    return bits;
}

static void settle_zeros(acb_t weight) {
    if (arb_contains_zero(acb_realref(weight))) arb_zero(acb_realref(weight));
    if (arb_contains_zero(acb_imagref(weight))) arb_zero(acb_imagref(weight));
}

/* On an axis the phase of z^power joins the weights, and `rest` is real. */
static void split_power(pair *weights, acb_t rest, const acb_t z, const arb_t power, slong bits) {
    acb_set(rest, z);
    bool imaginary = arb_is_zero(acb_realref(z));
    if (imaginary || acb_is_real(z)) {
        set_turn(rest, power, imaginary ? 1 : arb_is_negative(acb_realref(z)) ? 2 : 0, bits);
        multiply_pair(weights, rest, bits);
        arb_abs(acb_realref(rest), imaginary ? acb_imagref(z) : acb_realref(z));
        arb_zero(acb_imagref(rest));
    }
    acb_pow_arb(rest, rest, power, bits);
}

void ball_bessel(acb_t value, acb_t k_term, besselk_function function, const arb_t nu,
                 const acb_t z, const arb_t power, slong bits) {
    acb_t w, factor;
    arb_t mu;
    pair weights, values;
    acb_init(w), acb_init(factor), arb_init(mu), init_pair(&weights), init_pair(&values);
    arb_abs(mu, nu);
    slong quarters = function >= BESSELK_J ? 1 : arb_is_negative(acb_realref(z)) ? 2 : 0;
    acb_set(w, z);
    for (slong turned = 0; turned < quarters; turned++) acb_div_onei(w, w);
    slong side = arb_is_zero(acb_realref(w)) ? arf_sgn(arb_midref(acb_imagref(w))) : 0;

    slong more_bits = bits_for_weights(mu, bits);
    if (function == BESSELK_K)
        weigh_k(&weights, mu, quarters, more_bits);
    else if (function <= BESSELK_J)
        weigh_regular(&weights, nu, quarters, more_bits);
    else
        weigh_from_h1(&weights, function, nu, more_bits);
    if (side) weigh_y_and_j(&weights, mu, side, more_bits);
    split_power(&weights, factor, z, power, more_bits);
    settle_zeros(weights.k), settle_zeros(weights.i);

    if (k_term || !acb_is_zero(weights.k)) right_half_plane(values.k, BESSELK_K, mu, w, bits);
    if (!acb_is_zero(weights.i)) right_half_plane(values.i, BESSELK_I, mu, w, bits);
    if (k_term) acb_mul(k_term, values.k, factor, bits);
    if (side) make_y_and_j(&values, mu, side, bits);
    acb_mul(value, weights.k, values.k, bits);
    acb_addmul(value, weights.i, values.i, bits);
    acb_mul(value, value, factor, bits);
    acb_clear(w), acb_clear(factor), arb_clear(mu), clear_pair(&weights), clear_pair(&values);
}
