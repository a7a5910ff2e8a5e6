#include "estimate.h"

/* Of the scaled function: it stays moderate where the logs of the plain ones would cancel. */
static double log2_of_scaled(besselk_function function, double nu, double re, double im) {
    point p = {nu, re, im, BESSELK_SCALED | BESSELK_LOG, function, false};
    return (double)evaluate(p).re / M_LN2;
}

/* The multiple of K in the right half-plane that can cancel in the function, scaled as that is. */
static double log2_of_cancelling_term(besselk_function function, double nu, double re, double im) {
    double multiple = function == BESSELK_K && re < 0;
    if (function == BESSELK_I && hypot(re, im) > fabs(nu)) multiple = M_1_PI;
    if (function == BESSELK_I && nu < 0)
        multiple = fmax(multiple, M_2_PI * fabs(sin(M_PI * remainder(nu, 1))));
    if (multiple == 0) return -INFINITY;
    return log2(multiple) + log2_of_scaled(BESSELK_K, nu, fabs(re), im) - 2 * fabs(re) / M_LN2;
}

static double cancellation_at(besselk_function function, double nu, double re, double im) {
    double term = log2_of_cancelling_term(function, nu, re, im);
    return term == -INFINITY ? 0 : term - log2_of_scaled(function, nu, re, im);
}

double estimate_scale(point p, result value) {
    double nu = (double)p.nu, re = (double)p.re, im = (double)p.im;
    double size = log2_modulus(value.re, value.im);
    double log2_factor = (p.function == BESSELK_K ? re : -fabs(re)) / M_LN2;
    double unscaling = p.options & BESSELK_SCALED ? 0 : -log2_factor;
    if (p.options & BESSELK_RATIO)
        return log2_error_scale(p, size, 0,
                                fmax(cancellation_at(p.function, nu, re, im),
                                     cancellation_at(p.function, nu + 1, re, im)));
    bool derivative = p.options & (BESSELK_DZ | BESSELK_DNU);
    if (p.options & BESSELK_LOG && derivative)
        return log2_error_scale(p, size, 0, cancellation_at(p.function, nu, re, im));

    double own_scale = log2_of_cancelling_term(p.function, nu, re, im);
    if (derivative) own_scale = fmax(own_scale, log2_of_scaled(p.function, nu, re, im));
    own_scale += unscaling;
    /* The last argument serves the log alone, whose real part is the size of the function. */
    return log2_error_scale(p, size, own_scale, own_scale - (double)value.re / M_LN2);
}

expectation expect_like(point p, result precise, bool by_parts) {
    expectation truth = {.log2_scale = estimate_scale(p, precise), .by_parts = by_parts};
    quad parts[2] = {precise.re, precise.im};
    for (int part = 0; part < 2; part++) {
        truth.part[part] = p.in_quad ? parts[part] : (double)parts[part];
        if (QUAD_MATH(fabs)(truth.part[part]) < INFINITY)
            truth.residual[part] = in_eps(parts[part] - truth.part[part],
                                          log2_scale_of_part(&truth, part, p.in_quad), p.in_quad);
        /* Beside a far larger part, even the sign of an overflowing one is within the error. */
        bool drowned = !by_parts && fabs(in_eps(parts[part], truth.log2_scale, p.in_quad)) < 1000;
        if (drowned && parts[part] != 0 &&
            truth.log2_scale > log2_modulus(format_of(p.in_quad).greatest, 0))
            truth.part[part] = NAN;
    }
    return truth;
}
