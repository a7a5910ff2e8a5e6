/* I from K, through the Wronskian I_nu K_(nu+1) + I_(nu+1) K_nu = 1/w (DLMF 10.28.2).
 * The ratio of the two I comes from backward recurrence, started where I has become negligible. */
#ifndef BK_WRONSKIAN_H
#define BK_WRONSKIAN_H

#include "recurrence.h"

/* One step of Newton's method from a power of two: never below the root, and at most 15% above. */
INLINE real cube_root_bound(real x) {
    real guess = scale(constant(1), nearest_integer(mul(add(binary_exponent(x), 0.5), 1.0 / 3)));
    return mul(add(add(guess, guess), divide(x, square(guess))), 1.0 / 3);
}

/* Errors made two scales beyond |w| and n die away. Nearer, they last if I oscillates. */
#define AIRY_SCALES_TO_DAMP 2
INLINE mask oscillates(number w, needs need) {
    return BK_COMPLEX ? less(re(w), mul(0.7, im(w))) : everywhere_if(need.imaginary);
}

/* Multiples of I at the orders n + 1 and n, as behind and here, in the lanes that want them.
 * Beyond the order |w|, I/K falls as Airy's functions do, on a scale of |w|^(1/3) orders. */
INLINE neighbours descend_to(real n, const recurrence *along, number w, mask wanted, needs need) {
    real r = without_dnu(modulus(w)), airy_scale = cube_root_bound(r), top = larger(r, n);
    real start = add(mul_add(AIRY_SCALES_TO_VANISH, airy_scale, top), EXTRA_ORDERS);
    real lasting = nearest_integer(mul_add(AIRY_SCALES_TO_DAMP, airy_scale, top));
    mask compensated = both(wanted, either(oscillates(w, need), everywhere_if(need.tails)));
    neighbours far = {to_dd(as_number(0)), to_dd(as_number(1))};
    return recur_then_compensated(far, along, choose(wanted, nearest_integer(start), n),
                                  choose(compensated, lasting, n), n, DOWNWARDS);
}

/* K at the orders n and n + 1 is k_factor times behind and here. The sum cancels near the turning
 * point, so it is formed as a double-double. */
OUT_OF_LINE void i_by_wronskian(solution *out, const neighbours *k, number k_factor, real n,
                                const recurrence *along, number w, mask wanted, needs need) {
    neighbours i = descend_to(n, along, w, wanted, need);
    number wronskian =
        rounded(dd_add(dd_mul(i.here, k->here), with_sense(along, dd_mul(i.behind, k->behind))));
    set_orders(out, reciprocal(mul(mul(w, k_factor), wronskian)), i.here, i.behind, need);
}

#endif
