/* A real or complex number on its way between Lua and the core, in double or in quad. */
#ifndef BESSELK_LUA_NUMBER_H
#define BESSELK_LUA_NUMBER_H

#include <math.h>
#include <stdbool.h>

#include "quad.h"

/* Quad is emulated in software, so doubles never pass through it. */
typedef union {
    double as_double;
    quad as_quad;
} part;

/* A Bessel function's result has the last of these that any of its inputs has. */
typedef enum {
    REAL_NUMBER,    /* im is +0 */
    COMPLEX_NUMBER, /* it has an imaginary part, even a zero one */
    ALWAYS_COMPLEX  /* and so has all that is computed from it: require "besselk.complex" */
} number_kind;

typedef struct {
    part re, im;
    bool is_quad;
    bool is_single; /* doubles that were rounded to single, which only printing heeds */
    number_kind kind;
} number;

static inline number_kind later_kind(number_kind a, number_kind b) { return a > b ? a : b; }

static inline number double_number(double re, double im, number_kind kind) {
    return (number){.re.as_double = re, .im.as_double = im, .kind = kind};
}

static inline number quad_number(quad re, quad im, number_kind kind) {
    return (number){.re.as_quad = re, .im.as_quad = im, .is_quad = true, .kind = kind};
}

static inline number in_double(const number *z) {
    if (!z->is_quad) return *z;
    return double_number(quad_to_double(z->re.as_quad), quad_to_double(z->im.as_quad), z->kind);
}

static inline number in_quad(const number *z) {
    if (z->is_quad) return *z;
    return quad_number(quad_from_double(z->re.as_double), quad_from_double(z->im.as_double),
                       z->kind);
}

static inline besselk_complex to_c_complex(double re, double im) {
    besselk_complex z = re;
    __imag__ z = im;
    return z;
}

static inline bool imaginary_is_zero(const number *z) {
    return z->is_quad ? quad_is_zero(z->im.as_quad) : z->im.as_double == 0;
}

static inline bool imaginary_is_nan(const number *z) {
    return z->is_quad ? quad_is_nan(z->im.as_quad) : isnan(z->im.as_double);
}

static inline bool imaginary_is_plus_zero(const number *z) {
    return imaginary_is_zero(z) &&
           !(z->is_quad ? quad_sign_bit(z->im.as_quad) : signbit(z->im.as_double) != 0);
}

/* Zero bytes are +0 at either precision. */
static inline number real_number(part x, bool is_quad) {
    return (number){.re = x, .im.as_quad = {{0}}, .is_quad = is_quad};
}

/* Drops an imaginary part that is zero, and fails on any other. A NaN there gives a real NaN, since
 * a numerical condition never raises an error. */
static inline bool narrow_to_real(number *z) {
    const bool is_zero = imaginary_is_zero(z);
    if (!is_zero && !imaginary_is_nan(z)) return false;
    *z = real_number(is_zero ? z->re : z->im, z->is_quad);
    return true;
}

/* re + im i, from two real numbers of one precision. */
static inline number join_parts(const number *re, const number *im) {
    return (number){re->re, im->re, .is_quad = re->is_quad, .kind = COMPLEX_NUMBER};
}

#endif
