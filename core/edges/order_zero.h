/* The derivative in the order, at order 0. That of K is 0, and that of I is -K, which may be far
 * below the rounding of I. Those of J and Y are multiples of each other too (DLMF 10.38.6, 10.15.3,
 * 10.15.4). So there the basis gives up its derivatives, and the weights take them over, exactly.
 * identities.c carries this to tiny orders. */
#ifndef BK_ORDER_ZERO_H
#define BK_ORDER_ZERO_H

#include "../families/family.h"

INLINE mask is_dnu_at_order_zero(const order *o) { return BK_DUAL ? equal(o->nu, 0) : nowhere(); }

INLINE basis_parts with_parts_for_order_zero(basis_parts parts, const order *o, mask imaginary) {
    mask swaps = both(equal(o->nu, 0), either(parts.i, imaginary));
    return (basis_parts){either(parts.k, swaps), either(parts.i, swaps)};
}

/* For weights of K/pi and I. Past the Stokes line, the weight of K has its share already. */
INLINE weights with_dnu_at_order_zero(weights w, const order *o, mask past_stokes, needs need) {
    mask zero = except(is_dnu_at_order_zero(o), past_stokes);
    real pi = mul(tabulated(&PI), dnu_of(o->nu));
    complex of_k = mul(pi, without_dnu(w.i)), of_i = mul(mul(0.25, pi), without_dnu(w.k));
    w.k = choose(zero, with_dnu(w.k, sub(dnu_of(w.k), of_k)), w.k);
    if (is_imaginary(need)) w.i = choose(zero, with_dnu(w.i, add(dnu_of(w.i), of_i)), w.i);
    return w;
}

/* At order 0, clears the derivatives of the basis. At other orders, gives each derivative the
 * amplitude of its function, about which it oscillates. */
INLINE void clear_dnu_at_order_zero(basis *b, const order *o, needs need) {
    mask zero = is_dnu_at_order_zero(o);
    b->exponent = dd_choose(zero, dd_without_dnu(b->exponent), b->exponent);
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        solution *f = of_i ? &b->i : &b->k;
        f->amplitude = with_dnu(f->amplitude, choose(zero, 0, f->amplitude));
        f->here = choose(zero, without_dnu(f->here), f->here);
        if (need.next) f->next = choose(zero, without_dnu(f->next), f->next);
    }
}

#endif
