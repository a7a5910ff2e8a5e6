/* Debye's uniform expansions, DLMF 10.41.3 and 10.41.4. With s = sqrt(nu^2 + w^2) and p = nu/s,
 *     K_nu(w) ~ sqrt(pi/2s) e^-E U(-p),    I_nu(w) ~ e^E / sqrt(2 pi s) U(p),
 * where E = s - nu log((nu + s)/w) and U(p) = sum U_k(p)/nu^k = sum c_m p^m.
 * Differentiating these gives the next order, through W(p) = sum (m + 1/2) c_m p^m. */
#ifndef BK_DEBYE_H
#define BK_DEBYE_H

#include "oscillatory.h"

typedef struct {
    real u[3 * MOST_DEBYE_TERMS + 1], w[3 * MOST_DEBYE_TERMS + 1];
} debye_coefficients;

/* The taper of the powers of p. At a higher order, c_m and p^m could leave the range of a double.
 */
INLINE taper debye_taper(const order *o, int terms) {
    bool is_in_range = !BK_SOFT_BITS || any(less(o->nu, 0x1p22));
    int degree = 3 * terms;
    if (!is_in_range) return untapered(degree);
    return TIER_TAPER(DEBYE, degree);
}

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

/* The same row by row, since all of U_k needs one precision. */
HOT INLINE void gather_tapered_debye(real *c, real inverse_nu, taper powers) {
    real power[MOST_DEBYE_TERMS + 1];
    power[1] = inverse_nu;
    for (int k = 2; 3 * k <= degree_of(powers); k++)
        power[k] = restored(WHOLE_WORD, mul_in(WHOLE_WORD, power[k / 2], power[k - k / 2]));
    for (int m = 1; m <= degree_of(powers); m++) c[m] = constant(0);
    AT_RISING_PRECISION (p)
        for (int k = last_term(powers, p) / 3; 3 * k >= first_term(powers, p); k--) {
            tapered factor = cut(p, power[k]);
            const coefficient *u = &DEBYE_COEFFICIENTS[k * (k + 1) / 2];
            for (int m = k; m <= 3 * k; m += 2)
                c[m] = as_coefficient(p, mul_add_in(p, tabulated(u++), factor, c[m]));
        }
}

