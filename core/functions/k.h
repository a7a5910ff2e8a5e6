/* K_nu(z), the modified Bessel function that decays to the right.
 *     K_nu(w e^(-i pi)) = e^(i pi nu) K_nu(w) + i pi I_nu(w)         DLMF 10.34.2 */
#ifndef BK_K_H
#define BK_K_H

#include "function.h"

static const function_traits K_TRAITS = {
    .even = true, .scaling_has_phase = true, .times_pi = true, .up = -1, .down = -1};

INLINE mask K_needs_both(const sector *s) { return either(s->left, s->imaginary); }

/* e^z */
INLINE complex K_scaling(const sector *s, complex w) { return choose(s->left, neg(w), w); }

INLINE weights K_weights(const sector *s, const order_phases *o, mask past_stokes) {
    complex continued = choose(past_stokes, nothing(), o->turn);
    return (weights){.k = choose(s->left, continued, unity()),
                     .i = choose(s->left, times_i(unity()), nothing()),
                     .phase = unity()};
}

#endif
