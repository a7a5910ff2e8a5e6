/* I from K, through the Wronskian I_nu K_(nu+1) + I_(nu+1) K_nu = 1/w (DLMF 10.28.2).
 * The ratio of the two I comes from backward recurrence, started where I has become negligible. */
#ifndef BK_WRONSKIAN_H
#define BK_WRONSKIAN_H

#include "recurrence.h"

/* One step of Newton's method from a power of two: never below the root, and at most 15% above. */
INLINE real cube_root_bound(real x) {
    ROUGHLY;
    real guess = scale(constant(1), nearest_integer(mul(add(binary_exponent(x), 0.5), 1.0 / 3)));
    return mul(add(add(guess, guess), divide(x, square(guess))), 1.0 / 3);
}

/* Errors made this many times |w|^(1/3) orders beyond |w| and n die away. Those made nearer last,
 * if I oscillates. */
#define AIRY_SCALES_TO_DAMP 2
INLINE mask is_steep(real x, real y) {
    ROUGHLY;
    return less(x, mul(0.7, y));
}
INLINE mask oscillates(number w, needs need) {
    return BK_COMPLEX ? is_steep(re(w), im(w)) : everywhere_if(need.imaginary);
}

#if HAS_TAPER

/* Once errors shrink by this much, the next lower precision is enough; after the lowest, none. */
PRIMITIVE double damping_for(precision p) {
    return __builtin_ldexp(1, TAPER_BITS - BITS_OF_A_DOUBLE * (ONE_DOUBLE - p));
}

/* Olver's estimate (DLMF 3.6.v): with the solution that is 0 at the order n and 1 at the next, an
 * error at any higher order shrinks by the square of that solution on its way down. This finds the
 * highest order that needs each precision. The factor 1 + |w| covers the turning point. */
HOT INLINE void find_stretches(tapered highest[], real n, const recurrence *along, real r,
                               mask wanted) {
    const precision one = ONE_DOUBLE;
    tapered zero = cut(one, 0), j = cut(one, n), margin = add_in(one, r, 1);
    tapered_neighbours f = {{zero, zero}, {cut(one, 1), zero}};
    AT_FALLING_PRECISION (p) highest[p] = j;
    for (mask going = wanted; any(going);) {
        j = add_in(one, j, 1);
        tapered next = add_in(one, j, 1), size = mul_in(one, f.here.re, f.here.re);
        if (BK_COMPLEX) size = mul_add_in(one, f.here.im, f.here.im, size);
        AT_FALLING_PRECISION (p) {
            going = both(wanted, less_in_one_double(size, mul_in(one, margin, damping_for(p))));
            highest[p] = tapered_choose(going, next, highest[p]);
        }
        f = recur_in(one, f, along, j, tapered_choose(going, next, j), UPWARDS);
    }
}

/* The steps that are made in less than the whole word. */
HOT OUT_OF_LINE void descend_far(neighbours *out, const recurrence *along,
                                 const tapered highest[]) {
    tapered zero = cut(ONE_DOUBLE, 0);
    tapered_neighbours f = {{zero, zero}, {cut(ONE_DOUBLE, 1), zero}};
    AT_RISING_PRECISION (p) {
        f = (tapered_neighbours){lengthened_number(p, f.behind), lengthened_number(p, f.here)};
        if (p != WHOLE_WORD) f = recur_in(p, f, along, highest[p], highest[p - 1], DOWNWARDS);
    }
    *out = (neighbours){to_dd(as_number(restored_number(WHOLE_WORD, f.behind))),
                        to_dd(as_number(restored_number(WHOLE_WORD, f.here)))};
}

/* Multiples of I at the orders n + 1 and n, as behind and here, in the lanes that want them. */
INLINE neighbours descend_to(real n, const recurrence *along, number w, mask wanted, needs need) {
    (void)need;
    tapered highest[ONE_DOUBLE + 1];
    find_stretches(highest, n, along, rough_size(w), wanted);
    if (!may_taper_at(as_complex(w))) highest[WHOLE_WORD] = highest[ONE_DOUBLE];
    neighbours f;
    descend_far(&f, along, highest);
    recur_without_tails(&f, along, restored(ONE_DOUBLE, highest[WHOLE_WORD]), n, DOWNWARDS);
    return f;
}

#else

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

#endif

/* K at the orders n and n + 1 is behind and here, over w times `unit`. The sum cancels near the
 * turning point, so it is formed as a double-double. */
OUT_OF_LINE void i_by_wronskian(solution *out, const neighbours *k, number unit, real n,
                                const recurrence *along, number w, mask wanted, needs need) {
    neighbours i = descend_to(n, along, w, wanted, need);
    dd_number lesser = with_sense(along, dd_mul(i.behind, renormalized(k->behind)));
    dd_number wronskian = renormalized(dd_mul_add(i.here, renormalized(k->here), lesser));
    dd_number factor = refined_quotient(to_dd(unit), wronskian, divide(unit, wronskian.head));
    set_orders(out, rounded(factor), i.here, i.behind, need);
}

#endif
