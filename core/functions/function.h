/* What a public function tells the kernel. For a function F, its file defines
 *     F_TRAITS    the facts below;
 *     F_mixes     where it needs both K and I, and not only the one that it is named after;
 *     F_scaling   the exponent of the factor that `scaled` applies;
 *     F_blend     its weights.
 * Its limits at z = 0 follow from the weights.
 *
 * All is said for one point of each conjugate pair, the one that w in the first quadrant reaches:
 *                   right        left
 *     K, I          z = w        z = w e^(-i pi)
 *     J, Y, H       z = -i w     z = i w                                                      */
#ifndef BK_FUNCTION_H
#define BK_FUNCTION_H

#include "../methods/basis.h"

typedef struct {
    bool rotated;   /* w is z turned by a right angle */
    bool recessive; /* it is (z/2)^nu times an entire function, and by itself needs I, not K */
    bool even;      /* in the order */
    bool wave;      /* its scale factor has a phase, and not only a size */
    bool times_pi;  /* the weights leave out a factor of pi */
    /* f' = (nu/z) f + up f_(nu+1) = -(nu/z) f + down f_(nu-1), DLMF 10.6.2 and 10.29.2 */
    double up, down;
} function_traits;

typedef struct {
    mask negative;   /* the order is minus that of the basis */
    mask reflected;  /* and so the function differs by more than a sign */
    mask left;       /* Re z < 0 */
    mask conjugated; /* the point asked for is the conjugate of the one described */
    mask imaginary;  /* the basis is -(pi/2) Y and J, at a real argument */
} sector;

/* The function is phase (k A + i B), where A and B are these, at the right and a positive order:
 *     K, I          A = K/pi      B = I
 *     J, Y, H       A = H2/2      B = J
 * Where the basis is past its Stokes line, B lacks its multiple of A, and k makes up for it. So the
 * two multiples are merged exactly, and never cancel in floating point. */
typedef struct {
    complex k, i, phase;
} blend;

INLINE complex unity(void) { return complex_of(constant(1)); }
INLINE complex nothing(void) { return complex_of(constant(0)); }

/* The order of the basis, as n + alpha, or as n + alpha + 1/2 for a spherical function. The sum
 * may be rounded, and the weights are not. */
typedef struct {
    real n, alpha;
    bool plus_half;
} exact_order;

/* e^(i pi nu), if any lane wants it. */
OUT_OF_LINE complex turn_if(mask wanted, const exact_order *o) {
    if (!any(wanted)) return unity();
    complex turn = half_turns(o->n, o->alpha);
    return o->plus_half ? times_i(turn) : turn;
}

/* The same for the signed order. */
INLINE complex signed_turn(const sector *s, complex turn) {
    return choose(s->negative, conjugate(turn), turn);
}

#endif
