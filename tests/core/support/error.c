#include "error.h"

#include "promise.h"

#include <stdlib.h>

/* Past this, nothing finite differs from anything else. */
static const double LARGEST_LOG2_SCALE = 99999;

static double within_range(double log2_scale, bool in_quad) {
    return fmin(fmax(log2_scale, in_quad ? -16382 : DBL_MIN_EXP - 1), LARGEST_LOG2_SCALE);
}

double log2_error_scale(point p, double result_size, double own_scale) {
    double least = p.options & BESSELK_LOG ? 0 : p.options & BESSELK_RATIO ? -INFINITY : own_scale;
    /* The derivatives of Airy's functions are sqrt(z) times as large as the functions. */
    if (is_airy(p) && p.options == (BESSELK_LOG | BESSELK_DZ))
        least = fmax(0, log2_modulus(p.re, p.im) / 2);
    return within_range(fmax(result_size, least), p.in_quad);
}

/* |sin(pi (nu + shift))|, for a shift of 0, 1/2 or 1, and right however small it is. */
static double sine_of_half_turns(quad nu, double shift) {
    quad rest = QUAD_MATH(fabs)(QUAD_MATH(remainder)(nu, 1));
    return sin(M_PI * (double)(shift == 0.5 ? 0.5 - rest : rest));
}

/* DLMF 10.27.2, 10.34.2, 10.4.7, 10.4.8 and 10.11.3; and I holds K / pi where it oscillates. */
double cancelling_multiple(point p) {
    bool below = QUAD_MATH(copysign)(1, p.im) < 0;
    if (p.function == BESSELK_K) return p.re < 0;
    if (is_hankel(p)) return below == (p.function == BESSELK_H1) ? M_2_PI : 0;
    double shift = p.options & BESSELK_SPHERICAL ? 0.5 : 0;
    double reflected = p.function == BESSELK_Y;
    if (p.nu < -shift) reflected = sine_of_half_turns(p.nu, shift + reflected / 2);
    bool oscillates = QUAD_MATH(hypot)(p.re, p.im) > fmax(fabs((double)p.nu + shift), 1);
    return fmax(M_2_PI * reflected, oscillates ? M_1_PI : 0);
}

double log2_modulus(quad re, quad im) {
    quad larger = QUAD_MATH(fmax)(QUAD_MATH(fabs)(re), QUAD_MATH(fabs)(im));
    if (!(larger > 0 && larger < INFINITY)) return log2((double)larger);
    int exponent = QUAD_MATH(ilogb)(larger);
    return exponent + log2(hypot((double)QUAD_MATH(ldexp)(re, -exponent),
                                 (double)QUAD_MATH(ldexp)(im, -exponent)));
}

double log2_scale_of_part(const expectation *truth, int part, bool in_quad) {
    if (!truth->by_parts) return truth->log2_scale;
    return within_range(log2_modulus(truth->part[part], 0), in_quad);
}

double in_eps(quad gap, double log2_scale, bool in_quad) {
    double whole = floor(log2_scale);
    int fraction_bits = in_quad ? 112 : DBL_MANT_DIG - 1;
    return (double)QUAD_MATH(ldexp)(gap, fraction_bits - (int)whole) * exp2(whole - log2_scale);
}

static double error_of_part(point p, int part, quad got, const expectation *truth) {
    quad wanted = truth->part[part];
    if (got != got) return INFINITY;
    if (wanted != wanted) return 0;
    bool got_infinity = QUAD_MATH(fabs)(got) == INFINITY;
    if (got_infinity || QUAD_MATH(fabs)(wanted) == INFINITY) {
        /* At the very edge of the range, an error within the bound may cross it. */
        quad finite = got_infinity ? wanted : got, infinite = got_infinity ? got : wanted;
        quad edge = format_of(p.in_quad).greatest * (1 - 16 * format_of(p.in_quad).epsilon);
        return (infinite > 0 ? finite : -finite) >= edge ? 0 : INFINITY;
    }
    quad gap = got - wanted;
    if (part == 1 && is_logarithm(p)) {
        quad pi = QUAD_MATH(acos)(-1);
        if (QUAD_MATH(fabs)(got) > pi * (1 + DBL_EPSILON)) return INFINITY;
        gap = QUAD_MATH(remainder)(gap, 2 * pi);
    }
    double log2_scale = log2_scale_of_part(truth, part, p.in_quad);
    return fabs(in_eps(gap, log2_scale, p.in_quad) - truth->residual[part]);
}

double error_of(point p, result got, const expectation *truth) {
    if (got.status == BESSELK_OUT_OF_REACH && may_be_refused(p)) return 0;
    double re = error_of_part(p, 0, got.re, truth), im = error_of_part(p, 1, got.im, truth);
    return truth->by_parts ? fmax(re, im) : hypot(re, im);
}

double relative_error_of(point p, result got, const expectation *truth) {
    double term = log2_term_at_deep_zero(p);
    expectation bare = {.part = {truth->part[0], truth->part[1]},
                        .by_parts = parts_are_promised(p) && term == -INFINITY};
    bare.log2_scale = within_range(fmax(log2_modulus(bare.part[0], bare.part[1]), term), p.in_quad);
    return error_of(p, got, &bare);
}

bool status_fits(point p, result got) {
    if (got.re != got.re || got.im != got.im)
        return got.status == BESSELK_OUT_OF_REACH && may_be_refused(p);
    quad size = QUAD_MATH(fmax)(QUAD_MATH(fabs)(got.re), QUAD_MATH(fabs)(got.im));
    if (size == INFINITY) return got.status == BESSELK_OVERFLOW;
    if (size >= format_of(p.in_quad).least_normal || is_logarithm(p))
        return got.status == BESSELK_OK;
    return got.status == BESSELK_UNDERFLOW ||
           (got.status == BESSELK_OK && size == 0 && may_vanish(p));
}

static int ascending(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

error_summary summarise(double *errors, size_t count) {
    if (count == 0) return (error_summary){NAN, NAN, NAN};
    qsort(errors, count, sizeof *errors, ascending);
    return (error_summary){errors[count / 2], errors[count - 1 - count / 100], errors[count - 1]};
}
