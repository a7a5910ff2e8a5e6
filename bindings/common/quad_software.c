/* Quad arithmetic where the compiler has no 113-bit type. Each result is computed in the core's
 * 256-bit word, and rounded once. Some of its tables come from the core's static library.
 *
 * That word has no NaN, infinity or signed zero. Their rules are the same in every precision, so
 * they come from a guide: the same operation in double, on stand-ins for the operands. */
#include "quad.h"

#if !BESSELK_HAS_QUAD

#include <complex.h>
#undef complex

#include "binary_format.h"

#define BK_SOFT_BITS 256
#include "arith/logarithm.h"

/* Infinity is a word so large that even its square root overflows. */
enum { INFINITE_EXPONENT = 1 << 20 };

/* A few operations spoil fewer of a word's last bits than this. An inexact sum, product, quotient
 * or root of quads misses a tie by 2^-230 at least, so it is never taken for one. */
enum { NOISE_BITS = 16 };

static real real_of(quad x) {
    unpacked parts = unpack(x);
    if (!quad_is_finite(x)) parts.exponent = INFINITE_EXPONENT;
    return real_of_word(
        normalised_word((mantissa){{parts.high, parts.low}}, parts.exponent, parts.negative));
}

static complex complex_of_quads(complex_quad z) { return (complex){real_of(z.re), real_of(z.im)}; }

static quad rounded_to_quad(real x, double guide) {
    if (equal(x, 0)) return quad_from_double(guide == 0 ? guide : 0);
    /* An exact result may have come out a little short. */
    word raised = word_add(x.value, word_shift(x.value, NOISE_BITS - BK_SOFT_BITS - 4));
    const uint64_t *limb = raised.digits.limb;
    bool is_inexact = limb[2] || limb[3] >> NOISE_BITS;
    return round_to_format(
        (unpacked){limb[0], limb[1] | is_inexact, raised.exponent, raised.negative},
        format_of(PRECISION_QUAD));
}

static bool is_special(quad x) { return quad_is_zero(x) || !quad_is_finite(x); }

/* Of the same class and sign, and so moderate that no algebra on it overflows or underflows. */
static double stand_in(quad x) {
    double near = quad_to_double(x);
    return is_special(x) ? near : copysign(fmin(fmax(fabs(near), 0x1p-100), 0x1p100), near);
}

static besselk_complex complex_stand_in(complex_quad z) {
    besselk_complex near = stand_in(z.re);
    __imag__ near = stand_in(z.im);
    return near;
}

/* For a guide that cannot overflow: where it is infinite or NaN, so is the result. */
static quad guided(real x, double guide) {
    return isfinite(guide) ? rounded_to_quad(x, guide) : quad_from_double(guide);
}

static complex_quad complex_guided(complex z, besselk_complex guide) {
    return (complex_quad){guided(z.re, creal(guide)), guided(z.im, cimag(guide))};
}

quad quad_add(quad a, quad b) {
    return guided(add(real_of(a), real_of(b)), stand_in(a) + stand_in(b));
}

quad quad_subtract(quad a, quad b) { return quad_add(a, quad_negate(b)); }

quad quad_multiply(quad a, quad b) {
    return guided(mul(real_of(a), real_of(b)), stand_in(a) * stand_in(b));
}

quad quad_divide(quad a, quad b) {
    return guided(divide(real_of(a), real_of(b)), stand_in(a) / stand_in(b));
}

quad quad_sqrt(quad x) { return guided(square_root(absolute(real_of(x))), sqrt(stand_in(x))); }

quad quad_floor(quad x) {
    real whole = nearest_integer(real_of(x));
    return guided(less(real_of(x), whole) ? sub(whole, 1) : whole, floor(stand_in(x)));
}

complex_quad complex_quad_multiply(complex_quad a, complex_quad b) {
    return complex_guided(mul(complex_of_quads(a), complex_of_quads(b)),
                          complex_stand_in(a) * complex_stand_in(b));
}

