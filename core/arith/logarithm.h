/* The principal logarithm as a double-double, without a derivative. */
#ifndef BK_LOGARITHM_H
#define BK_LOGARITHM_H

#include "exponential.h"

#if !BK_SOFT_BITS
INLINE real nearest_sixteenth(real x) { return smaller(nearest_integer(mul(16, x)), 15); }

INLINE real looked_up(const double *table, real index) {
    return real_of_word(word_lookup(table, index.value));
}
#endif

#if BK_TRIPLE

#include "triple_logarithm.h"

#elif BK_SOFT_BITS

/* libm gives the first 50 bits L, and the series of log(1 + d) at d = z e^-L - 1 the rest. */
INLINE complex log_correction(complex d) {
    complex sum = mul(one_over(BK_SOFT_BITS / 50), d);
    for (int k = BK_SOFT_BITS / 50 - 1; k >= 1; k--) sum = mul(d, sub(one_over(k), sum));
    return sum;
}

OPERATION dd real_log(real x, mask fine) {
    (void)fine;
    real power = binary_exponent(x), m = scale(without_dnu(x), neg(power));
    real size = constant(log(to_double(m)));
    magnitude shrink = exponential(to_dd(neg(size)));
    real d = sub(scale(mul(shrink.fraction, m), shrink.power), 1);
    return dd_add(to_dd(add(size, log_correction(complex_of(d)).re)), ln2_times(power));
}

OPERATION dd_complex complex_log(complex z, mask fine) {
    (void)fine;
    real power = binary_exponent(larger(absolute(z.re), absolute(z.im)));
    complex m = scale(without_dnu(z), neg(power));
    double x = to_double(m.re), y = to_double(m.im);
    complex guess = {constant(log(x * x + y * y) / 2),
                     constant(fabs(y) < 0x1p-900 && x > 0 ? 0 : atan2(y, x))};
    magnitude shrink = exponential(to_dd(neg(guess.re)));
    complex unit = scale(mul(shrink.fraction, m), shrink.power);
    complex d = sub(mul(unit, rotation(to_dd(neg(guess.im)))), 1);
    return to_dd(add(add(guess, log_correction(d)), rounded(ln2_times(power))));
}

#else

/* The error is under 2^-67 absolutely, and for a small angle under 2^-60 relatively. In the lanes
 * that are `fine` it is under 2^-77.
 * Both parts come from a table at sixteenths and the odd series of a small quotient. */

/* The series of the arc with its cubic term as a double-double. */
OUT_OF_LINE dd fine_arc(real t, real t_tail, double sign) {
    dd t2 = two_product(mul(sign, t), t), t3 = dd_times(t, t2);
    real third = mul(t3.head, 1.0 / 3);
    real rest = tabulated_polynomial(INVERSE_ODDS + 1, 1, COUNT_OF(INVERSE_ODDS) - 2, t2.head);
    real small =
        mul_add(residual(t3, third, constant(3)), 1.0 / 3, mul_add(t2.head, t_tail, t_tail));
    return add_to_tail(two_sum(t, third), mul_add(mul(t3.head, t2.head), rest, small));
}

/* atanh(a/b) for sign 1, and atan(a/b) for sign -1, where |a/b| <= 1/31. */
INLINE dd arc_of_quotient(dd a, dd b, double sign, mask fine) {
    real inverse = reciprocal(b.head), t = mul(rounded(a), inverse);
    real t_tail = mul(mul_add(neg(t), b.tail, residual(a, t, b.head)), inverse);
    real t2 = mul(mul(sign, t), t);
    real series = tabulated_polynomial(INVERSE_ODDS, 1, COUNT_OF(INVERSE_ODDS) - 1, t2);
    dd arc = {t, mul_add(t2, mul_add(t, series, t_tail), t_tail)};
    if (__builtin_expect(any(fine), 0)) arc = dd_choose(fine, fine_arc(t, t_tail, sign), arc);
    return arc;
}

/* log(x)/2 = (e ln 2 + log c)/2 + atanh((m - c)/(m + c)), for x = m 2^e. */
INLINE dd half_log(dd x, mask fine) {
    real e = binary_exponent(x.head);
    real m = scale(x.head, neg(e)), m_tail = scale(x.tail, neg(e));
    real j = nearest_sixteenth(sub(m, 1)), c = mul_add(j, 1.0 / 16, 1);
    dd arc = arc_of_quotient((dd){sub(m, c), m_tail}, add_to_tail(two_sum(m, c), m_tail), 1, fine);
    dd whole = ln2_times(mul(0.5, e));
    dd known = {add(whole.head, looked_up(HALF_LOG_HEADS, j)),
                add(whole.tail, looked_up(HALF_LOG_TAILS, j))};
    return renormalized(dd_add(known, arc));
}

/* In the first octant, atan(y/x) = atan c + atan((y - c x)/(x + c y)). */
INLINE dd argument_of(complex z, mask fine) {
    real x = larger(absolute(z.re), absolute(z.im)), y = smaller(absolute(z.re), absolute(z.im));
    real j = nearest_sixteenth(divide(y, x)), c = mul(j, 1.0 / 16);
    dd cx = two_product(c, x);
    dd arc =
        arc_of_quotient((dd){sub(y, cx.head), neg(cx.tail)}, add_product(to_dd(x), c, y), -1, fine);

    /* The angle is arc, pi/2 - arc, pi/2 + arc or pi - arc. */
    real flat = flip_by(constant(1), sub(absolute(z.re), absolute(z.im)));
    real sense = flip_by(flat, z.re);
    real quarters = mul_add(-0.5, flip_by(add(flat, 1), z.re), 1);
    real known = mul_add(sense, looked_up(ATAN_HEADS, j), mul(quarters, SHORT_HALF_PI_HEAD));
    real tail =
        mul_add(sense, add(looked_up(ATAN_TAILS, j), arc.tail), mul(quarters, SHORT_HALF_PI_TAIL));
    dd angle = renormalized(add_to_tail(two_sum(known, mul(sense, arc.head)), tail));
    return (dd){flip_by(angle.head, z.im), flip_by(angle.tail, z.im)};
}

INLINE dd real_log(real x, mask fine) {
    dd half = half_log(to_dd(without_dnu(x)), fine);
    return dd_without_dnu(((dd){mul(2, half.head), mul(2, half.tail)}));
}

/* |z|^2 must be a normal number. */
INLINE dd_complex complex_log(complex z, mask fine) {
    z = without_dnu(z);
    dd size = half_log(add_product(two_product(z.re, z.re), z.im, z.im), fine);
    return dd_without_dnu(dd_complex_of(size, argument_of(z, fine)));
}

#endif

#define dd_log(z, fine) ON(z, real_log, complex_log)(z, fine)

#endif
