/* Hankel's expansions for large w, DLMF 10.40.2 and 10.40.5:
 *     K_nu(w) ~ sqrt(pi/2w) e^-w sum a_k w^-k,    I_nu(w) ~ e^w / sqrt(2 pi w) sum a_k (-w)^-k,
 * with a_k = a_(k-1) (nu^2 - (k - 1/2)^2) / 2k. */
#ifndef BK_LARGE_Z_H
#define BK_LARGE_Z_H

#include "basis.h"

typedef struct {
    real a[MOST_LARGE_Z_TERMS + 1], a_next[MOST_LARGE_Z_TERMS + 1];
} large_z_terms;

OUT_OF_LINE void hankel_coefficients(real *a, real nu, int terms) {
    real product = constant(1), nu2 = square(nu);
    FOR_TERMS (k, 1, terms, MOST_LARGE_Z_TERMS) {
        product = mul(product, mul(sub(nu2, (k - 0.5) * (k - 0.5)), one_over(2 * k)));
        a[k] = product;
    }
}

INLINE void prepare_large_z(large_z_terms *out, const order *o, int terms, needs need) {
    hankel_coefficients(out->a, o->nu, terms);
    if (need.next) hankel_coefficients(out->a_next, add(o->nu, 1), terms);
}

METHOD void large_z(basis *out, const large_z_terms *prepared, number w, int terms, needs need) {
    number k_root = root_of_half_pi_over(w), i_root = mul(tabulated(&INVERSE_PI), k_root);
    number inverse = reciprocal(w);
    mirrored_sums sums = mirrored_tails(prepared->a, terms, inverse);
    if (need.k) out->k = times_one_plus(k_root, sums.plus);
    if (need.i) out->i = times_one_plus(i_root, sums.minus);
    if (need.next) {
        sums = mirrored_tails(prepared->a_next, terms, inverse);
        if (need.k) out->k_next = times_one_plus(k_root, sums.plus);
        if (need.i) out->i_next = times_one_plus(i_root, sums.minus);
    }
    out->exponent = widen(w);
    out->past = off_the_real_axis(w);
}

#endif
