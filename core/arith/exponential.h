/* exp, sin, cos and their hyperbolic kin, each from a reduced argument and a Taylor series. */
#ifndef BK_EXPONENTIAL_H
#define BK_EXPONENTIAL_H

#include "constants.h"
#include "double_double.h"
#include "polynomial.h"

#if BK_SOFT_BITS
#include "soft_angle.h"
#endif

/* cosh x - 1 and sinh(x)/x - 1, from x^2; for -x^2, the same of cos and sin. */
typedef polynomial_pair taylor_tails;

#if BK_SOFT_BITS
/* The sums of x^k/(2k + 2)! and of x^k/(2k + 3)!, for |x| < 1. Their partial sums and derivatives
 * lie between 0 and 1, so they can do without exponents. */
OUT_OF_LINE __attribute__((flatten)) polynomial_pair factorial_series(int terms, real x) {
    mantissa size = fixed_point(x.value);
    real sums[2];
    for (int j = 0; j < 2; j++) {
        mantissa sum = {{0}}, derivative = {{0}};
        for (int k = 2 * (terms - 1) + j; k >= 0; k -= 2) {
            if (BK_DUAL)
                derivative = mantissa_add(sum, mantissa_mul(derivative, size), x.value.negative);
            sum = mantissa_add(FACTORIAL_FRACTIONS[k], mantissa_mul(sum, size), x.value.negative);
        }
        sums[j] = REAL(normalized_word(sum, 0, false),
                       word_mul(normalized_word(derivative, 0, false), x.dnu));
    }
    return (polynomial_pair){sums[0], sums[1]};
}
#else
OPERATION polynomial_pair factorial_series(int terms, real x) {
    return tabulated_pair(&INVERSE_FACTORIALS[2], TIER_TAPER(FACTORIAL, terms), x, true);
}
#endif

INLINE taylor_tails taylor_tails_at(real x2, int terms) {
    polynomial_pair sums = factorial_series(terms, x2);
    return (taylor_tails){mul(x2, sums.even), mul(x2, sums.odd)};
}

/* x - k ln 2. The head of ln 2 is short, so its multiple is exact; but a triple has bits to
 * spare, and its head is all of ln 2. */
INLINE real less_ln2_times(dd x, real k) {
    if (BK_TRIPLE) return add_multiple(&LN2_HEAD, neg(k), x.head);
    return add(add_multiple(&LN2_HEAD, neg(k), x.head), add_multiple(&LN2_TAIL, neg(k), x.tail));
}

/* About x/ln 2. */
INLINE real octaves_in(real x) {
    ROUGHLY;
    return mul(x, LOG2_E);
}

INLINE dd ln2_times(real k) {
    if (BK_TRIPLE) return to_dd(mul(k, tabulated(&LN2_HEAD)));
    return add_to_tail(to_dd(mul(k, tabulated(&LN2_HEAD))), mul(k, tabulated(&LN2_TAIL)));
}

/* fraction 2^power */
typedef struct {
    real fraction, power;
} magnitude;

/* Past this, e^x times any factor is out of range; stopping here keeps the reduction exact. */
#define EXPONENT_LIMIT (BK_SOFT_BITS ? 0x1p26 : 0x1p20)

/* e^x and e^-x, without derivatives. */
typedef struct {
    magnitude up, down;
} exponentials;

OPERATION exponentials exponentials_of(dd x, bool with_down) {
    magnitude one = {constant(1), constant(0)};
    if (all(equal(rounded(x), 0))) return (exponentials){one, one};
    dd held = dd_without_dnu(x);
    mask beyond = less(EXPONENT_LIMIT, absolute(x.head));
    if (any(beyond))
        held = dd_choose(beyond, to_dd(flip_by(constant(EXPONENT_LIMIT), x.head)), held);
    real power = nearest_integer(octaves_in(held.head)), r = less_ln2_times(held, power);
    taylor_tails tails = taylor_tails_at(square(r), EXP_TERMS);
    magnitude up = {add(1, add(r, mul_add(r, tails.odd, tails.even))), power};
    if (BK_QUAD_WORD && !with_down) return (exponentials){up, one};
    return (exponentials){up, {add(1, sub(mul_add(neg(r), tails.odd, tails.even), r)), neg(power)}};
}

PRIMITIVE exponentials both_exponentials(dd x) { return exponentials_of(x, true); }

OPERATION magnitude exponential(dd x) {
    magnitude e = exponentials_of(x, false).up;
    if (BK_DUAL) e.fraction = with_dnu(e.fraction, mul(e.fraction, dnu_of(x.head)));
    return e;
}

/* a i^quarters */
INLINE complex turned_by_quarters(complex a, real quarters) {
    ROUGHLY;
    real q = mul_add(-4, nearest_integer(mul(0.25, quarters)), quarters); /* -2, ..., 2 */
    complex i_to_the_q = {sub(1, absolute(q)), mul(q, sub(2, absolute(q)))};
    if (!BK_QUAD_WORD) return mul(i_to_the_q, a);
    /* On a wide word, a choice is much cheaper than a product. */
    real sign = add(i_to_the_q.re, i_to_the_q.im);
    a = choose(equal(i_to_the_q.re, 0), times_i(a), a);
    return (complex){unsigned_zero(flip_by(a.re, sign)), unsigned_zero(flip_by(a.im, sign))};
}

