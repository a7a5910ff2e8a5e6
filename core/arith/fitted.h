/* exp, log and sin for the short paths and the fast path: minimax fits in double, with no branch
 * and no lookup. Nothing here guards its range. */
#ifndef BK_FITTED_H
#define BK_FITTED_H

#include "../tables/short_tables.h"
#include "double_double.h"
#include "exponential.h"
#include "twin.h"

#include <stddef.h>

INLINE twin twin_horner(const double *c, ptrdiff_t stride, int count, real x) {
    twin sum = twin_at(c + (count - 1) * stride);
    UNROLLED
    for (int k = count - 2; k >= 0; k--) sum = twin_mul_add(sum, x, twin_at(c + k * stride));
    return sum;
}

/* The first term or two, whose roundings show most, come by Horner's rule. The others run as two
 * chains side by side, or as four if they are many. */
INLINE real fitted_polynomial(const double *c, int degree, real x) {
    int leading = 1 + degree % 2, twins = degree / 2;
    real x2 = square(x), x4 = square(x2);
    twin rest = twins < 6 ? twin_horner(c + leading, 2, twins, x2)
                          : twin_mul_add(twin_horner(c + leading + 2, 4, twins / 2, x4), x2,
                                         twin_horner(c + leading, 4, (twins + 1) / 2, x4));
    real sum = mul_add(odd_of(rest), x, even_of(rest));
    if (leading == 2) sum = mul_add(sum, x, c[1]);
    return mul_add(sum, x, c[0]);
}

#define fitted(row, x) fitted_polynomial(row, COUNT_OF(row) - 1, x)

typedef struct {
    real over, under;
} fraction;

/* offset + P/Q. The offset is most of the value, so the roundings of P and Q hardly show. */
INLINE fraction fitted_rational(double offset, const double *p, const double *q, int degree,
                                real x) {
    real under = fitted_polynomial(q, degree, x);
    return (fraction){mul_add(offset, under, fitted_polynomial(p, degree, x)), under};
}

