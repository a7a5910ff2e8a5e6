/* The compiler's own quad, so that the tests owe nothing to the project's arithmetic: libquadmath
 * on x86-64, and the C library where long double has 113 bits. Elsewhere the names mean double. */
#ifndef TESTS_QUAD_H
#define TESTS_QUAD_H

#include <complex.h>
#include <math.h>

#include "besselk.h"

/* QUAD_MATH(sqrt) is sqrtq, sqrtl or sqrt, and likewise for the rest of math.h and complex.h. */
#if !BESSELK_HAS_QUAD
typedef double quad;
typedef besselk_complex complex_quad;
#define QUAD_MATH(name) name
#elif LDBL_MANT_DIG == 113
typedef besselk_quad quad;
typedef besselk_complexq complex_quad;
#define QUAD_MATH(name) name##l
#else
#include <quadmath.h>
typedef besselk_quad quad;
typedef besselk_complexq complex_quad;
#define QUAD_MATH(name) name##q
#endif

/* re + im * I would lose a signed zero, and make NaN of an infinity. */
static inline complex_quad make_complex_quad(quad re, quad im) {
    complex_quad z = re;
    __imag__ z = im;
    return z;
}

#endif
