/* J_nu(z), Bessel's function of the first kind.
 *     J_nu(z e^(i pi)) = e^(i pi nu) J_nu(z)                              DLMF 10.11.1
 *     J_-nu(z)         = e^(i pi nu) J_nu(z) - i sin(pi nu) H2_nu(z)      DLMF 10.4.8 */
#ifndef BK_J_H
#define BK_J_H

#include "function.h"

static const function_traits J_TRAITS = {.rotated = true, .recessive = true, .up = -1, .down = 1};

INLINE mask J_needs_both(const sector *s) { return s->reflected; }

/* e^-|Im z| */
INLINE complex J_scaling(const sector *s, complex w) { return (void)s, complex_of(neg(w.re)); }

INLINE weights J_weights(const sector *s, const order_phases *o, mask past_stokes) {
    complex turn = o->turn;
    complex mirror = choose(s->negative, turn, unity());
    return (weights){.k = choose(past_stokes, conjugate(mirror), sub(conjugate(mirror), mirror)),
                     .i = mirror,
                     .phase = choose(s->left, signed_turn(s, turn), unity())};
}

#endif
