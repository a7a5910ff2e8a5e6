/* From K and I in the first quadrant to either function, at either sign of the order, at w or at
 * w e^(-i pi). Conjugation then reaches the other two quadrants.
 *     K_nu(w e^(-i pi)) = e^(i pi nu) K_nu(w) + i pi I_nu(w)         DLMF 10.34.2
 *     I_nu(w e^(-i pi)) = e^(-i pi nu) I_nu(w)                       DLMF 10.34.1
 *     I_-nu(w)          = I_nu(w) + (2/pi) sin(pi nu) K_nu(w)        DLMF 10.27.2
 * The Stokes term of a basis joins these exactly, so no two terms are left to cancel. */
#ifndef BK_CONTINUATION_H
#define BK_CONTINUATION_H

#include "basis.h"

/* The function is k (k e^-E) + i (i e^E), in terms of a basis. */
typedef struct {
    number k, i;
} blend;

INLINE blend blend_for_left_k(const order *o, mask past) {
    number turn = as_number(half_turns(o->n, o->alpha));
    return (blend){choose(past, as_number(0), turn), number_of(constant(0), tabulated(&PI))};
}

INLINE blend blend_for_i(const order *o, mask negative, mask left, mask past, needs need) {
    blend b = {as_number(0), as_number(1)};
    if (!need.k && !any(left)) return b;
    complex turn = half_turns(o->n, o->alpha);
    complex signed_turn = choose(negative, conjugate(turn), turn);
    if (need.k) {
        real reflection = choose(negative, mul(2, turn.im), 0);
        complex k = choose(past, times_i(signed_turn), complex_of(reflection));
        b.k = as_number(mul(tabulated(&INVERSE_PI), k));
    }
    if (any(left)) {
        b.i = choose(left, as_number(conjugate(signed_turn)), b.i);
        b.k = mul(b.k, b.i);
    }
    return b;
}

#endif
