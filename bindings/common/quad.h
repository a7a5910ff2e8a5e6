/* The hosts' quad: an IEEE binary128, which is the same bytes on every system and needs no
 * alignment. quad_native.c computes with the compiler's 113-bit type and its library, and
 * quad_software.c supplies what a system lacks of those. All zero bytes are +0. */
#ifndef BESSELK_COMMON_QUAD_H
#define BESSELK_COMMON_QUAD_H

#include <stdbool.h>
#include <stdint.h>

#include "besselk.h"

/* Whether the compiler's type comes with functions. Fedora and openSUSE ship quadmath.h apart from
 * GCC, and Clang has none. */
#if BESSELK_HAS_QUAD && (LDBL_MANT_DIG == 113 || defined(FLT128_MANT_DIG))
#define HAS_QUAD_LIBRARY 1
#else
#define HAS_QUAD_LIBRARY 0
#endif

typedef besselk_binary128 quad;

typedef struct {
    quad re, im;
} complex_quad;

/* These are exact. */
quad quad_from_double(double x);
quad quad_from_int64(int64_t n);
quad quad_from_uint64(uint64_t n);

/* To nearest, ties to even. */
double quad_to_double(quad x);

bool quad_is_zero(quad x);
bool quad_is_nan(quad x);
bool quad_is_inf(quad x);
bool quad_is_finite(quad x);
bool quad_sign_bit(quad x);

/* False if either is NaN. */
bool quad_equal(quad a, quad b);
bool quad_less(quad a, quad b);
bool quad_less_equal(quad a, quad b);

quad quad_pi(void);
quad quad_negate(quad x);
quad quad_abs(quad x);

/* The rest are C's operators and functions, with the special values of its Annexes F and G. */
quad quad_add(quad a, quad b);
quad quad_subtract(quad a, quad b);
quad quad_multiply(quad a, quad b);
quad quad_divide(quad a, quad b);
quad quad_power(quad base, quad exponent);
quad quad_floor(quad x);

complex_quad complex_quad_multiply(complex_quad a, complex_quad b);
complex_quad complex_quad_divide(complex_quad a, complex_quad b);
complex_quad complex_quad_power(complex_quad base, complex_quad exponent);
quad complex_quad_abs(complex_quad z);
quad complex_quad_arg(complex_quad z);

/* The four operators along arrays, where a call for each element would double their cost. A step of
 * 0 repeats one number, and the output may be an input. */
typedef struct {
    quad *first;
    size_t step;
} quad_row;

#define EACH_OPERATOR(X) X(add) X(subtract) X(multiply) X(divide)

#define DECLARE_ALONG_ROWS(name)                                                                   \
    void quad_##name##_rows(size_t count, quad_row a, quad_row b, quad_row out);
EACH_OPERATOR(DECLARE_ALONG_ROWS)

/* For the file that defines the operators, so that they are inlined. */
#define DEFINE_ALONG_ROWS(name)                                                                    \
    void quad_##name##_rows(size_t count, quad_row a, quad_row b, quad_row out) {                  \
        for (size_t n = 0; n < count; n++)                                                         \
            out.first[n * out.step] = quad_##name(a.first[n * a.step], b.first[n * b.step]);       \
    }

/* Each has a real and a complex form, such as quad_sqrt and complex_quad_sqrt. */
#define EACH_ELEMENTARY_FUNCTION(X)                                                                \
    X(sqrt) X(exp) X(log) X(sin) X(cos) X(tan) X(sinh) X(cosh) X(tanh)

#define DECLARE_IN_QUAD(name)                                                                      \
    quad quad_##name(quad x);                                                                      \
    complex_quad complex_quad_##name(complex_quad z);
EACH_ELEMENTARY_FUNCTION(DECLARE_IN_QUAD)

#endif
