/* Quad arithmetic on the compiler's type, and the functions of libquadmath on x86-64, or of the C
 * library where long double has 113 bits. */
#include "quad.h"

#if BESSELK_HAS_QUAD

#include <complex.h>
#include <math.h>

typedef union {
    quad stored;
    besselk_quad native;
} real_view;

typedef union {
    complex_quad stored;
    besselk_complexq native;
} complex_view;

static besselk_quad native(quad x) { return (real_view){.stored = x}.native; }
static quad stored(besselk_quad x) { return (real_view){.native = x}.stored; }
static besselk_complexq native_pair(complex_quad z) { return (complex_view){.stored = z}.native; }
static complex_quad stored_pair(besselk_complexq z) { return (complex_view){.native = z}.stored; }

quad quad_add(quad a, quad b) { return stored(native(a) + native(b)); }
quad quad_subtract(quad a, quad b) { return stored(native(a) - native(b)); }
quad quad_multiply(quad a, quad b) { return stored(native(a) * native(b)); }
quad quad_divide(quad a, quad b) { return stored(native(a) / native(b)); }

EACH_OPERATOR(DEFINE_ALONG_ROWS)

complex_quad complex_quad_multiply(complex_quad a, complex_quad b) {
    return stored_pair(native_pair(a) * native_pair(b));
}

complex_quad complex_quad_divide(complex_quad a, complex_quad b) {
    return stored_pair(native_pair(a) / native_pair(b));
}

#endif

#if HAS_QUAD_LIBRARY

#if LDBL_MANT_DIG == 113
#define MATH(name) name##l
#else
#define MATH(name) name##q
#endif

quad quad_floor(quad x) { return stored(MATH(floor)(native(x))); }

quad quad_power(quad base, quad exponent) {
    return stored(MATH(pow)(native(base), native(exponent)));
}

complex_quad complex_quad_power(complex_quad base, complex_quad exponent) {
    return stored_pair(MATH(cpow)(native_pair(base), native_pair(exponent)));
}

quad complex_quad_abs(complex_quad z) { return stored(MATH(cabs)(native_pair(z))); }
quad complex_quad_arg(complex_quad z) { return stored(MATH(carg)(native_pair(z))); }

#define DEFINE_IN_QUAD(name)                                                                       \
    quad quad_##name(quad x) { return stored(MATH(name)(native(x))); }                             \
    complex_quad complex_quad_##name(complex_quad z) {                                             \
        return stored_pair(MATH(c##name)(native_pair(z)));                                         \
    }
EACH_ELEMENTARY_FUNCTION(DEFINE_IN_QUAD)

#endif
