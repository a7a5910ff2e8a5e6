/* I_nu(z), the modified Bessel function that grows to the right.
 *     I_nu(w e^(-i pi)) = e^(-i pi nu) I_nu(w)                       DLMF 10.34.1
 *     I_-nu(w)          = I_nu(w) + (2/pi) sin(pi nu) K_nu(w)        DLMF 10.27.2 */
#ifndef BK_I_H
#define BK_I_H

#include "function.h"

static const function_traits I_TRAITS = {.recessive = true, .up = 1, .down = 1};

INLINE mask I_needs_both(const sector *s) { return s->reflected; }

/* e^-|Re z| */
INLINE complex I_scaling(const sector *s, complex w) { return (void)s, complex_of(neg(w.re)); }

INLINE weights I_weights(const sector *s, const order_phases *o, mask past_stokes) {
    complex turn = o->turn;
    complex reflection = complex_of(choose(s->reflected, mul(2, turn.im), 0));
    return (weights){.k = choose(past_stokes, times_i(signed_turn(s, turn)), reflection),
                     .i = unity(),
                     .phase = choose(s->left, conjugate(signed_turn(s, turn)), unity())};
}

#endif
