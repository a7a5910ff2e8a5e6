/* Hankel's expansions for large w, DLMF 10.40.2 and 10.40.5:
 *     K_nu(w) ~ sqrt(pi/2w) e^-w sum a_k w^-k,    I_nu(w) ~ e^w / sqrt(2 pi w) sum a_k (-w)^-k,
 * with a_k = a_(k-1) (nu^2 - (k - 1/2)^2) / 2k. Differentiating them gives the difference from the
 * next order, which keeps its digits however small it is (DLMF 10.29.2). */
#ifndef BK_LARGE_Z_H
#define BK_LARGE_Z_H

#include "oscillatory.h"

/* These hold a_k / unit^k, since a_k itself would overflow from order 2^21. The unit is a power of
 * two near nu^2, and so changes no rounding. */
typedef struct {
    real unit, a[MOST_LARGE_Z_TERMS + 1], ka[MOST_LARGE_Z_TERMS + 1];
    complex phase;
} large_z_coefficients;

/* From a_1 on. */
HOT INLINE void prepare_large_z_terms(real *a, real shrink, real shrunk_nu2, taper terms) {
    tapered product = cut(WHOLE_WORD, a[1]);
    AT_FALLING_PRECISION (p) {
        product = shortened(p, product);
        FOR_TERMS (k, p ? first_term(terms, p) : 2, last_term(terms, p), MOST_LARGE_Z_TERMS) {
            tapered factor = mul_add_in(p, -(k - 0.5) * (k - 0.5), shrink, shrunk_nu2);
            product = mul_in(p, product, mul_in(p, factor, one_over(2 * k)));
            a[k] = as_coefficient(p, product);
        }
    }
}

OUT_OF_LINE void prepare_large_z(large_z_coefficients *out, const order *o, int terms, needs need) {
    real nu2 = square(o->nu), octaves = binary_exponent(add(nu2, 1));
    real shrink = scale(constant(1), neg(octaves)), shrunk_nu2 = mul(shrink, nu2);
    out->unit = scale(constant(1), octaves);
    /* The first factor as a product, since it is small next to the order 1/2. Its derivative is not
     * that of the product, which would cancel next to order 0. */
    out->a[1] = with_dnu(mul(mul(mul(0.5, shrink), sub(o->nu, 0.5)), add(o->nu, 0.5)),
                         mul(0.5, dnu_of(shrunk_nu2)));
    prepare_large_z_terms(out->a, shrink, shrunk_nu2, TIER_TAPER(LARGE_Z, terms));
    for (int k = 1; need.next && k <= terms; k++) out->ka[k] = mul(k, out->a[k]);
    if (is_imaginary(need)) out->phase = hankel_phase(o);
}

OUT_OF_LINE void large_z_oscillatory(basis *out, const large_z_coefficients *prepared,
                                     const order *o, real x, int terms, needs need) {
    real inverse = reciprocal(x), t = neg(mul(prepared->unit, inverse));
    complex far = leading_hankel_term(prepared->phase, x), difference = complex_of(constant(0));
    complex h = mul_add(far, imaginary_tail(prepared->a, TIER_TAPER(LARGE_Z, terms), t), far);
    if (need.next) {
        complex derivatives = mul(far, imaginary_tail(prepared->ka, TIER_TAPER(LARGE_Z, terms), t));
        difference = mul(inverse, mul_add(add(o->nu, 0.5), h, derivatives));
    }
    from_hankel_function(out, h, to_dd(times_i(h)), difference, need);
}

OPERATION void large_z(basis *out, const large_z_coefficients *prepared, const order *o, number w,
                       int terms, needs need) {
    if (is_imaginary(need)) return large_z_oscillatory(out, prepared, o, re(w), terms, need);
    begin_basis(out, to_dd(w));
    out->past_stokes = off_the_real_axis(w);
    number k_root = root_of_half_pi_over(w), i_root = mul(tabulated(&INVERSE_PI), k_root);
    number inverse = reciprocal(w), t = mul(prepared->unit, inverse);
    mirrored_sums sums = mirrored_tails(prepared->a, TIER_TAPER(LARGE_Z, terms), t);
    if (need.k) out->k.here = times_one_plus(k_root, sums.plus);
    if (need.i) out->i.here = times_one_plus(i_root, sums.minus);
    if (!need.next) return;

    real shifted = add(o->nu, 0.5);
    sums = mirrored_tails(prepared->ka, TIER_TAPER(LARGE_Z, terms), t);
    if (need.k) {
        number difference = mul_add(shifted, out->k.here, mul(k_root, sums.plus));
        set_next(&out->k, to_dd(out->k.here), mul(inverse, difference), need);
    }
    if (need.i) {
        number difference = mul_add(shifted, out->i.here, mul(i_root, sums.minus));
        set_next(&out->i, to_dd(out->i.here), neg(mul(inverse, difference)), need);
    }
}

#endif
