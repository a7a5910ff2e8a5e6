/* On the imaginary axis beyond the turning point, K is a wave, and its two parts are the basis:
 *     h = e^(i pi nu/2) K_nu(i x) = -(pi/2) (Y_nu(x) + i J_nu(x))        DLMF 10.27.8
 * Only a real kernel comes here. */
#ifndef BK_WAVE_H
#define BK_WAVE_H

#include "basis.h"

/* e^(i pi (nu - 1/2)/2), which depends on the order alone. */
INLINE complex wave_phase(const order *o) {
    order above = plus_half(o);
    return quarter_turns(sub(above.n, 1), above.alpha);
}

/* The wave far out: sqrt(pi/2x) e^(-i x) times that phase, DLMF 10.17.6. */
INLINE complex far_wave(complex phase, real x) {
    return mul(re(root_of_half_pi_over(as_number(x))), mul(phase, rotation(widen(neg(x)))));
}

INLINE void set_envelopes(basis *b, real of_wave) {
    b->k.envelope = of_wave;
    b->i.envelope = mul(of_wave, 0.625); /* about 2/pi */
}

/* From the wave h, and most + small at the next order. */
OPERATION void from_wave(basis *out, complex h, wide_complex most, complex small, needs need) {
    begin_basis(out, widen(as_number(0)));
    set_envelopes(out, add(absolute(h.re), absolute(h.im)));
    real to_j = mul(-2, tabulated(&INVERSE_PI));
    wide j = exact_mul(to_j, h.im);
    out->k.here = as_number(h.re);
    out->i.here = as_number(j.head);
    if (!need.next) return;
    wide j_most = wide_times(to_j, ((wide){most.head.im, most.tail.im}));
    set_next(&out->k, (wide_number){as_number(most.head.re), as_number(most.tail.re)},
             as_number(small.re), need);
    set_next(&out->i, wide_number_of(j_most, j_most), as_number(mul(to_j, small.im)), need);
    out->i.here_tail = as_number(j.tail);
}

#endif
