/* The logarithm on the triple word. Both parts come from a table at sixteenths and the odd series
 * of a small quotient. It is a part of logarithm.h. */
#ifndef BK_TRIPLE_LOGARITHM_H
#define BK_TRIPLE_LOGARITHM_H

/* atanh(a/b) for sign 1, and atan(a/b) for sign -1, where |a/b| <= 1/31. */
OPERATION real arc_of_quotient(real a, real b, double sign) {
    real t = divide(a, b), t2 = flip_by(square(t), constant(sign)), series;
    tabulated_series(&series, 1, INVERSE_ODDS, TIER_TAPER(ARC, COUNT_OF(INVERSE_ODDS)), t2, true);
    return mul_add(mul(t, t2), series, t);
}

/* log x = e ln 2 + log c + 2 atanh((m - c)/(m + c)), for x = m 2^e. */
OPERATION dd real_log(real x, mask fine) {
    (void)fine;
    real e = binary_exponent(x), m = scale(without_dnu(x), neg(e));
    real j = nearest_sixteenth(rough_sub(m, constant(1)));
    real c = rough_add(mul(1.0 / 16, j), constant(1));
    real known = add_multiple(&LN2_HEAD, e, looked_up(LOGS, j));
    return to_dd(add(known, mul(2, arc_of_quotient(sub(m, c), add(m, c), 1))));
}

/* In the first octant, atan(y/x) = atan c + atan((y - c x)/(x + c y)). */
OPERATION dd_complex complex_log(complex z, mask fine) {
    z = without_dnu(z);
    mask steep = less(absolute(z.re), absolute(z.im));
    real x = absolute(choose(steep, z.im, z.re)), y = absolute(choose(steep, z.re, z.im));
    real j = nearest_sixteenth(rough_divide(y, x)), c = mul(1.0 / 16, j);
    real arc = arc_of_quotient(mul_add(neg(c), x, y), mul_add(c, y, x), -1);
    real angle = add(looked_up(ATANS, j), arc);
    mask left = less(z.re, 0);
    real axis = choose(steep, tabulated(&HALF_PI), choose(left, tabulated(&PI), 0));
    angle = add(axis, choose(differ(steep, left), neg(angle), angle));
    complex whole = {mul(0.5, real_log(norm(z), fine).head), flip_by(angle, z.im)};
    return to_dd(without_dnu(whole));
}

#endif
