/* A real or complex number on its way between Lua and the core, in double or in quad. */
#ifndef BESSELK_LUA_NUMBER_H
#define BESSELK_LUA_NUMBER_H

#include <stdbool.h>

#include "quad.h"

/* Quad is emulated in software, so doubles never pass through it. */
typedef union {
    double as_double;
    quad as_quad;
} part;

typedef struct {
    part re, im;
    bool is_quad;
    bool is_complex; /* it has an imaginary part, even a zero one; if not, im is +0 */
} number;

static inline number double_number(double re, double im, bool is_complex) {
    return (number){.re.as_double = re, .im.as_double = im, .is_complex = is_complex};
}

static inline number quad_number(quad re, quad im, bool is_complex) {
    return (number){.re.as_quad = re, .im.as_quad = im, .is_quad = true, .is_complex = is_complex};
}

static inline besselk_complex make_complex_double(double re, double im) {
    besselk_complex z = re;
    __imag__ z = im;
    return z;
}

static inline besselk_complex to_complex_double(const number *z) {
    if (z->is_quad) return make_complex_double((double)z->re.as_quad, (double)z->im.as_quad);
    return make_complex_double(z->re.as_double, z->im.as_double);
}

static inline complex_quad to_complex_quad(const number *z) {
    if (z->is_quad) return make_complex_quad(z->re.as_quad, z->im.as_quad);
    return make_complex_quad(z->re.as_double, z->im.as_double);
}

static inline number from_complex_double(besselk_complex z, bool is_complex) {
    return double_number(__real__ z, __imag__ z, is_complex);
}

static inline number from_complex_quad(complex_quad z, bool is_complex) {
    return quad_number(__real__ z, __imag__ z, is_complex);
}

static inline bool imaginary_is_zero(const number *z) {
    return z->is_quad ? z->im.as_quad == 0 : z->im.as_double == 0;
}

static inline bool imaginary_is_nan(const number *z) { return isnan(cimag(to_complex_double(z))); }

static inline bool imaginary_is_plus_zero(const number *z) {
    return imaginary_is_zero(z) && !signbit(cimag(to_complex_double(z)));
}

static inline number real_part_of(const number *z) {
    return z->is_quad ? quad_number(z->re.as_quad, 0, false)
                      : double_number(z->re.as_double, 0, false);
}

static inline number imaginary_part_of(const number *z) {
    return z->is_quad ? quad_number(z->im.as_quad, 0, false)
                      : double_number(z->im.as_double, 0, false);
}

/* Drops an imaginary part that is zero, and fails on any other. A NaN there gives a real NaN, since
 * a numerical condition never raises an error. */
static inline bool narrow_to_real(number *z) {
    if (imaginary_is_zero(z)) {
        *z = real_part_of(z);
    } else if (imaginary_is_nan(z)) {
        *z = imaginary_part_of(z);
    } else {
        return false;
    }
    return true;
}

/* re + im i, from two real numbers of one precision. */
static inline number join_parts(const number *re, const number *im) {
    return (number){.re = re->re, .im = im->re, .is_quad = re->is_quad, .is_complex = true};
}

#endif
