/* I and J without their factor (z/2)^nu / Gamma(nu + 1), DLMF 10.25.2 and 10.2.2:
 *     1 + sum t^k / (k! (nu + 1)_k),    t = +-z^2/4,
 * for any nu > -1, where |t| < (nu + 1)/2. The sum is kept apart from the 1, so that a logarithm
 * keeps its digits however small z is. */
#ifndef BK_ENTIRE_H
#define BK_ENTIRE_H

#include "basis.h"

/* Enough for 2^-k / k! to fall below the goal. */
enum { ENTIRE_TERMS = GOAL_BITS / 6 + 8 };

typedef struct {
    real c[ENTIRE_TERMS + 1], kc[ENTIRE_TERMS + 1];
} entire_coefficients;

OUT_OF_LINE void prepare_entire(entire_coefficients *out, real nu) {
    real product = constant(1);
    for (int k = 1; k <= ENTIRE_TERMS; k++) {
        product = mul(product, mul(k, add(nu, k)));
        out->c[k] = reciprocal(product);
        out->kc[k] = mul(k, out->c[k]);
    }
}

typedef struct {
    number less_one, by_t; /* the sum, and its derivative in t */
} entire_sums;

INLINE entire_sums entire(const entire_coefficients *prepared, number t) {
    abscissa at = abscissa_at(t);
    return (entire_sums){
        polynomial_tail(prepared->c, untapered(ENTIRE_TERMS), &at),
        add(prepared->kc[1], polynomial_tail(prepared->kc + 1, untapered(ENTIRE_TERMS - 1), &at))};
}

#endif
