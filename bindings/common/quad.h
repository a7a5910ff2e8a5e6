/* The hosts' quad: an IEEE binary128, which is the same bytes on every system and needs no
 * alignment. quad_native.c computes with the compiler's 113-bit type where there is one, and
 * quad_software.c does without. All zero bytes are +0. */
#ifndef BESSELK_COMMON_QUAD_H
#define BESSELK_COMMON_QUAD_H

#include <stdbool.h>
#include <stdint.h>

#include "besselk.h"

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
quad quad_sqrt(quad x);

complex_quad complex_quad_multiply(complex_quad a, complex_quad b);
complex_quad complex_quad_divide(complex_quad a, complex_quad b);
complex_quad complex_quad_power(complex_quad base, complex_quad exponent);
complex_quad complex_quad_exp(complex_quad z);
complex_quad complex_quad_log(complex_quad z);
complex_quad complex_quad_sqrt(complex_quad z);
quad complex_quad_abs(complex_quad z);
quad complex_quad_arg(complex_quad z);

#endif
