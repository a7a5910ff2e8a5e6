/* Debye's uniform expansions, DLMF 10.41.3 and 10.41.4. With s = sqrt(nu^2 + w^2) and p = nu/s,
 *     K_nu(w) ~ sqrt(pi/2s) e^-E U(-p),    I_nu(w) ~ e^E / sqrt(2 pi s) U(p),
 * where E = s - nu log((nu + s)/w) and U(p) = sum U_k(p)/nu^k = sum c_m p^m.
 * Differentiating these gives the next order, through W(p) = sum (m + 1/2) c_m p^m. */
#ifndef BK_DEBYE_H
#define BK_DEBYE_H

#include "basis.h"

typedef struct {
    real u[3 * MOST_DEBYE_TERMS + 1], w[3 * MOST_DEBYE_TERMS + 1];
} debye_terms;

/* U_k holds the powers k, k + 2, ..., 3k of p, so c_m gathers from every second k >= m/3. */
INLINE void debye_coefficients(real *c, real nu, int terms) {
    real power[MOST_DEBYE_TERMS + 1];
    power[1] = reciprocal(nu);
    UNROLLED
    for (int k = 2; k <= terms; k++) power[k] = mul(power[k / 2], power[k - k / 2]);
    UNROLLED
    for (int m = 1; m <= 3 * terms; m++) {
        real sum = constant(0);
        int highest = m <= terms ? m : terms - ((m - terms) & 1);
        UNROLLED
        for (int k = highest; 3 * k >= m; k -= 2)
            sum = add_multiple(&DEBYE_COEFFICIENTS[(k * k + m) / 2], power[k], sum);
        c[m] = sum;
    }
}

OUT_OF_LINE void prepare_debye(debye_terms *out, const order *o, int terms, needs need) {
#if BK_QUAD_WORD
    debye_coefficients(out->u, o->nu, terms);
#else
    /* Indexing the triangle costs five times its arithmetic, so each tier has a copy unrolled. */
#define TIER(count)                                                                                \
    if (terms == (count)) debye_coefficients(out->u, o->nu, count);
    EACH_DEBYE_TIER(TIER)
#undef TIER
#endif
    for (int m = 1; need.next && m <= 3 * terms; m++) out->w[m] = mul(m + 0.5, out->u[m]);
}

/* One step of Newton's method gives s, and then the quotient under the logarithm, a second word.
 * The slope of E is simply -log((nu + s)/w). */
INLINE wide_number debye_exponent(const order *o, number w, wide_number s2, number s,
                                  number inverse_s) {
    wide_number wide_s = widen(s);
    if (TWO_WORDS) wide_s.tail = mul(residual(s2, s, s), mul(0.5, inverse_s));
    wide_number sum = wide_add_real(wide_s, widen(o->nu));
    number quotient = divide(sum.head, w);
    wide_number L = wide_log(is_upright(w) ? neg(turned_down(quotient)) : quotient);
    if (TWO_WORDS) L = nudged(L, steady(divide(residual(sum, quotient, w), sum.head)));
    return wide_sub(wide_steady(wide_s), times_order(o, L));
}

METHOD void debye(basis *out, const debye_terms *prepared, const order *o, number w, int terms,
                  needs need) {
    real nu = o->nu;
    wide_number s2 = wide_add_real(exact_mul(w, w), exact_mul(nu, nu));
    number s = square_root(rounded(s2)), inverse_s = reciprocal(s), p = mul(nu, inverse_s);
    wide_number exponent = debye_exponent(o, w, s2, s, inverse_s);
    out->exponent = exponent;
    real stokes_phase = is_upright(w) ? constant(0) : mul(nu, tabulated(&HALF_PI));
    out->past =
        both(both(off_the_real_axis(w), less(nu, im(w))), less(stokes_phase, im(exponent.head)));

    number k_root = root_of_half_pi_over(s), i_root = mul(tabulated(&INVERSE_PI), k_root);
    mirrored_sums u = mirrored_tails(prepared->u, 3 * terms, p);
    number k = times_one_plus(k_root, u.minus), i = times_one_plus(i_root, u.plus);
    out->k = k, out->i = i;
    if (need.next) {
        mirrored_sums v = mirrored_tails(prepared->w, 3 * terms, p);
        number quotient = divide(add(s, nu), w), w_over_s2 = mul(w, square(inverse_s));
        if (need.k)
            out->k_next = mul_add(k, quotient, mul(mul(k_root, w_over_s2), add(0.5, v.minus)));
        if (need.i)
            out->i_next = sub(divide(i, quotient), mul(mul(i_root, w_over_s2), add(0.5, v.plus)));
    }
    if (is_upright(w)) add_right_angles(out, o->n, o->alpha, need);
}

#endif
