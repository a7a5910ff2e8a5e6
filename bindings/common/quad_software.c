/* Quad arithmetic where the compiler has no 113-bit type, or no functions on it. Each result is
 * computed in the core's 256-bit word, and rounded once. Some of its tables come from the core's
 * static library.
 *
 * That word has no NaN, infinity or signed zero. Their rules are the same in every precision, so
 * they come from a guide: the same operation in double, on stand-ins for the operands. */
#include "quad.h"

#if !HAS_QUAD_LIBRARY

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
        normalized_word((mantissa){{parts.high, parts.low}}, parts.exponent, parts.negative));
}

static complex complex_of_quads(complex_quad z) { return (complex){real_of(z.re), real_of(z.im)}; }

static quad rounded_to_quad(real x, double guide) {
    if (equal(x, 0)) return quad_from_double(guide == 0 ? guide : 0);
    /* An exact result may have come out a little short. */
    word raised = word_add(x.value, word_shift(x.value, NOISE_BITS - BK_SOFT_BITS - 4));
    const uint64_t *limb = raised.digits.limb;
    bool is_inexact = limb[2] || limb[3] >> NOISE_BITS;
    return round_to_format(
        (unpacked){limb[0], limb[1] | is_inexact, raised.exponent, raised.negative}, QUAD_FORMAT);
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

#if !BESSELK_HAS_QUAD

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

EACH_OPERATOR(DEFINE_ALONG_ROWS)

complex_quad complex_quad_multiply(complex_quad a, complex_quad b) {
    return complex_guided(mul(complex_of_quads(a), complex_of_quads(b)),
                          complex_stand_in(a) * complex_stand_in(b));
}

complex_quad complex_quad_divide(complex_quad a, complex_quad b) {
    bool is_finite = quad_is_finite(b.re) && quad_is_finite(b.im);
    complex quotient = is_finite ? divide(complex_of_quads(a), complex_of_quads(b)) : as_number(0);
    return complex_guided(quotient, complex_stand_in(a) / complex_stand_in(b));
}

#endif

quad quad_sqrt(quad x) { return guided(square_root(absolute(real_of(x))), sqrt(stand_in(x))); }

quad quad_floor(quad x) {
    real whole = nearest_integer(real_of(x));
    return guided(less(real_of(x), whole) ? sub(whole, 1) : whole, floor(stand_in(x)));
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
    complex logarithm = rounded(dd_log(w, false));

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

quad quad_log(quad x) { return guided(logarithm_of((complex_quad){.re = x}).re, log(stand_in(x))); }

/* The exponential and the hyperbolic functions of x + iy, from x and turn = e^(iy). */

static real exp_of(real x) {
    magnitude size = exponential(to_dd(x));
    return scale(size.fraction, size.power);
}

static real cosh_of(real x) { return mul(0.5, add(exp_of(x), exp_of(neg(x)))); }

/* The difference cancels 64 bits at most. Below that, x^3/6 is lost in rounding to quad. */
static real sinh_of(real x) {
    return less(absolute(x), 0x1p-64) ? x : mul(0.5, sub(exp_of(x), exp_of(neg(x))));
}

static complex exp_formula(real x, complex turn) { return mul(exp_of(x), turn); }

/* DLMF 4.35.34 to 4.35.36. */
static complex sinh_formula(real x, complex turn) {
    return (complex){mul(sinh_of(x), turn.re), mul(cosh_of(x), turn.im)};
}

static complex cosh_formula(real x, complex turn) {
    return (complex){mul(cosh_of(x), turn.re), mul(sinh_of(x), turn.im)};
}

/* With the double angles written out, so that the denominator does not cancel at a pole. */
static complex tanh_formula(real x, complex turn) {
    real s = sinh_of(x), inverse = reciprocal(mul_add(s, s, square(turn.re)));
    return mul(inverse, ((complex){mul(s, cosh_of(x)), mul(turn.re, turn.im)}));
}

/* For a guide that may overflow, and so gives only the signs of zeros. */
static complex_quad rounded_parts(complex z, besselk_complex guide) {
    return (complex_quad){rounded_to_quad(z.re, creal(guide)), rounded_to_quad(z.im, cimag(guide))};
}

static complex_quad by_formula(complex formula(real, complex),
                               besselk_complex in_double(besselk_complex), complex_quad z) {
    besselk_complex near = complex_stand_in(z);
    if (quad_is_nan(z.re) || !quad_is_finite(z.im)) {
        besselk_complex guide = in_double(near);
        return (complex_quad){quad_from_double(creal(guide)), quad_from_double(cimag(guide))};
    }
    complex turn = rotation(to_dd(real_of(z.im)));
    /* An angle's stand-in must lie in the same quadrant. */
    if (!quad_is_zero(z.im))
        __imag__ near = atan2(copysign(1, to_double(turn.im)), copysign(1, to_double(turn.re)));
    return rounded_parts(formula(real_of(z.re), turn), in_double(near));
}

complex_quad complex_quad_exp(complex_quad z) { return by_formula(exp_formula, cexp, z); }
complex_quad complex_quad_sinh(complex_quad z) { return by_formula(sinh_formula, csinh, z); }
complex_quad complex_quad_cosh(complex_quad z) { return by_formula(cosh_formula, ccosh, z); }
complex_quad complex_quad_tanh(complex_quad z) { return by_formula(tanh_formula, ctanh, z); }

/* C defines the special values of the circular functions by these identities, DLMF 4.28.8
 * to 4.28.10. */
static complex_quad by_i(complex_quad z) { return (complex_quad){quad_negate(z.im), z.re}; }
static complex_quad over_i(complex_quad z) { return (complex_quad){z.im, quad_negate(z.re)}; }

complex_quad complex_quad_sin(complex_quad z) { return over_i(complex_quad_sinh(by_i(z))); }
complex_quad complex_quad_cos(complex_quad z) { return complex_quad_cosh(by_i(z)); }
complex_quad complex_quad_tan(complex_quad z) { return over_i(complex_quad_tanh(by_i(z))); }

quad quad_exp(quad x) { return complex_quad_exp((complex_quad){.re = x}).re; }
quad quad_sin(quad x) { return complex_quad_sin((complex_quad){.re = x}).re; }
quad quad_cos(quad x) { return complex_quad_cos((complex_quad){.re = x}).re; }
quad quad_tan(quad x) { return complex_quad_tan((complex_quad){.re = x}).re; }
quad quad_sinh(quad x) { return complex_quad_sinh((complex_quad){.re = x}).re; }
quad quad_cosh(quad x) { return complex_quad_cosh((complex_quad){.re = x}).re; }
quad quad_tanh(quad x) { return complex_quad_tanh((complex_quad){.re = x}).re; }

complex_quad complex_quad_power(complex_quad base, complex_quad exponent) {
    besselk_complex guide = complex_stand_in(exponent) * clog(complex_stand_in(base));
    if (!isfinite(cabs(guide)))
        return complex_quad_exp(complex_quad_multiply(exponent, complex_quad_log(base)));
    complex w = mul(complex_of_quads(exponent), logarithm_of(base));
    return rounded_parts(exp_formula(w.re, rotation(to_dd(w.im))), cexp(guide));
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
