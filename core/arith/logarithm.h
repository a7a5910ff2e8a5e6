/* The principal logarithm in two words, without a slope. */
#ifndef BK_LOGARITHM_H
#define BK_LOGARITHM_H

#include "exponential.h"

#if BK_SOFT_BITS

/* libm gives the first 50 bits L, and the series of log(1 + d) at d = z e^-L - 1 the rest. */
OPERATION wide_number wide_log(number z) {
    real power = binary_exponent(larger(absolute(re(z)), absolute(im(z))));
    number m = scale(steady(z), neg(power));
    double x = estimate(re(m)), y = estimate(im(m));
    real size = constant(log(x * x + y * y) / 2);
    real angle = constant(fabs(y) < 0x1p-900 && x > 0 ? 0 : atan2(y, x));

    magnitude shrink = exponential(widen(neg(size)));
    number unit = scale(mul(shrink.fraction, m), shrink.power);
    if (BK_COMPLEX) unit = mul(unit, as_number(rotation(widen(neg(angle)))));
    number d = sub(unit, 1), sum = as_number(0);
    for (int k = BK_SOFT_BITS / 50; k >= 1; k--) sum = mul(d, sub(one_over(k), sum));
    return wide_add_real(widen(add(number_of(size, angle), sum)), ln2_times(power));
}

#else

/* The error is under 2^-67 absolutely, and for a small angle under 2^-60 relatively.
 * Both parts come from a table at sixteenths and the odd series of a small quotient. */

INLINE real nearest_sixteenth(real x) { return smaller(nearest_integer(mul(16, x)), 15); }

INLINE real looked_up(const double *table, real index) {
    return real_of_word(word_lookup(table, index.value));
}

/* atanh(a/b) for sign 1, and atan(a/b) for sign -1, where |a/b| <= 1/31. */
INLINE wide arc_of_quotient(wide a, wide b, double sign) {
    real inverse = reciprocal(b.head), t = mul(rounded(a), inverse);
    real t_tail = mul(mul_add(neg(t), b.tail, residual(a, t, b.head)), inverse);
    real t2 = mul(mul(sign, t), t);
    real series = tabulated_polynomial(INVERSE_ODDS, 1, COUNT_OF(INVERSE_ODDS) - 1, t2);
    return (wide){t, mul_add(t2, mul_add(t, series, t_tail), t_tail)};
}

/* log(x)/2 = (e ln 2 + log c)/2 + atanh((m - c)/(m + c)), for x = m 2^e. */
INLINE wide half_log(wide x) {
    real e = binary_exponent(x.head);
    real m = scale(x.head, neg(e)), m_tail = scale(x.tail, neg(e));
    real j = nearest_sixteenth(sub(m, 1)), c = mul_add(j, 1.0 / 16, 1);
    wide arc = arc_of_quotient((wide){sub(m, c), m_tail}, nudged(exact_add(m, c), m_tail), 1);
    wide whole = ln2_times(mul(0.5, e));
    wide known = {add(whole.head, looked_up(HALF_LOG_HEADS, j)),
                  add(whole.tail, looked_up(HALF_LOG_TAILS, j))};
    return normalised(wide_add(known, arc));
}

/* In the first octant, atan(y/x) = atan c + atan((y - c x)/(x + c y)). */
INLINE wide argument_of(complex z) {
    real x = larger(absolute(z.re), absolute(z.im)), y = smaller(absolute(z.re), absolute(z.im));
    real j = nearest_sixteenth(divide(y, x)), c = mul(j, 1.0 / 16);
    wide cx = exact_mul(c, x), cy = exact_mul(c, y);
    wide arc = arc_of_quotient((wide){sub(y, cx.head), neg(cx.tail)},
                               nudged(exact_add(x, cy.head), cy.tail), -1);

    /* The angle is arc, pi/2 - arc, pi/2 + arc or pi - arc. */
    real flat = flip_by(constant(1), sub(absolute(z.re), absolute(z.im)));
    real sense = flip_by(flat, z.re);
    real quarters = mul_add(-0.5, flip_by(add(flat, 1), z.re), 1);
    real known = mul_add(sense, looked_up(ATAN_HEADS, j), mul(quarters, SHORT_HALF_PI_HEAD));
    real tail =
        mul_add(sense, add(looked_up(ATAN_TAILS, j), arc.tail), mul(quarters, SHORT_HALF_PI_TAIL));
    wide angle = normalised(nudged(exact_add(known, mul(sense, arc.head)), tail));
    return (wide){flip_by(angle.head, z.im), flip_by(angle.tail, z.im)};
}

/* |z|^2 must be a normal number. */
INLINE wide_number wide_log(number z) {
    z = steady(z);
    if (!BK_COMPLEX) {
        wide half = half_log(widen(re(z)));
        return wide_steady(wide_number_of((wide){mul(2, half.head), mul(2, half.tail)}, half));
    }
    wide size = half_log(wide_add(exact_mul(re(z), re(z)), exact_mul(im(z), im(z))));
    return wide_steady(wide_number_of(size, argument_of(as_complex(z))));
}

#endif

#endif
