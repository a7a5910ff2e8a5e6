/* Double under the names that quad.h gives to quad, so that arithmetic_generic.h can serve both. */
#ifndef BESSELK_COMMON_DOUBLE_ARITHMETIC_H
#define BESSELK_COMMON_DOUBLE_ARITHMETIC_H

#include <complex.h>

#include "arithmetic.h"

static inline double double_from_double(double x) { return x; }
static inline double double_to_double(double x) { return x; }
static inline bool double_is_zero(double x) { return x == 0; }
static inline bool double_is_nan(double x) { return isnan(x); }
static inline bool double_is_finite(double x) { return isfinite(x); }
static inline bool double_sign_bit(double x) { return signbit(x); }
static inline bool double_equal(double a, double b) { return a == b; }
static inline bool double_less(double a, double b) { return a < b; }
static inline double double_negate(double x) { return -x; }
static inline double double_abs(double x) { return fabs(x); }
static inline double double_add(double a, double b) { return a + b; }
static inline double double_subtract(double a, double b) { return a - b; }
static inline double double_multiply(double a, double b) { return a * b; }
static inline double double_divide(double a, double b) { return a / b; }
static inline double double_power(double base, double exponent) { return pow(base, exponent); }
static inline double double_floor(double x) { return floor(x); }

static inline besselk_complex joined(complex_double z) {
    besselk_complex whole = z.re;
    __imag__ whole = z.im;
    return whole;
}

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

static inline double complex_double_abs(complex_double z) { return cabs(joined(z)); }
static inline double complex_double_arg(complex_double z) { return carg(joined(z)); }

#define DEFINE_IN_DOUBLE(name)                                                                     \
    static inline double double_##name(double x) { return name(x); }                               \
    static inline complex_double complex_double_##name(complex_double z) {                         \
        return apart(c##name(joined(z)));                                                          \
    }
EACH_ELEMENTARY_FUNCTION(DEFINE_IN_DOUBLE)

#endif