complex_quad complex_quad_divide(complex_quad a, complex_quad b) {
    bool is_finite = quad_is_finite(b.re) && quad_is_finite(b.im);
    complex quotient = is_finite ? divide(complex_of_quads(a), complex_of_quads(b)) : as_number(0);
    return complex_guided(quotient, complex_stand_in(a) / complex_stand_in(b));
}

quad complex_quad_abs(complex_quad z) {
    return guided(modulus(complex_of_quads(z)), cabs(complex_stand_in(z)));
}

/* The root and the logarithm are taken in the upper half plane, and then put on z's own side. */
static complex upper(complex_quad z) { return (complex){real_of(z.re), absolute(real_of(z.im))}; }

static complex on_side_of(complex_quad z, complex w) {
    return quad_sign_bit(z.im) ? conjugate(w) : w;
}

complex_quad complex_quad_sqrt(complex_quad z) {
    return complex_guided(on_side_of(z, square_root(upper(z))), csqrt(complex_stand_in(z)));
}

/* At 0 only the angle is right. */
static complex logarithm_of(complex_quad z) {
    complex w = upper(z);
    if (quad_is_zero(z.re) && quad_is_zero(z.im)) w.re = constant(quad_sign_bit(z.re) ? -1 : 1);
    complex logarithm = rounded(wide_log(w, false));

    /* That has an absolute error, so next to the unit circle take log(1 + t)/2 at t = |z|^2 - 1. */
    real major = larger(absolute(w.re), w.im), minor = smaller(absolute(w.re), w.im);
    real t = mul_add(minor, minor, mul_add(major, major, -1));
    if (less(absolute(t), 0x1p-80))
        logarithm.re = mul(t, mul_add(t, mul_add(t, divide(1, 6), -0.25), 0.5));
    return on_side_of(z, logarithm);
}

complex_quad complex_quad_log(complex_quad z) {
    return complex_guided(logarithm_of(z), clog(complex_stand_in(z)));
}

quad complex_quad_arg(complex_quad z) { return complex_quad_log(z).im; }

static complex_quad rounded_exponential(complex z, besselk_complex guide) {
    magnitude size = exponential(widen(z.re));
    complex value = scale(mul(size.fraction, rotation(widen(z.im))), size.power);
    return (complex_quad){rounded_to_quad(value.re, creal(guide)),
                          rounded_to_quad(value.im, cimag(guide))};
}

complex_quad complex_quad_exp(complex_quad z) {
    besselk_complex guide = cexp(complex_stand_in(z));
    if (!quad_is_nan(z.re) && quad_is_finite(z.im))
        return rounded_exponential(complex_of_quads(z), guide);
    return (complex_quad){quad_from_double(creal(guide)), quad_from_double(cimag(guide))};
}

complex_quad complex_quad_power(complex_quad base, complex_quad exponent) {
    besselk_complex guide = complex_stand_in(exponent) * clog(complex_stand_in(base));
    if (!isfinite(cabs(guide)))
        return complex_quad_exp(complex_quad_multiply(exponent, complex_quad_log(base)));
    return rounded_exponential(mul(complex_of_quads(exponent), logarithm_of(base)), cexp(guide));
}

/* The rules of pow ask whether the base is below, at or above 1 in size, and whether the exponent
 * is fractional, odd or even. */
static double base_stand_in(quad x) {
    real size = absolute(real_of(x));
    return is_special(x) ? stand_in(x)
                         : copysign(less(size, 1)    ? 0.5
                                    : equal(size, 1) ? 1
                                                     : 2,
                                    stand_in(x));
}

static double exponent_stand_in(quad y) {
    bool is_whole = quad_equal(y, quad_floor(y));
    return is_special(y) ? stand_in(y)
                         : copysign(!is_whole            ? 0.5
                                    : is_odd(real_of(y)) ? 1
                                                         : 2,
                                    stand_in(y));
}

quad quad_power(quad base, quad exponent) {
    double guide = pow(base_stand_in(base), exponent_stand_in(exponent));
    if (is_special(base) || is_special(exponent) || isnan(guide)) return quad_from_double(guide);
    quad size =
        complex_quad_power((complex_quad){.re = quad_abs(base)}, (complex_quad){.re = exponent}).re;
    return guide < 0 ? quad_negate(size) : size;
}

#endif
