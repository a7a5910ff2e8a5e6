#include "promise.h"

error_summary promised_errors(point kind) {
    double room = (kind.in_quad ? 2 : 1) * (kind.options & (DERIVATIVE | BESSELK_RATIO) ? 4 : 1);
    return (error_summary){room, 6 * room, 16 * room};
}

double bound_of_members(point kind) {
    return SEQUENCE_BOUND * (kind.options & (DERIVATIVE | BESSELK_RATIO) ? 4 : 1);
}

bool may_be_refused(point p) {
    return is_airy(p) ? QUAD_MATH(hypot)(p.re, p.im) > 1e20 : QUAD_MATH(fabs)(p.nu) > 1e12;
}

/* The order of the Bessel function in p. */
static quad cylinder_order(point p) { return p.options & BESSELK_SPHERICAL ? p.nu + 0.5 : p.nu; }

/* K and H of half-integer order are an exponential times a polynomial in 1/z (DLMF 10.49). Up to
 * order 9/2, a few of their forms have a zero or a pole at a z that a binary number can hold. */
static bool has_rational_zeros(point p) {
    quad order = QUAD_MATH(fabs)(cylinder_order(p));
    return (p.function == BESSELK_K || is_hankel(p)) && order < 5 &&
           QUAD_MATH(fmod)(order, 1) == 0.5;
}

bool may_vanish(point p) {
    if (p.function == BESSELK_K && p.options & BESSELK_DNU && !(p.options & BESSELK_NORMALIZED))
        return p.nu == (p.options & BESSELK_SPHERICAL ? -0.5 : 0);
    return has_rational_zeros(p) && modulus_of(p) <= 3 && QUAD_MATH(fmod)(p.re, 0.5) == 0 &&
           QUAD_MATH(fmod)(p.im, 0.5) == 0;
}

/* H(z) is a multiple of K(w), with w = -iz or iz: DLMF 10.27.8. */
static quad real_part_of_w(point p) {
    return p.function == BESSELK_K ? p.re : p.function == BESSELK_H1 ? p.im : -p.im;
}

bool is_beside_exact_zero(point p) {
    if (!has_rational_zeros(p)) return false;
    quad along = real_part_of_w(p), across = QUAD_MATH(fabs)(is_hankel(p) ? p.re : p.im);
    /* Only a spherical order can be that close to one with a zero, and not equal to it. */
    if (p.options & BESSELK_SPHERICAL && QUAD_MATH(fabs)(p.nu) < 0x1p-140)
        across += QUAD_MATH(fabs)(p.nu);
    /* At the zero of order 3/2 itself, a logarithm or a quotient has no value. */
    if (across == 0)
        return along == -1 && p.options & (BESSELK_LOG | BESSELK_RATIO) &&
               (QUAD_MATH(fabs)(cylinder_order(p)) == 1.5 ||
                (form_of(p) == (BESSELK_LOG | BESSELK_RATIO) &&
                 QUAD_MATH(fabs)(cylinder_order(p) + 1) == 1.5));
    /* The scaled spherical H of order -1 is 1/z, whose logarithm is 0 at 1. */
    if (is_hankel(p) && p.options == (BESSELK_SPHERICAL | BESSELK_SCALED | BESSELK_LOG) &&
        p.nu == -1 && p.re == 1)
        return p.im != 0 && QUAD_MATH(fabs)(p.im) < 0x1p-140;
    bool exempt = p.options & (BESSELK_RATIO | BESSELK_NORMALIZED) ||
                  (p.options & BESSELK_LOG && p.options & DERIVATIVE) ||
                  (is_hankel(p) && p.options & BESSELK_SCALED);
    return exempt && across < 0x1p-140 &&
           (along == -0.5 || along == -1 || along == -1.5 || along == -3);
}

/* Far out, the derivative is -K - nu I / z, and K/I is pi e^(-2z) (DLMF 10.40.1, 10.40.2). */
double log2_term_at_deep_zero(point p) {
    double order = log2_modulus(cylinder_order(p), 0), x = (double)p.re;
    double log2_r = log2_modulus(p.re, p.im), log2_k_over_i = log2(M_PI) - 2 * M_LOG2E * x;
    if (!p.in_quad || p.function != BESSELK_I || !(p.options & BESSELK_DNU) ||
        p.options & BESSELK_NORMALIZED || order > -24 || x < 1 ||
        fabs(order - log2_r - log2_k_over_i) > 0.25)
        return -INFINITY;
    if (p.options & BESSELK_LOG) return log2_k_over_i;
    double log2_root = (log2(M_PI_2) - log2_r) / 2;
    return (p.options & BESSELK_SPHERICAL ? 2 : 1) * log2_root -
           (p.options & BESSELK_SCALED ? 2 : 1) * M_LOG2E * x;
}

double largest_step(point p) {
    return (p.in_quad ? 0x1p-61 : 0x1p-31) * fmin(1, fabs((double)p.re) / (1 + fabs((double)p.nu)));
}

bool parts_are_promised(point p) {
    if (p.options & BESSELK_NORMALIZED || is_airy(p)) return false;
    bool real = p.im == 0, stepped = !real && QUAD_MATH(fabs)(p.im) <= largest_step(p);
    if (form_of(p) == BESSELK_PLAIN)
        return stepped || (real && (p.re < 0 || is_hankel(p))) ||
               (p.re == 0 && p.function == BESSELK_K);
    if (form_of(p) == BESSELK_DZ && real && is_hankel(p)) return true;
    return stepped && p.re > 0 &&
           (p.options == BESSELK_DZ || p.options == BESSELK_DNU || p.options == BESSELK_LOG);
}

bool is_drowned(point p, double log2_part, double log2_whole) {
    bool on_diagonal = QUAD_MATH(fabs)(p.re) == QUAD_MATH(fabs)(p.im);
    bool log_derivative = p.options & BESSELK_LOG && p.options & DERIVATIVE;
    bool scaled_wave =
        p.options & BESSELK_SCALED && (is_hankel(p) || (p.function == BESSELK_K && p.re == 0));
    bool on_axis = (p.re == 0 || p.im == 0) && !scaled_wave && !log_derivative;
    bool kept = on_axis || parts_are_promised(p) || (on_diagonal && p.options <= BESSELK_SCALED);
    return !kept && log2_whole > log2_modulus(format_of(p.in_quad).greatest, 0) &&
           log2_part < log2_whole - 200;
}

bool is_small_logarithm(point p) {
    double nu = (double)p.nu, modulus = modulus_of(p);
    if (form_of(p) == (BESSELK_LOG | BESSELK_RATIO))
        return is_modified(p) && modulus >= 50 * (1 + fabs(nu)) &&
               p.re >= (p.function == BESSELK_I ? QUAD_MATH(fabs)(p.im) : 0);
    bool starts_at_one = p.options & BESSELK_NORMALIZED || p.nu == 0;
    bool regular = p.function == BESSELK_I || (p.function == BESSELK_J && p.options & RELATED);
    return form_of(p) == BESSELK_LOG && regular && starts_at_one && modulus * modulus <= 1 + nu;
}
