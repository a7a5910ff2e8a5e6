/* Debye's uniform expansions, DLMF 10.41.3 and 10.41.4. With s = sqrt(nu^2 + w^2) and p = nu/s,
 *     K_nu(w) ~ sqrt(pi/2s) e^-E U(-p),    I_nu(w) ~ e^E / sqrt(2 pi s) U(p),
 * where E = s - nu log((nu + s)/w) and U(p) = sum U_k(p)/nu^k = sum c_m p^m.
 * Differentiating these gives the next order, through W(p) = sum (m + 1/2) c_m p^m. */
#ifndef BK_DEBYE_H
#define BK_DEBYE_H

#include "wave.h"

typedef struct {
    real u[3 * MOST_DEBYE_TERMS + 1], w[3 * MOST_DEBYE_TERMS + 1];
} debye_coefficients;

/* U_k holds the powers k, k + 2, ..., 3k of p, so c_m gathers from every second k >= m/3. */
HOT INLINE void gather_debye(real *c, real nu, int terms) {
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

OUT_OF_LINE void prepare_debye(debye_coefficients *out, const order *o, int terms, needs need) {
#if !IS_BUSY_KERNEL || BK_DUAL
    gather_debye(out->u, o->nu, terms);
#else
    /* Indexing the triangle costs five times its arithmetic, so each tier has a copy unrolled. */
#define TIER(count)                                                                                \
    if (terms == (count)) gather_debye(out->u, o->nu, count);
    EACH_DEBYE_TIER(TIER)
#undef TIER
#endif
    for (int m = 1; need.next && m <= 3 * terms; m++) out->w[m] = mul(m + 0.5, out->u[m]);
}

/* a/b in two words, by one step of Newton's method from its first. */
OPERATION wide_number refined_quotient(wide_number a, wide_number b, number first) {
    if (!TWO_WORDS) return widen(first);
    number left_over = sub(residual(a, first, b.head), mul(first, b.tail));
    return (wide_number){first, divide(left_over, b.head)};
}

/* The root s of s2, with a second word. */
INLINE wide_number refined_root(wide_number s2, number s, number inverse_s) {
    if (!TWO_WORDS) return widen(s);
    return (wide_number){s, mul(residual(s2, s, s), mul(0.5, inverse_s))};
}

INLINE wide squared_order(const order *o) { return wide_mul(wide_order(o), wide_order(o)); }

/* log((nu + s)/w), which is minus the slope of E. */
INLINE wide_number debye_logarithm(const order *o, number w, number s, wide_number sum,
                                   number quotient) {
    if (is_diagonal(w)) quotient = divide(sum.head, off_the_diagonal(w));
    /* Only the last kernel meets an order so far below w that the quotient rounds to 1. */
    else if (BK_SOFT_BITS > 128 && any(less(mul(0x1p100, o->nu), add(re(s), im(s)))))
        return wide_steady(
            widen(mul(divide(o->nu, w), sub(1, mul(one_over(6), square(divide(o->nu, w)))))));
    wide_number L = wide_log(quotient, is_high(o->nu));
    return TWO_WORDS ? nudged(L, steady(divide(residual(sum, quotient, w), sum.head))) : L;
}

OUT_OF_LINE void debye(basis *out, const debye_coefficients *prepared, const order *o, number w,
                       int terms, needs need) {
    real nu = o->nu;
    wide_number w2 = exact_mul(w, w);
    wide_number s2 = wide_add_real(is_imaginary(need) ? wide_neg(w2) : w2, squared_order(o));
    number s = square_root(rounded(s2)), inverse_s = reciprocal(s), p = mul(nu, inverse_s);
    wide_number wide_s = refined_root(s2, s, inverse_s), sum = wide_add_real(wide_s, wide_order(o));
    number quotient = divide(sum.head, w);
    wide_number L = debye_logarithm(o, w, s, sum, quotient);
    begin_basis(out, wide_sub(wide_steady(wide_s), times_order(o, L)));
    real stokes_phase = mul(is_diagonal(w) ? mul(0.5, nu) : nu, tabulated(&HALF_PI));
    out->past = both(both(off_the_real_axis(w), less(nu, im(w))),
                     less(stokes_phase, im(out->exponent.head)));

    number k_root = root_of_half_pi_over(s), i_root = mul(tabulated(&INVERSE_PI), k_root);
    mirrored_sums u = mirrored_tails(prepared->u, 3 * terms, p);
    number k = times_one_plus(k_root, u.minus), i = times_one_plus(i_root, u.plus);
    out->k.here = k, out->i.here = i;
    if (need.next) {
        mirrored_sums v = mirrored_tails(prepared->w, 3 * terms, p);
        number w_over_s2 = mul(w, square(inverse_s)), inverse = divide(w, sum.head);
        wide_number k_most = widen(mul(k, quotient)), i_most = widen(mul(i, inverse));
        if (need.tails) {
            k_most = wide_mul(widen(k), refined_quotient(sum, widen(w), quotient));
            i_most = wide_mul(widen(i), refined_quotient(widen(w), sum, inverse));
        }
        number k_small = mul(mul(k_root, w_over_s2), add(0.5, v.minus));
        number i_small = mul(mul(i_root, w_over_s2), add(0.5, v.plus));
        set_next(&out->k, k_most, is_imaginary(need) ? neg(k_small) : k_small, need);
        set_next(&out->i, i_most, neg(i_small), need);
    }
    if (is_diagonal(w)) add_diagonal_angle(out, nu, need);
}

/* The same at w = i x beyond the turning point, where s = i t and E is a phase (DLMF 10.19.6). */
OUT_OF_LINE void debye_wave(basis *out, const debye_coefficients *prepared, const order *o, real x,
                            int terms, needs need) {
    wide nu = wide_order(o), t2 = wide_sub(exact_mul(x, x), squared_order(o));
    real root = square_root(rounded(t2)), inverse_t = reciprocal(root), inverse_x = reciprocal(x);
    wide t = wide_re(refined_root(wide_number_of(t2, t2), as_number(root), as_number(inverse_t)));
    wide_complex sum = wide_complex_of(nu, t), L = complex_log(sum.head, is_high(nu.head));
    real tails_turn = mul(sub(mul(nu.head, t.tail), mul(root, nu.tail)), square(inverse_x));
    wide angle = nudged(((wide){L.head.im, L.tail.im}), steady(tails_turn));
    wide eighth_turn = {mul(0.5, tabulated(&HALF_PI)), mul(0.5, tabulated(&HALF_PI_TAIL))};
    wide phase = wide_sub(wide_mul(nu, angle), wide_add(wide_steady(t), eighth_turn));

    real p = mul(nu.head, inverse_t);
    complex far = mul(re(root_of_half_pi_over(as_number(root))), rotation(normalised(phase)));
    complex h = mul_add(far, imaginary_tail(prepared->u, 3 * terms, p), far), small = h;
    wide_complex most = widen(h);
    if (need.next) {
        complex first = mul(inverse_x, sum.head);
        wide_complex quotient =
            nudged(widen(first), mul(inverse_x, residual(sum, first, complex_of(x))));
        most = wide_mul(most, quotient);
        small = mul(mul(mul(x, square(inverse_t)), far),
                    add(0.5, imaginary_tail(prepared->w, 3 * terms, p)));
    }
    from_wave(out, h, most, small, need);
}

#endif