/* e^(i (r + quarters pi/2)), for |r| <= pi/4. */
INLINE complex rotation_by_quarters(real r, real quarters) {
    taylor_tails tails = taylor_tails_at(neg(square(r)), SINE_TERMS);
    return turned_by_quarters((complex){add(1, tails.even), mul_add(r, tails.odd, r)}, quarters);
}

/* The largest angle that two doubles of pi/2 reduce to a double's absolute accuracy, or three to a
 * quad's. */
#define HARDWARE_ANGLE_LIMIT (BK_TRIPLE ? 0x1p28 : 0x1p44)

/* e^(i angle) */
OPERATION complex rotation(dd angle) {
    complex turn = {constant(1), constant(0)};
    if (!all(equal(rounded(angle), 0))) {
#if BK_SOFT_BITS
        real turns = real_of_word(in_quarter_turns(angle.head.value));
        real quarters = nearest_integer(turns);
        real r = mul(sub(turns, quarters), tabulated(&HALF_PI));
#elif BK_TRIPLE
        real quarters = nearest_integer(rough_mul(angle.head, tabulated(&TWO_OVER_PI)));
        real r = add_multiple(&HALF_PI, neg(quarters), angle.head);
#else
        real quarters = nearest_integer(mul(angle.head, 1 / HALF_PI));
        real r = add_multiple(&HALF_PI_TAIL, neg(quarters),
                              residual(angle, quarters, tabulated(&HALF_PI)));
#endif
        turn = rotation_by_quarters(without_dnu(r), quarters);
    }
    return BK_DUAL ? with_dnu(turn, mul(dnu_of(angle.head), times_i(turn))) : turn;
}

/* e^(i (pi/2) (n + alpha)), for an integer n and |alpha| <= 1/2. */
OPERATION complex quarter_turns(real n, real alpha) {
    real part = without_dnu(alpha);
    real r = USES_DD ? add_multiple(&HALF_PI, part, mul(part, tabulated(&HALF_PI_TAIL)))
                     : mul(part, tabulated(&HALF_PI));
    complex turn = rotation_by_quarters(r, n);
    if (!BK_DUAL) return turn;
    return with_dnu(turn, mul(mul(dnu_of(alpha), tabulated(&HALF_PI)), times_i(turn)));
}

/* e^(i pi (n + alpha)), with each part accurate next to its zeros. */
INLINE complex half_turns(real n, real alpha) {
    real twice = add(alpha, alpha), quarters = nearest_integer(twice);
    return quarter_turns(add(quarters, choose(is_odd(n), 2, 0)), sub(twice, quarters));
}

/* Functions of sigma = alpha L. The last stays accurate as alpha tends to 0. */
typedef struct {
    number exp, cosh, sinh_over_alpha;
} hyperbolics;

/* Rounding a/ln 2 towards 0 gives the remainder the sign of a, so that no sum below cancels. */
INLINE real whole_octaves_in(real a) {
    ROUGHLY;
    return nearest_integer(sub(octaves_in(a), flip_by(constant(0.5), a)));
}

/* For |alpha Im L| <= pi/4. */
INLINE hyperbolics hyperbolics_in_general(real alpha, dd_number L) {
    dd a = dd_times(alpha, dd_re(L));
    real k = whole_octaves_in(a.head);
    real r = less_ln2_times(a, k);
    taylor_tails tails = taylor_tails_at(square(r), SINE_TERMS);
    real cosh_r = add(1, tails.even), sinh_r = mul_add(r, tails.odd, r);
    real up = scale(constant(0.5), k), down = scale(constant(0.5), neg(k));
    real cosh_k = add(up, down), sinh_k = sub(up, down);
    real cosh_a = mul_add(cosh_k, cosh_r, mul(sinh_k, sinh_r));
    real sinh_a = mul_add(sinh_k, cosh_r, mul(cosh_k, sinh_r));
    real exp_a = scale(add(1, add(sinh_r, tails.even)), k);
    mask small = equal(k, 0);
    real sinh_a_over_alpha = choose(small, mul_add(re(L.head), tails.odd, re(L.head)),
                                    divide(sinh_a, choose(small, 1, alpha)));
    if (!BK_COMPLEX)
        return (hyperbolics){as_number(exp_a), as_number(cosh_a), as_number(sinh_a_over_alpha)};

    real theta = im(L.head);
    tails = taylor_tails_at(neg(square(mul(alpha, theta))), SINE_TERMS);
    real cos_b = add(1, tails.even), sin_b_over_alpha = mul_add(theta, tails.odd, theta);
    real sin_b = mul(alpha, sin_b_over_alpha);
    return (hyperbolics){mul(exp_a, number_of(cos_b, sin_b)),
                         number_of(mul(cosh_a, cos_b), mul(sinh_a, sin_b)),
                         number_of(mul(sinh_a_over_alpha, cos_b), mul(cosh_a, sin_b_over_alpha))};
}

INLINE hyperbolics hyperbolics_of(real alpha, dd_number L) {
    mask is_zero = BK_DUAL ? nowhere() : equal(alpha, 0);
    if (all(is_zero)) return (hyperbolics){as_number(1), as_number(1), L.head};
    hyperbolics sigma = hyperbolics_in_general(alpha, L);
    /* Multiplying by 1 moves the last bits of a triple, which must not depend on its neighbours. */
    if (BK_TRIPLE) sigma.sinh_over_alpha = choose(is_zero, L.head, sigma.sinh_over_alpha);
    return sigma;
}

#endif
