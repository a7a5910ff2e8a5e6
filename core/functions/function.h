/* What each of the six cylinder functions tells the kernel. For a function F, its file defines
 *     F_TRAITS       the facts below;
 *     F_needs_both   where it needs both K and I, and not only the one that it is named after;
 *     F_scaling      the exponent of the factor that `scaled` applies;
 *     F_weights      its weights.
 *
 * The values at conjugate points are conjugates, so the files describe one point of each pair: the
 * one that w in the first quadrant reaches.
 *                   Re z >= 0    Re z < 0
 *     K, I          z = w        z = w e^(-i pi)
 *     J, Y, H       z = -i w     z = i w                                                      */
#ifndef BK_FUNCTION_H
#define BK_FUNCTION_H

#include "../methods/basis.h"

typedef struct {
    bool rotated;           /* w is z rotated by a right angle */
    bool recessive;         /* it is (z/2)^nu times an entire function, and so needs I, not K */
    bool even;              /* in the order */
    bool scaling_has_phase; /* its scale factor is complex */
    bool times_pi;          /* the weights leave out a factor of pi */
    bool needs_square;      /* the weights read e^(2 pi i nu) */
    /* f' = (nu/z) f + up f_(nu+1) = -(nu/z) f + down f_(nu-1), DLMF 10.6.2 and 10.29.2 */
    double up, down;
} function_traits;

/* Where a point lies, as far as the weights depend on that. */
typedef struct {
    mask negative;   /* the order is minus that of the basis */
    mask reflected;  /* and so the function differs by more than a sign */
    mask left;       /* Re z < 0 */
    mask conjugated; /* the point asked for is the conjugate of the one described */
    mask imaginary;  /* the basis is -(pi/2) Y and J, at a real argument */
} sector;

/* The function is phase (k A + i B), where A and B are these, at Re z >= 0 and a positive order:
 *     K, I          A = K/pi      B = I
 *     J, Y, H       A = H2/2      B = J
 * Past its Stokes line, B lacks its multiple of A, and k makes up for it. So the two multiples are
 * merged exactly, and never cancel in floating point. */
typedef struct {
    complex k, i, phase;
} weights;

INLINE complex unity(void) { return complex_of(constant(1)); }
INLINE complex nothing(void) { return complex_of(constant(0)); }

/* For the order nu of the basis. Each part of each is accurate next to its zeros. */
typedef struct {
    complex turn;   /* e^(i pi nu) */
    complex square; /* e^(2 pi i nu) */
    complex root;   /* e^(i pi nu/2) */
} order_phases;

/* e^(i pi nu) for the function's own order. */
INLINE complex signed_turn(const sector *s, complex turn) {
    return choose(s->negative, conjugate(turn), turn);
}

#endif
