/* The hosts' arithmetic and elementary functions, real and complex, in double and in quad.
 *
 * A number whose imaginary part is +0 takes part as a real one. Otherwise -x would land on the
 * lower bank of the cut, and 2 * inf would have a NaN imaginary part. */
#ifndef BESSELK_COMMON_ARITHMETIC_H
#define BESSELK_COMMON_ARITHMETIC_H

#include <math.h>

#include "quad.h"

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER, /* the last with two operands */
    NEGATE,
    REAL_PART,
    IMAGINARY_PART,
    MODULUS,
    PHASE,
    CONJUGATE,
    EXPONENTIAL,
    LOGARITHM,
    SQUARE_ROOT,
    SINE,
    COSINE,
    TANGENT,
    HYPERBOLIC_SINE,
    HYPERBOLIC_COSINE,
    HYPERBOLIC_TANGENT
} operation;

typedef struct {
    double re, im;
} complex_double;

/* An operation on one number ignores b. */
complex_double operate_in_double(operation what, complex_double a, complex_double b);
complex_quad operate_in_quad(operation what, complex_quad a, complex_quad b);

typedef struct {
    quad *re, *im; /* im NULL: real numbers */
    size_t step;   /* 0 repeats one number */
} quad_array;

/* operate_in_quad on each element, except that a complex sum or difference follows IEEE in the sign
 * of a zero. Returns how many are done: fewer than `count` if the next is complex and `out` is
 * real. */
size_t operate_on_arrays(operation what, size_t count, quad_array a, quad_array b, quad_array out);

static inline bool complex_double_is_real(complex_double z) { return z.im == 0 && !signbit(z.im); }

static inline bool complex_quad_is_real(complex_quad z) {
    const quad plus_zero = {{0}};
    return __builtin_memcmp(&z.im, &plus_zero, sizeof plus_zero) == 0;
}

#endif
