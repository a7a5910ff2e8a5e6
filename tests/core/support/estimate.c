#include "estimate.h"

#include "airy.h"
#include "promise.h"

/* A few digits will do, so double serves wherever it can hold the point. */
static double log2_from_logarithm(point p) {
    quad nu = QUAD_MATH(fabs)(p.nu);
    p.in_quad =
        p.in_quad && (!isnormal(modulus_of(p)) || (p.options & BESSELK_NORMALIZED && nu < 2));
    p.options |= BESSELK_LOG;
    return (double)(evaluate(p).re / M_LN2);
}

/* The related function over the function itself. */
static double log2_of_related_factor(point p) {
    double log2_z = log2_modulus(p.re, p.im), nu = (double)p.nu;
    if (p.options & BESSELK_SPHERICAL) return (log2(M_PI_2) - log2_z) / 2;
    if (!(p.options & BESSELK_NORMALIZED)) return 0;
    double leading_term = nu * (log2_z - 1) - lgamma((double)(p.nu + 1)) / M_LN2;
    return p.function == BESSELK_K ? 1 + log2_modulus(p.nu, 0) + leading_term : -leading_term;
}

static quad log_of_scale_factor(point p) {
    if (!(p.options & BESSELK_SCALED)) return 0;
    if (is_hankel(p)) return p.function == BESSELK_H1 ? p.im : -p.im;
    return p.function == BESSELK_K ? p.re : -QUAD_MATH(fabs)(is_modified(p) ? p.re : p.im);
}

/* Through scaled K, which stays moderate where the logarithms of the plain functions would cancel.
 */
static double log2_of_cancelling_term(point p) {
    double multiple = cancelling_multiple(p);
    if (multiple == 0) return -INFINITY;
    point k = {p.nu + (p.options & BESSELK_SPHERICAL ? 0.5 : 0),
               QUAD_MATH(fabs)(is_modified(p) ? p.re : p.im),
               is_modified(p) ? p.im : p.re,
               BESSELK_SCALED,
               BESSELK_K,
               p.in_quad};
    return log2(multiple) + log2_from_logarithm(k) + log2_of_related_factor(p) +
           (double)((log_of_scale_factor(p) - k.re) / M_LN2);
}

double estimate_scale(point p, result value) {
    double own_scale = -INFINITY;
    if (is_airy(p)) {
        own_scale = log2_of_airy_wave(p);
    } else if (!(p.options & (BESSELK_LOG | BESSELK_RATIO))) {
        own_scale = log2_of_cancelling_term(p);
        if (p.options & DERIVATIVE)
            own_scale =
                fmax(own_scale, log2_from_logarithm(in_form(p, p.options & BESSELK_SCALED)));
    }
    return log2_error_scale(p, log2_modulus(value.re, value.im), own_scale);
}

expectation expect_like(point p, result precise, bool by_parts) {
    expectation truth = {.log2_scale = estimate_scale(p, precise), .by_parts = by_parts};
    quad parts[2] = {precise.re, precise.im};
    for (int part = 0; part < 2; part++) {
        truth.part[part] = p.in_quad ? parts[part] : (double)parts[part];
        if (is_finite(truth.part[part]))
            truth.residual[part] = in_eps(parts[part] - truth.part[part],
                                          log2_scale_of_part(&truth, part, p.in_quad), p.in_quad);
        /* Our quad, unlike Arb, cannot tell a part of 2^-100 from one of 2^-200. */
        if (is_drowned(p, log2_modulus(parts[part], 0) - 100, log2_modulus(precise.re, precise.im)))
            truth.part[part] = NAN;
    }
    return truth;
}
