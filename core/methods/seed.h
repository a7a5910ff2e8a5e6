/* The start of the forward recurrence in the middle region, at an order |alpha| <= 1/2:
 *     K_alpha(w) = sqrt(pi/2w) e^-w (1 + excess),    K_(alpha+1)/K_alpha = 1 + (alpha + 1/2 - t)/w.
 */
#ifndef BK_SEED_H
#define BK_SEED_H

#include "basis.h"

typedef struct {
    number excess, t;
} seed;

/* The same at w = i x, in a real kernel. */
typedef struct {
    complex excess, t;
} imaginary_seed;

/* Whether K_alpha is all that is wanted. */
INLINE bool is_seed_enough(const order *o, needs need) {
    return !need.i && !need.next && !is_imaginary(need) && !is_needed(opposite(equal(o->n, 0)));
}

/* At half-integer orders K is elementary, DLMF 10.39.2. */
INLINE seed half_integer_seed(void) { return (seed){as_number(0), as_number(0)}; }
INLINE imaginary_seed half_integer_imaginary_seed(void) {
    return (imaginary_seed){complex_of(constant(0)), complex_of(constant(0))};
}

#endif
