/* Double under the names that quad.h gives to quad, so that arithmetic_generic.h can serve both. */
#ifndef BESSELK_LUA_DOUBLE_ARITHMETIC_H
#define BESSELK_LUA_DOUBLE_ARITHMETIC_H

#include <complex.h>

#include "number.h"

static inline double double_from_double(double x) { return x; }
static inline double double_to_double(double x) { return x; }
static inline bool double_is_zero(double x) { return x == 0; }
static inline bool double_sign_bit(double x) { return signbit(x); }
static inline bool double_equal(double a, double b) { return a == b; }
static inline bool double_less(double a, double b) { return a < b; }
static inline double double_negate(double x) { return -x; }
static inline double double_add(double a, double b) { return a + b; }
static inline double double_multiply(double a, double b) { return a * b; }
static inline double double_divide(double a, double b) { return a / b; }
static inline double double_power(double base, double exponent) { return pow(base, exponent); }
static inline double double_floor(double x) { return floor(x); }

typedef struct {
    double re, im;
} complex_double;

static inline besselk_complex joined(complex_double z) { return to_c_complex(z.re, z.im); }
static inline complex_double apart(besselk_complex z) {
    return (complex_double){creal(z), cimag(z)};
}

static inline complex_double complex_double_multiply(complex_double a, complex_double b) {
    return apart(joined(a) * joined(b));
}

static inline complex_double complex_double_divide(complex_double a, complex_double b) {
    return apart(joined(a) / joined(b));
}

static inline complex_double complex_double_power(complex_double base, complex_double exponent) {
    return apart(cpow(joined(base), joined(exponent)));
}

static inline complex_double complex_double_exp(complex_double z) { return apart(cexp(joined(z))); }
static inline complex_double complex_double_log(complex_double z) { return apart(clog(joined(z))); }
static inline complex_double complex_double_sqrt(complex_double z) {
    return apart(csqrt(joined(z)));
}
static inline double complex_double_abs(complex_double z) { return cabs(joined(z)); }
static inline double complex_double_arg(complex_double z) { return carg(joined(z)); }

#endif