OUT_OF_LINE void prepare_debye(debye_coefficients *out, const order *o, int terms, needs need) {
#if HAS_TAPER
    gather_tapered_debye(out->u, reciprocal(o->nu), debye_taper(o, terms));
#elif !IS_BUSY_KERNEL || BK_DUAL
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

/* The root s of s2, with a tail. */
PRIMITIVE dd_number refined_root(dd_number s2, number s, number inverse_s) {
    if (!USES_DD) return to_dd(s);
    return (dd_number){s, mul(residual(s2, s, s), mul(0.5, inverse_s))};
}

INLINE dd squared_order(const order *o) { return dd_mul(dd_order(o), dd_order(o)); }

/* log((nu + s)/w), which is -dE/dnu. */
PRIMITIVE dd_number debye_logarithm(const order *o, number w, number s, dd_number sum,
                                    number quotient) {
    /* Only the widest word meets an order so far below w that the quotient rounds to 1. */
    if (BK_SOFT_BITS > 128 && any(less(mul(0x1p100, o->nu), add(re(s), im(s)))))
        return dd_without_dnu(
            to_dd(mul(divide(o->nu, w), sub(1, mul(one_over(6), square(divide(o->nu, w)))))));
    dd_number L = dd_log(quotient, is_high(o->nu));
    if (USES_DD) L = add_to_tail(L, without_dnu(divide(residual(sum, quotient, w), sum.head)));
    /* A derivative reads the head alone, and L may be small. */
    return BK_DUAL ? two_sum(L.head, L.tail) : L;
}

/* What the three steps of the expansion share. */
typedef struct {
    number w, s, inverse_s, p;
    dd_number sum;   /* nu + s */
    number quotient; /* (nu + s)/w */
    number k_root, i_root;
} debye_point;

OPERATION void begin_debye(basis *out, debye_point *at, const order *o, needs need) {
    real nu = o->nu;
    number w = at->w;
    dd_number w2 = two_product(w, w);
    dd_number s2 = dd_add_real(is_imaginary(need) ? dd_neg(w2) : w2, squared_order(o));
    number s = at->s = square_root(rounded(s2));
    at->inverse_s = reciprocal(s), at->p = mul(nu, at->inverse_s);
    dd_number dd_s = refined_root(s2, s, at->inverse_s);
    at->sum = dd_add_real(dd_s, dd_order(o));
    at->quotient = divide(at->sum.head, w);
    dd_number L = debye_logarithm(o, w, s, at->sum, at->quotient);
    begin_basis(out, dd_sub(dd_without_dnu(dd_s), times_order(o, L)));
    real stokes_phase = mul(nu, tabulated(&HALF_PI));
    out->past_stokes = both(both(off_the_real_axis(w), less(nu, im(w))),
                            less(stokes_phase, im(out->exponent.head)));
}

/* From the sums v of W. */
OPERATION void debye_next(basis *out, const debye_point *at, const mirrored_sums *v, needs need) {
    number w = at->w, k = out->k.here, i = out->i.here;
    number w_over_s2 = mul(w, square(at->inverse_s)), inverse = divide(w, at->sum.head);
    dd_number k_most = to_dd(mul(k, at->quotient)), i_most = to_dd(mul(i, inverse));
    if (USES_DD && need.tails) {
        k_most = dd_mul(to_dd(k), refined_quotient(at->sum, to_dd(w), at->quotient));
        i_most = dd_mul(to_dd(i), refined_quotient(to_dd(w), at->sum, inverse));
    }
    number k_small = mul(mul(at->k_root, w_over_s2), add(0.5, v->minus));
    number i_small = mul(mul(at->i_root, w_over_s2), add(0.5, v->plus));
    set_next(&out->k, k_most, is_imaginary(need) ? neg(k_small) : k_small, need);
    set_next(&out->i, i_most, neg(i_small), need);
}

OPERATION void debye(basis *out, const debye_coefficients *prepared, const order *o, number w,
                     int terms, needs need) {
    debye_point at;
    at.w = w;
    begin_debye(out, &at, o, need);
    at.k_root = root_of_half_pi_over(at.s), at.i_root = mul(tabulated(&INVERSE_PI), at.k_root);
    mirrored_sums sums = mirrored_tails(prepared->u, debye_taper(o, terms), at.p);
    out->k.here = times_one_plus(at.k_root, sums.minus);
    out->i.here = times_one_plus(at.i_root, sums.plus);
    if (!need.next) return;
    sums = mirrored_tails(prepared->w, debye_taper(o, terms), at.p);
    debye_next(out, &at, &sums, need);
}

OUT_OF_LINE void debye_apart(basis *out, const debye_coefficients *prepared, const order *o,
                             number w, int terms, needs need) {
    debye(out, prepared, o, w, terms, need);
}

/* The same at w = i x beyond the turning point, where s = i t and E is a phase (DLMF 10.19.6). */
OUT_OF_LINE void debye_oscillatory(basis *out, const debye_coefficients *prepared, const order *o,
                                   real x, int terms, needs need) {
    dd nu = dd_order(o), t2 = add_product(dd_neg(squared_order(o)), x, x);
    real root = square_root(rounded(t2)), inverse_t = reciprocal(root), inverse_x = reciprocal(x);
    dd t = dd_re(refined_root(dd_number_of(t2, t2), as_number(root), as_number(inverse_t)));
    dd_complex sum = dd_complex_of(nu, t), L = complex_log(sum.head, is_high(nu.head));
    real tails_turn = mul(sub(mul(nu.head, t.tail), mul(root, nu.tail)), square(inverse_x));
    dd angle = add_to_tail(((dd){L.head.im, L.tail.im}), without_dnu(tails_turn));
    dd eighth_turn = {mul(0.5, tabulated(&HALF_PI)), mul(0.5, tabulated(&HALF_PI_TAIL))};
    dd phase = dd_sub(dd_mul(nu, angle), dd_add(dd_without_dnu(t), eighth_turn));

    real p = mul(nu.head, inverse_t);
    complex far = mul(re(root_of_half_pi_over(as_number(root))), rotation(renormalized(phase)));
    complex h = mul_add(far, imaginary_tail(prepared->u, debye_taper(o, terms), p), far), small = h;
    dd_complex most = to_dd(h);
    if (need.next) {
        complex first = mul(inverse_x, sum.head);
        dd_complex quotient =
            add_to_tail(to_dd(first), mul(inverse_x, residual(sum, first, complex_of(x))));
        most = dd_mul(most, quotient);
        small = mul(mul(mul(x, square(inverse_t)), far),
                    add(0.5, imaginary_tail(prepared->w, debye_taper(o, terms), p)));
    }
    from_hankel_function(out, h, most, small, need);
}

#endif
