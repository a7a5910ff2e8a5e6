#include "debye.h"

#include <arb_fmpz_poly.h>
#include <flint/fmpq_poly.h>
#include <stdbool.h>

/* Term k is about Gamma(k) / (4g/3)^k, with g = |s|^3 / (nu^2 + |w|^2) and s^2 = nu^2 + w^2. */
enum { MOST_TERMS = 100, LEAST_G = 200, GUARD_BITS = 94 };
enum { MOST_STEPS = 1000000, RECURRENCE_BITS = 320, BITS_AFTER_RECURRENCE = 270 };

/* DLMF 10.41.9: U_(k+1) = p^2 (1 - p^2) U_k' / 2 + the integral of (1 - 5 p^2) U_k / 8. */
static void next_polynomial(fmpq_poly_t u) {
    fmpq_poly_t factor, slope;
    fmpq_poly_init(factor);
    fmpq_poly_init(slope);
    fmpq_poly_derivative(slope, u);
    fmpq_poly_set_str(factor, "5  0 0 1/2 0 -1/2");
    fmpq_poly_mul(slope, slope, factor);
    fmpq_poly_set_str(factor, "3  1/8 0 -5/8");
    fmpq_poly_mul(u, u, factor);
    fmpq_poly_integral(u, u);
    fmpq_poly_add(u, u, slope);
    fmpq_poly_clear(factor);
    fmpq_poly_clear(slope);
}

/* U_k(p) / p^k as a polynomial in p^2. */
static fmpz_poly_t numerators[MOST_TERMS];
static fmpz_t denominators[MOST_TERMS];

__attribute__((constructor)) static void make_polynomials(void) {
    fmpq_poly_t u;
    fmpq_poly_init(u);
    fmpq_poly_one(u);
    for (slong k = 0; k < MOST_TERMS; k++, next_polynomial(u)) {
        fmpz_poly_init(numerators[k]);
        for (slong j = 0; j <= k; j++)
            fmpz_poly_set_coeff_fmpz(numerators[k], j, fmpq_poly_numref(u) + k + 2 * j);
        fmpz_init_set(denominators[k], fmpq_poly_denref(u));
    }
    fmpq_poly_clear(u);
}

static void set_s(acb_t s, const arb_t nu, const acb_t w, slong bits) {
    acb_sqr(s, w, bits);
    arb_addmul(acb_realref(s), nu, nu, bits);
    acb_sqrt(s, s, bits);
}

static bool expansion_applies(const arb_t nu, const acb_t w, slong bits) {
    acb_t s;
    arb_t g, size;
    acb_init(s), arb_init(g), arb_init(size);
    set_s(s, nu, w, bits);
    acb_abs(g, s, bits);
    arb_pow_ui(g, g, 3, bits);
    acb_abs(size, w, bits);
    arb_sqr(size, size, bits);
    arb_addmul(size, nu, nu, bits);
    arb_mul_ui(size, size, LEAST_G, bits);
    bool applies = arb_ge(g, size);
    acb_clear(s), arb_clear(g), arb_clear(size);
    return applies;
}

/* The sums of U_k(nu/s) / nu^k, without and with alternating signs. */
static void sum_series(acb_t plain, acb_t alternating, const arb_t nu, const acb_t s, slong bits) {
    acb_t p_squared, power, term;
    mag_t size;
    acb_init(p_squared), acb_init(power), acb_init(term), mag_init(size);
    acb_set_arb(p_squared, nu);
    acb_div(p_squared, p_squared, s, bits);
    acb_sqr(p_squared, p_squared, bits);
    acb_one(power), acb_one(plain), acb_one(alternating);
    /* One small term may be a zero of its polynomial, so wait for two in a row. */
    for (int k = 1, small_terms = 0; k < MOST_TERMS && small_terms < 2; k++) {
        acb_div(power, power, s, bits);
        arb_fmpz_poly_evaluate_acb(term, numerators[k], p_squared, bits);
        acb_div_fmpz(term, term, denominators[k], bits);
        acb_mul(term, term, power, bits);
        acb_add(plain, plain, term, bits);
        (k % 2 ? acb_sub : acb_add)(alternating, alternating, term, bits);
        acb_get_mag(size, term);
        small_terms = mag_cmp_2exp_si(size, GUARD_BITS - bits) < 0 ? small_terms + 1 : 0;
    }
    acb_add_error_mag(plain, size);
    acb_add_error_mag(alternating, size);
    acb_clear(p_squared), acb_clear(power), acb_clear(term), mag_clear(size);
}

