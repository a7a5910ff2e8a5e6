#include "error.h"

#include <stdlib.h>

enum { DERIVATIVE = BESSELK_DZ | BESSELK_DNU };

/* Past this, nothing finite differs from anything else. */
static const double LARGEST_LOG2_SCALE = 99999;

/* Logs and quotients inherit the function's relative error, which has no bound at its zeros. They
 * get no allowance until this many bits have cancelled. */
static const double FREE_CANCELLATION = 2;

static double within_range(double log2_scale, bool in_quad) {
    return fmin(fmax(log2_scale, in_quad ? -16382 : DBL_MIN_EXP - 1), LARGEST_LOG2_SCALE);
}

double log2_error_scale(point p, double result_size, double own_scale, double cancellation) {
    double allowance = fmax(cancellation - FREE_CANCELLATION, 0), scale;
    if (p.options & BESSELK_RATIO)
        scale = result_size + allowance;
    else if (!(p.options & BESSELK_LOG))
        scale = fmax(result_size, own_scale);
    else if (p.options & DERIVATIVE)
        scale = fmax(result_size, 0) + allowance;
    else
        scale = fmax(result_size, allowance);
    return within_range(scale, p.in_quad);
}

double log2_modulus(quad re, quad im) {
    quad larger = QUAD_MATH(fmax)(QUAD_MATH(fabs)(re), QUAD_MATH(fabs)(im));
    if (larger == 0 || larger == INFINITY) return larger == 0 ? -INFINITY : INFINITY;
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

static bool is_logarithm(point p) { return (p.options & ~BESSELK_SCALED) == BESSELK_LOG; }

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
    double re = error_of_part(p, 0, got.re, truth), im = error_of_part(p, 1, got.im, truth);
    return truth->by_parts ? fmax(re, im) : hypot(re, im);
}

bool status_fits(point p, result got) {
    if (got.re != got.re || got.im != got.im)
        return got.status == BESSELK_OUT_OF_REACH && QUAD_MATH(fabs)(p.nu) > 1e12;
    quad size = QUAD_MATH(fmax)(QUAD_MATH(fabs)(got.re), QUAD_MATH(fabs)(got.im));
    if (size == INFINITY) return got.status == BESSELK_OVERFLOW;
    if (size >= format_of(p.in_quad).least_normal || is_logarithm(p))
        return got.status == BESSELK_OK;
    /* A derivative can be exactly 0. */
    return got.status == BESSELK_UNDERFLOW || (got.status == BESSELK_OK && p.options & DERIVATIVE);
}

error_summary promised_errors(point kind) {
    double room = (kind.in_quad ? 2 : 1) * (kind.options & (DERIVATIVE | BESSELK_RATIO) ? 4 : 1);
    return (error_summary){room, 6 * room, 16 * room};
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
