#include "sample.h"

#include "peers.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

const workload WORKLOADS[WORKLOAD_COUNT] = {
    [PLANE] = {"plane", {1e-3, 2e3}, {1e-3, 2e3}, ANY_ANGLE, ITSELF},
    [REGION_SMALL_Z] = {"region-small-z", {1e-3, 150}, {1e-3, 2.2}, RIGHT_HALF, ITSELF},
    [REGION_MIDDLE] = {"region-middle", {1e-3, 650}, {2.2, 625}, RECURRENCE_SIDE, ITSELF},
    [REGION_LARGE_NU] = {"region-large-nu", {27, 2e3}, {2.2, 2e3}, UNIFORM_SIDE, ITSELF},
    [REGION_LARGE_Z] = {"region-large-z", {1e-3, 2e3}, {625, 2e3}, RECURRENCE_SIDE, ITSELF},
    [EVERYDAY] = {"everyday", {0.1, 20}, {0.1, 50}, ANY_ANGLE, ITSELF},
    [FIXED_0] = {"fixed-0", {0, 0}, {0.1, 50}, RIGHT_HALF, ITSELF},
    [FIXED_2_3] = {"fixed-2.3", {2.3, 2.3}, {0.1, 50}, RIGHT_HALF, ITSELF},
    [REAL] = {"real", {0.1, 20}, {0.01, 100}, POSITIVE_AXIS, ITSELF},
    [REAL_FIXED_1_7] = {"real-fixed-1.7", {1.7, 1.7}, {0.01, 100}, POSITIVE_AXIS, ITSELF},
};

/* Longer samples repeat this many points: too many for a branch predictor to learn, and few
 * enough for AMOS to screen quickly. */
enum { DISTINCT_POINTS = 1 << 16 };

double *allocate_numbers(size_t count) {
    double *numbers = malloc(count * sizeof *numbers);
    if (!numbers) {
        fputs("bench: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    for (size_t i = 0; i < count; i++) numbers[i] = NAN;
    return numbers;
}

static double log_uniform(range limits, unsigned short seed[3]) {
    if (limits.low == limits.high) return limits.low;
    return limits.low * exp(erand48(seed) * log(limits.high / limits.low));
}

static double draw_modulus(const workload *source, double nu, unsigned short seed[3]) {
    double drawn = log_uniform(source->modulus, seed);
    switch (source->measure) {
    case TIMES_ORDER: return drawn * nu;
    case TIMES_SQUARED_ORDER: return drawn * nu * nu;
    case FROM_TURNING_POINT: return fabs(nu + copysign(drawn * cbrt(nu), erand48(seed) - 0.5));
    case INDEX_OF_ZERO: besselk_zeros(BESSELK_J, nu, (uint64_t)drawn, 1, 0, &drawn); return drawn;
    default: return drawn;
    }
}

static double complex draw_argument(direction where, double r, unsigned short seed[3]) {
    switch (where) {
    case ANY_ANGLE: return r * cexp(I * M_PI * (2 * erand48(seed) - 1));
    case POSITIVE_AXIS: return r;
    case REAL_AXIS: return copysign(r, erand48(seed) - 0.5);
    case COMPLEX_STEP: return r + 1e-20 * I;
    case WEAKLY_LOSSY: return r + 1e-8 * I;
    case LOSSY: return r * (1 + I / 20);
    case DIAGONAL: return r * cexp(I * M_PI_4);
    case BESIDE_IMAGINARY_AXIS: return r * (1e-3 + I);
    case STEP_OFF_IMAGINARY_AXIS: return 1e-20 + r * I;
    case IMAGINARY_AXIS: return r * I;
    case LEFT_DIAGONAL: return r * cexp(3 * I * M_PI_4);
    case ROUNDED_CUT: return r * cexp(I * M_PI);
    case CUT: return -r;
    default: return r * cexp(I * M_PI_2 * (2 * erand48(seed) - 1));
    }
}

static void draw_point(const workload *source, unsigned short seed[3], sample *points, size_t i) {
    double nu, r;
    do {
        nu = log_uniform(source->order, seed);
        r = draw_modulus(source, fabs(nu), seed);
    } while (source->direction == (nu > 25 + r ? RECURRENCE_SIDE : UNIFORM_SIDE));
    double complex z = draw_argument(source->direction, r, seed);
    points->nu[i] = nu;
    points->re[i] = creal(z);
    points->im[i] = cimag(z);
}

/* `screen` is the function that AMOS must give, or NULL. */
static sample draw(const workload *source, const besselk_function *screen, size_t count) {
    bool real_values = source->direction == POSITIVE_AXIS || source->direction == REAL_AXIS;
    sample points = {.count = count,
                     .real = real_values || source->direction == CUT,
                     .one_order = source->order.low == source->order.high,
                     .real_values = real_values,
                     .screened = screen != NULL,
                     .nu = allocate_numbers(count),
                     .re = allocate_numbers(count),
                     .im = allocate_numbers(count)};
    unsigned short seed[3] = {1, 2, 3};
    for (size_t i = 0; i < count && i < DISTINCT_POINTS; i++) do
            draw_point(source, seed, &points, i);
        while (screen && isnan(creal(amos_form(*screen, BESSELK_PLAIN, points.nu[i], points.re[i],
                                               points.im[i]))));
    for (size_t i = DISTINCT_POINTS; i < count; i++) {
        points.nu[i] = points.nu[i - DISTINCT_POINTS];
        points.re[i] = points.re[i - DISTINCT_POINTS];
        points.im[i] = points.im[i - DISTINCT_POINTS];
    }
    return points;
}

sample sample_draw(const workload *source, besselk_function function, size_t count) {
    return draw(source, &function, count);
}

sample sample_draw_unscreened(const workload *source, size_t count) {
    return draw(source, NULL, count);
}

void sample_widen(sample *points) {
    points->quads = (besselk_quad *)allocate_numbers(6 * points->count);
    for (size_t i = 0; i < points->count; i++) {
        points->quads[3 * i] = points->nu[i];
        points->quads[3 * i + 1] = points->re[i];
        points->quads[3 * i + 2] = points->im[i];
    }
}

void sample_free(sample *points) {
    free(points->nu);
    free(points->re);
    free(points->im);
    free(points->quads);
}
