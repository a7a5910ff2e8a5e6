/* J_nu(z), Bessel's function of the first kind.
 *     J_nu(z e^(i pi)) = e^(i pi nu) J_nu(z)                              DLMF 10.11.1
 *     J_-nu(z)         = e^(i pi nu) J_nu(z) - i sin(pi nu) H2_nu(z)      DLMF 10.4.8 */
#ifndef BK_J_H
#define BK_J_H

#include "function.h"

static const function_traits J_TRAITS = {.rotated = true, .recessive = true, .up = -1, .down = 1};

INLINE mask J_mixes(const sector *s) { return s->reflected; }

/* e^-|Im z| */
INLINE complex J_scaling(const sector *s, complex w) { return (void)s, complex_of(neg(w.re)); }

INLINE blend J_blend(const sector *s, const exact_order *o, mask past_stokes) {
    complex turn = turn_if(either(s->negative, s->left), o);
    complex mirror = choose(s->negative, turn, unity());
    return (blend){.k = choose(past_stokes, conjugate(mirror), sub(conjugate(mirror), mirror)),
                   .i = mirror,
                   .phase = choose(s->left, signed_turn(s, turn), unity())};
}

#endif