/* Past the Stokes line that leaves the turning point, I holds the recessive solution too. */
static bool past_stokes_line(const arb_t nu, const acb_t w, const acb_t exponent, slong bits) {
    arb_t line;
    arb_init(line);
    arb_const_pi(line, bits);
    arb_mul(line, line, nu, bits);
    arb_mul_2exp_si(line, line, -1);
    bool past = arb_gt(acb_imagref(w), nu) && arb_gt(acb_imagref(exponent), line);
    arb_clear(line);
    return past;
}

/* DLMF 10.41.3 and 10.41.4. */
static void expand(acb_t value, besselk_function function, const arb_t nu, const acb_t w,
                   slong bits) {
    acb_t s, exponent, growing, decaying, factor, pi;
    acb_init(s), acb_init(exponent), acb_init(growing), acb_init(decaying), acb_init(factor);
    acb_init(pi);
    acb_const_pi(pi, bits);
    set_s(s, nu, w, bits);
    acb_add_arb(exponent, s, nu, bits);
    acb_div(exponent, w, exponent, bits);
    acb_log(exponent, exponent, bits);
    acb_mul_arb(exponent, exponent, nu, bits);
    acb_add(exponent, exponent, s, bits);

    sum_series(growing, decaying, nu, s, bits);
    acb_exp(factor, exponent, bits);
    acb_mul(growing, growing, factor, bits);
    acb_div(decaying, decaying, factor, bits);
    if (function == BESSELK_K) {
        acb_mul(value, decaying, pi, bits);
    } else {
        acb_set(value, growing);
        acb_set_arb(factor, nu);
        acb_exp_pi_i(factor, factor, bits);
        acb_mul_onei(factor, factor);
        if (past_stokes_line(nu, w, exponent, bits)) acb_addmul(value, factor, decaying, bits);
    }
    acb_mul(factor, s, pi, bits);
    acb_mul_2exp_si(factor, factor, 1);
    acb_rsqrt(factor, factor, bits);
    acb_mul(value, value, factor, bits);
    acb_clear(s), acb_clear(exponent), acb_clear(growing), acb_clear(decaying), acb_clear(factor);
    acb_clear(pi);
}

/* DLMF 10.29.1, from `order` towards the order `steps` away. It runs in the stable direction, where
 * balls would still widen at every step, so it keeps midpoints only. */
static void recur(acb_t value, besselk_function function, arb_t order, slong steps, const acb_t w,
                  slong bits) {
    slong direction = function == BESSELK_K ? 1 : -1;
    acb_t previous, two_over_w, factor;
    arb_t previous_order;
    acb_init(previous), acb_init(two_over_w), acb_init(factor), arb_init(previous_order);
    arb_sub_si(previous_order, order, direction, ARF_PREC_EXACT);
    expand(previous, function, previous_order, w, bits);
    expand(value, function, order, w, bits);
    acb_inv(two_over_w, w, bits);
    acb_mul_2exp_si(two_over_w, two_over_w, 1);
    if (acb_rel_accuracy_bits(value) < BITS_AFTER_RECURRENCE) {
        acb_indeterminate(value);
        steps = 0;
    }
    for (; steps > 0; steps--) {
        acb_mul_arb(factor, two_over_w, order, RECURRENCE_BITS);
        acb_addmul(previous, factor, value, RECURRENCE_BITS);
        acb_swap(previous, value);
        acb_get_mid(value, value);
        arb_add_si(order, order, direction, ARF_PREC_EXACT);
    }
    /* An estimate, so that noise in a part which should be zero does not pass for a value. */
    mag_t error;
    mag_init(error);
    acb_get_mag(error, value);
    mag_mul_2exp_si(error, error, -BITS_AFTER_RECURRENCE);
    acb_add_error_mag(value, error);
    mag_clear(error);
    acb_clear(previous), acb_clear(two_over_w), acb_clear(factor), arb_clear(previous_order);
}

void debye_bessel(acb_t value, besselk_function function, const arb_t nu, const acb_t w,
                  slong bits) {
    if (expansion_applies(nu, w, bits)) {
        expand(value, function, nu, w, bits);
        return;
    }
    arb_t start;
    arb_init(start);
    acb_indeterminate(value);
    for (slong steps = 16; steps < MOST_STEPS; steps += steps / 8) {
        arb_add_si(start, nu, function == BESSELK_K ? -steps : steps, ARF_PREC_EXACT);
        if (expansion_applies(start, w, bits)) {
            recur(value, function, start, steps, w, bits);
            break;
        }
    }
    arb_clear(start);
}
