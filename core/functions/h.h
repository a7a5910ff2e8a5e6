/* Hankel's functions H1 and H2. Each is the conjugate of the other at the conjugate point, so they
 * share their formulas, and differ in the lanes that are of the second kind.
 *     H1_nu(z)          = 2 J_nu(z) - H2_nu(z)                            DLMF 10.4.4
 *     H1_-nu(z)         = e^(i pi nu) H1_nu(z), and H2 the other way      DLMF 10.4.6
 *     H1_nu(z e^(i pi)) = -e^(-i pi nu) H2_nu(z)                          DLMF 10.11.5
 *     H2_nu(z e^(i pi)) = e^(i pi nu) H1_nu(z) + 2 cos(pi nu) H2_nu(z)    DLMF 10.11.4 */
#ifndef BK_H_H
#define BK_H_H

#include "function.h"

/* Where the function decays, it is a multiple of K alone. */
INLINE mask hankel_decays(const sector *s, mask second) { return differ(second, s->left); }

INLINE mask hankel_needs_both(const sector *s, mask second) {
    return either(s->imaginary, opposite(hankel_decays(s, second)));
}

/* e^-iz for H1, and e^iz for H2 */
INLINE complex hankel_scaling(const sector *s, mask second, complex w) {
    return choose(hankel_decays(s, second), w, neg(w));
}

INLINE weights hankel_weights(const sector *s, mask second, const order_phases *o,
                              mask past_stokes) {
    complex turn = o->turn, two = complex_of(constant(2));
    complex mirror = choose(s->negative, turn, unity());
    weights b = {.k = choose(second, two, choose(past_stokes, nothing(), neg(two))),
                 .i = choose(second, nothing(), two),
                 .phase = choose(second, conjugate(mirror), mirror)};
    if (!is_needed(s->left)) return b;

    complex own = choose(s->negative, unity(), turn);
    complex k = choose(past_stokes, mul(mul(2, turn.re), conjugate(mirror)),
                       conjugate(choose(s->negative, o->square, turn)));
    return (weights){.k = choose(s->left, mul(2, choose(second, k, neg(conjugate(own)))), b.k),
                     .i = choose(s->left, choose(second, mul(2, own), nothing()), b.i),
                     .phase = choose(s->left, unity(), b.phase)};
}

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define HANKEL(F, second)                                                                          \
    static const function_traits F##_TRAITS = {                                                    \
        .rotated = true, .scaling_has_phase = true, .needs_square = true, .up = -1, .down = 1};    \
    INLINE mask F##_needs_both(const sector *s) { return hankel_needs_both(s, second); }           \
    INLINE complex F##_scaling(const sector *s, complex w) {                                       \
        return hankel_scaling(s, second, w);                                                       \
    }                                                                                              \
    INLINE weights F##_weights(const sector *s, const order_phases *o, mask past_stokes) {         \
        return hankel_weights(s, second, o, past_stokes);                                          \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

HANKEL(H1, s->conjugated)
HANKEL(H2, opposite(s->conjugated))

#endif
