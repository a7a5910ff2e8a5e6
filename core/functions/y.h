/* Y_nu(z), Bessel's function of the second kind. It is i (H2 - J), so nothing is divided by
 * sin(pi nu), and integer orders are nothing special.
 *     Y_nu(z e^(i pi)) = e^(-i pi nu) Y_nu(z) + 2i cos(pi nu) J_nu(z)     DLMF 10.11.2
 *     Y_-nu(z)         = cos(pi nu) Y_nu(z) + sin(pi nu) J_nu(z)          DLMF 10.4.7 */
#ifndef BK_Y_H
#define BK_Y_H

#include "function.h"

static const function_traits Y_TRAITS = {.rotated = true, .up = -1, .down = 1};

INLINE mask Y_needs_both(const sector *s) {
    return either(opposite(s->imaginary), either(s->reflected, s->left));
}

/* e^-|Im z| */
INLINE complex Y_scaling(const sector *s, complex w) { return (void)s, complex_of(neg(w.re)); }

INLINE weights Y_weights(const sector *s, const order_phases *o, mask past_stokes) {
    complex turn = o->turn;
    complex mirror = choose(s->negative, turn, unity());
    complex short_of = mul(mul(2, mirror.re), choose(s->left, conjugate(turn), unity()));
    complex continued = add(conjugate(signed_turn(s, turn)), mul(2, turn.re));
    complex beyond = mul(conjugate(mirror), choose(s->left, continued, unity()));
    return (weights){.k = choose(past_stokes, beyond, short_of),
                     .i = choose(s->left, choose(s->negative, unity(), turn), neg(mirror)),
                     .phase = times_i(unity())};
}

#endif
