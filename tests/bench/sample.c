#include "sample.h"

#include "peers.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

const workload WORKLOADS[WORKLOAD_COUNT] = {
    [PLANE] = {"plane", {1e-3, 2e3}, {1e-3, 2e3}, M_PI, EITHER_SIDE},
    [REGION_SMALL_Z] = {"region-small-z", {1e-3, 150}, {1e-3, 2.2}, M_PI_2, EITHER_SIDE},
    [REGION_MIDDLE] = {"region-middle", {1e-3, 650}, {2.2, 625}, M_PI_2, RECURRENCE_SIDE},
    [REGION_LARGE_NU] = {"region-large-nu", {27, 2e3}, {2.2, 2e3}, M_PI_2, UNIFORM_SIDE},
    [REGION_LARGE_Z] = {"region-large-z", {1e-3, 2e3}, {625, 2e3}, M_PI_2, RECURRENCE_SIDE},
    [EVERYDAY] = {"everyday", {0.1, 20}, {0.1, 50}, M_PI, EITHER_SIDE},
    [FIXED_0] = {"fixed-0", {0, 0}, {0.1, 50}, M_PI_2, EITHER_SIDE},
    [FIXED_2_3] = {"fixed-2.3", {2.3, 2.3}, {0.1, 50}, M_PI_2, EITHER_SIDE},
    [REAL] = {"real", {0.1, 20}, {0.01, 100}, 0, EITHER_SIDE},
    [REAL_FIXED_1_7] = {"real-fixed-1.7", {1.7, 1.7}, {0.01, 100}, 0, EITHER_SIDE},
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

static bool on_side(paper_side side, double nu, double modulus) {
    return side == EITHER_SIDE || side == (nu > 25 + modulus ? UNIFORM_SIDE : RECURRENCE_SIDE);
}

static void draw_point(const workload *source, char function, unsigned short seed[3],
                       sample *points, size_t i) {
    double modulus;
    do {
        modulus = log_uniform(source->modulus, seed);
        double phase = source->max_phase * (2 * erand48(seed) - 1);
        points->nu[i] = log_uniform(source->order, seed);
        points->re[i] = modulus * cos(phase);
        points->im[i] = points->real ? 0 : modulus * sin(phase);
    } while (!on_side(source->side, points->nu[i], modulus) ||
             isnan(creal(amos_form(function, 0, points->nu[i], points->re[i], points->im[i]))));
}

sample sample_draw(const workload *source, char function, size_t count) {
    sample points = {.count = count,
                     .real = source->max_phase == 0,
                     .one_order = source->order.low == source->order.high,
                     .nu = allocate_numbers(count),
                     .re = allocate_numbers(count),
                     .im = allocate_numbers(count)};
    unsigned short seed[3] = {1, 2, 3};
    for (size_t i = 0; i < count && i < DISTINCT_POINTS; i++)
        draw_point(source, function, seed, &points, i);
    for (size_t i = DISTINCT_POINTS; i < count; i++) {
        points.nu[i] = points.nu[i - DISTINCT_POINTS];
        points.re[i] = points.re[i - DISTINCT_POINTS];
        points.im[i] = points.im[i - DISTINCT_POINTS];
    }
    return points;
}

void sample_free(sample *points) {
    free(points->nu);
    free(points->re);
    free(points->im);
}