#define fitted_fraction(name, n, x)                                                                \
    fitted_rational(name##_LEVELS[n], name##_FITS[n][0], name##_FITS[n][1],                        \
                    COUNT_OF(name##_FITS[n][0]) - 1, x)

/* An integer k is `shifted` as k + INTEGER_SHIFT, whose low bits hold it. These give 2^k and
 * (-1)^k a. */
PRIMITIVE native native_two_to_the(native shifted) {
    return native_from_bits((bits_of(shifted) << 52) + bits_of(native_of(1)));
}

PRIMITIVE native native_times_parity(native a, native shifted) {
    return native_from_bits(bits_of(a) ^ bits_of(shifted) << 63);
}

/* The shifted k for which 2^k a is between sqrt(1/2) and sqrt(2). */
PRIMITIVE native native_octave(native a) {
    native_bits field =
        (bits_of(a) + (bits_of(native_of(1)) - bits_of(native_of(0.7071067811865476)))) >> 52;
    return native_from_bits(bits_of(native_of(INTEGER_SHIFT + 1023)) - field);
}

#define TWO_TO_THE(way) native_two_to_the(shifted.value.way)
#define TIMES_PARITY(way) native_times_parity(a.value.way, shifted.value.way)
#define OCTAVE(way) native_octave(a.value.way)

PRIMITIVE real two_to_the(real shifted) { return real_of_word((word){EACH_WAY(TWO_TO_THE)}); }
PRIMITIVE real octave_of(real a) { return real_of_word((word){EACH_WAY(OCTAVE)}); }
PRIMITIVE real times_parity(real a, real shifted) {
    return real_of_word((word){EACH_WAY(TIMES_PARITY)});
}

/* f 2^k e^r, for |r| <= (ln 2)/2. */
INLINE real times_reduced_exp(real f, real shifted, real r) {
    real g = mul(f, two_to_the(shifted));
    return mul_add(g, mul_add(square(r), fitted(EXP_FIT, r), r), g);
}

/* f e^x, for |x| <= 700. */
INLINE real times_dd_exp(real f, dd x) {
    real shifted = mul_add(x.head, LOG2_E, INTEGER_SHIFT), k = sub(shifted, INTEGER_SHIFT);
    return times_reduced_exp(f, shifted,
                             add(mul_add(k, -LN2_HEAD, x.head), mul_add(k, -LN2_TAIL, x.tail)));
}

/* e^x and e^-x from the even and the odd terms of one series, for |x| <= 700. */
INLINE void exp_both_ways(real *up, real *down, dd x) {
    real shifted = mul_add(x.head, LOG2_E, INTEGER_SHIFT), k = sub(shifted, INTEGER_SHIFT);
    real r = less_ln2_times(x, k);
    taylor_tails tails = taylor_tails_at(square(r), EXP_TERMS);
    real rise = two_to_the(shifted), fall = two_to_the(sub(INTEGER_SHIFT, k));
    *up = mul_add(rise, add(r, mul_add(r, tails.odd, tails.even)), rise);
    *down = mul_add(fall, sub(mul_add(neg(r), tails.odd, tails.even), r), fall);
}

/* e^(i angle), for an angle under HARDWARE_ANGLE_LIMIT. */
INLINE complex fitted_rotation(dd angle) {
    real quarters = nearest_integer(mul(angle.head, 1 / HALF_PI));
    real r =
        add_multiple(&HALF_PI_TAIL, neg(quarters), residual(angle, quarters, constant(HALF_PI)));
    real r2 = square(r);
    complex near = {mul_add(r2, fitted(NEAR_COSINE_FIT, r2), 1),
                    mul_add(mul(r, r2), fitted(NEAR_SINE_FIT, r2), r)};
    return turned_by_quarters(near, quarters);
}

INLINE real times_exp(real f, real x) {
    real shifted = mul_add(x, LOG2_E, INTEGER_SHIFT), k = sub(shifted, INTEGER_SHIFT);
    return times_reduced_exp(f, shifted, mul_add(k, -LN2_TAIL, mul_add(k, -LN2_HEAD, x)));
}

/* log(2^k (1 + f)), whose head is exact. With s = f/(2 + f), log(1 + f) = 2 atanh s, and
 * 2s = f - s f. */
INLINE dd log_of_reduced(real k, real f) {
    real s = divide(f, add(2, f)), s2 = square(s);
    real small = mul_add(s, mul_add(s2, fitted(LOG_FIT, s2), neg(f)), mul(k, LN2_TAIL));
    return (dd){mul(k, LN2_HEAD), add(f, small)};
}

/* log(whole + a), where whole is 0 or 1 and the sum is never rounded. */
INLINE dd log_of_sum(int whole, real a) {
    real shifted = octave_of(whole ? add(whole, a) : a), shrink = two_to_the(shifted);
    return log_of_reduced(sub(INTEGER_SHIFT, shifted),
                          mul_add(a, shrink, whole ? sub(shrink, 1) : constant(-1)));
}

/* 1 where a < 0, and else 0. A branch here would be mispredicted. */
PRIMITIVE real one_if_negative(real a) { return sub(0.5, flip_by(constant(0.5), a)); }

/* In the first quadrant, from the nearest multiple of pi/8, whose tangent is c. */
INLINE real fitted_argument(complex z) {
    real x = larger(z.re, z.im), y = smaller(z.re, z.im), excess = sub(z.re, z.im);
    real first = one_if_negative(mul_add(0.1989, x, neg(y)));
    real second = one_if_negative(mul_add(0.6682, x, neg(y)));
    real c = larger(mul(0.41421356237309503, first), second);
    real t = flip_by(divide(mul_add(neg(c), x, y), mul_add(c, y, x)), excess), t2 = square(t);
    real eighths = sub(2, flip_by(sub(2, add(first, second)), excess));
    real small = mul_add(mul(t, t2), fitted(ATAN_FIT, t2), mul(eighths, SHORT_HALF_PI_TAIL / 4));
    return mul_add(eighths, SHORT_HALF_PI_HEAD / 4, add(t, small));
}

/* The logarithm in the first quadrant, to 2^-54 absolutely in its real part. */
INLINE dd_number fitted_log(number z) {
    if (!BK_COMPLEX) {
        dd size = renormalized(log_of_sum(0, re(z)));
        return dd_number_of(size, size);
    }
    real shifted = octave_of(norm(z)), shrink = two_to_the(shifted);
    real f = mul_add(mul(shrink, re(z)), re(z), mul_add(mul(shrink, im(z)), im(z), -1));
    dd twice = log_of_reduced(sub(INTEGER_SHIFT, shifted), f);
    return dd_number_of(renormalized(((dd){mul(0.5, twice.head), mul(0.5, twice.tail)})),
                        to_dd(fitted_argument(as_complex(z))));
}

/* log a to 2^-59 absolutely, with s as a double-double. */
INLINE dd sharp_log(real a) {
    real shifted = octave_of(a), k = sub(INTEGER_SHIFT, shifted);
    real f = mul_add(a, two_to_the(shifted), -1), inverse = reciprocal(mul_add(0.5, f, 1));
    real twice_s = mul(f, inverse), s = mul(0.5, twice_s), s2 = square(s);
    real lost = mul(residual(to_dd(sub(f, twice_s)), s, f), inverse);
    real small = mul_add(s2, mul_add(s, fitted(LOG_FIT, s2), lost), mul_add(k, LN2_TAIL, lost));
    return add_to_tail(renormalized(((dd){mul(k, LN2_HEAD), twice_s})), small);
}

/* sin(x - lag pi + shift), for x < 2^26, a lag in quarters, and |shift| < 0.19.
 * The first two parts of pi come off exactly, with or without FMA. */
INLINE real shifted_sine(real x, double lag, real shift) {
    real shifted = add(mul_add(x, INVERSE_PI, -lag), INTEGER_SHIFT);
    real turns = add(sub(shifted, INTEGER_SHIFT), lag);
    real r = mul_add(turns, -PI_PARTS[1], mul_add(turns, -PI_PARTS[0], x));
    r = times_parity(add(r, mul_add(turns, -PI_PARTS[2], shift)), shifted);
    real r2 = square(r);
    return mul_add(mul(r, r2), fitted(SINE_FIT, r2), r);
}

#endif
