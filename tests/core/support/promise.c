#include "promise.h"

error_summary promised_errors(point kind) {
    double room = (kind.in_quad ? 2 : 1) * (kind.options & (DERIVATIVE | BESSELK_RATIO) ? 4 : 1);
    return (error_summary){room, 6 * room, 16 * room};
}

/* The closed forms have their exact zeros at moduli of 1/2, 1 and 3/2. */
bool is_beside_exact_zero(point p) {
    bool without_steps = p.options & (BESSELK_RATIO | BESSELK_NORMALIZED) ||
                         (is_hankel(p) && p.options & BESSELK_SCALED);
    if (!without_steps) return false;
    quad re = QUAD_MATH(fabs)(p.re), im = QUAD_MATH(fabs)(p.im);
    quad along = QUAD_MATH(fmax)(re, im), across = QUAD_MATH(fmin)(re, im);
    quad fraction = QUAD_MATH(fabs)(QUAD_MATH(remainder)(p.nu, 1));
    return fraction == (p.options & BESSELK_SPHERICAL ? 0 : 0.5) && across > 0 &&
           across < 0x1p-140 && (along == 0.5 || along == 1 || along == 1.5);
}

bool own_size_is_promised(point kind) {
    bool log_of_correlation = kind.function == BESSELK_K && kind.options & BESSELK_NORMALIZED &&
                              kind.options & BESSELK_LOG;
    return !(kind.options & DERIVATIVE) && !log_of_correlation;
}

double largest_step(point p) {
    return (p.in_quad ? 0x1p-61 : 0x1p-31) * fmin(1, fabs((double)p.re) / (1 + fabs((double)p.nu)));
}

bool parts_are_promised(point p) {
    if (p.options & BESSELK_NORMALIZED) return false;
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
