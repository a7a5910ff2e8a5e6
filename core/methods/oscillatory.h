/* On the imaginary axis beyond the turning point, K oscillates, and its two parts are the basis:
 *     h = e^(i pi nu/2) K_nu(i x) = -(pi/2) (Y_nu(x) + i J_nu(x))        DLMF 10.27.8
 * Only a real kernel comes here. */
#ifndef BK_OSCILLATORY_H
#define BK_OSCILLATORY_H

#include "basis.h"

/* e^(i pi (nu - 1/2)/2), which depends on the order alone. */
INLINE complex hankel_phase(const order *o) {
    order above = plus_half(o);
    return quarter_turns(sub(above.n, 1), above.alpha);
}

/* The leading term of h: sqrt(pi/2x) e^(-i x) times that phase, DLMF 10.17.6. */
INLINE complex leading_hankel_term(complex phase, real x) {
    return mul(re(root_of_half_pi_over(as_number(x))), mul(phase, rotation(to_dd(neg(x)))));
}

INLINE void set_amplitudes(basis *b, real of_y) {
    b->k.amplitude = of_y;
    b->i.amplitude = mul(of_y, 0.625); /* about 2/pi */
}

/* From h, and most + small at the next order. */
OPERATION void from_hankel_function(basis *out, complex h, dd_complex most, complex small,
                                    needs need) {
    begin_basis(out, to_dd(as_number(0)));
    set_amplitudes(out, add(absolute(h.re), absolute(h.im)));
    real to_j = mul(-2, tabulated(&INVERSE_PI));
    dd j = two_product(to_j, h.im);
    out->k.here = as_number(h.re);
    out->i.here = as_number(j.head);
    if (!need.next) return;
    dd j_most = dd_times(to_j, ((dd){most.head.im, most.tail.im}));
    set_next(&out->k, (dd_number){as_number(most.head.re), as_number(most.tail.re)},
             as_number(small.re), need);
    set_next(&out->i, dd_number_of(j_most, j_most), as_number(mul(to_j, small.im)), need);
    out->i.here_tail = as_number(j.tail);
}

#endif
