#include "race.h"

#include "besselk.h"
#include "peers.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CHECKED_VALUES = 1000 };

static int failures;

int race_failures(void) { return failures; }

static double now_ns(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

/* The tolerances are AMOS's, not ours: the check is that the right function was timed. */
static double tolerance(const entrant *self, double complex expected, double nu, double re,
                        double im) {
    if (!(self->options & BESSELK_DNU)) return 1e-8 * cabs(expected);
    return 1e-5 * (cabs(expected) + cabs(amos_form(self->function, 0, nu, re, im)));
}

static bool agrees_with_amos(const entrant *self, const sample *points, results values) {
    size_t orders = orders_per_point(self), count = points->count * orders, compared = 0;
    size_t stride = (count / CHECKED_VALUES) | 1; /* odd, to visit every vector lane */
    for (size_t i = 0; i < count; i += stride) {
        size_t point = i / orders;
        double nu = points->nu[point] + (double)(i % orders);
        double re = points->re[point], im = points->im[point];
        double complex expected = amos_form(self->function, self->options, nu, re, im);
        if (!isfinite(cabs(expected))) continue;
        double got_re = values.re[i * values.step];
        double got_im = values.im ? values.im[i * values.step] : 0;
        double error = hypot(got_re - creal(expected), got_im - cimag(expected));
        if (!(error <= tolerance(self, expected, nu, re, im))) {
            fprintf(stderr,
                    "bench: %c(%.17g, %.17g%+.17gi) with options %u is %.17g%+.17gi, "
                    "but AMOS gives %.17g%+.17gi\n",
                    self->function, nu, re, im, self->options, got_re, got_im, creal(expected),
                    cimag(expected));
            return false;
        }
        compared++;
    }
    return compared > 0;
}

static void run_once(entrant *self, sample points, double *buffer, bool check) {
    if (self->point_limit && self->point_limit < points.count) points.count = self->point_limit;
    size_t values = points.count * orders_per_point(self);
    /* Another entrant's values must not pass for this one's. */
    for (size_t i = 0; check && i < 2 * values; i++) buffer[i] = NAN;

    double start = now_ns();
    results computed = self->run(self, &points, buffer);
    self->ns = fmin(self->ns, (now_ns() - start) / (double)values);

    if (check && !agrees_with_amos(self, &points, computed)) {
        self->ns = NAN;
        failures++;
    }
}

void race(const sample *points, entrant *entrants, size_t count, int rounds) {
    size_t orders = 1;
    for (size_t i = 0; i < count; i++) {
        entrants[i].ns = INFINITY;
        if (entrants[i].sequence) orders = SEQUENCE_LENGTH;
    }
    double *buffer = allocate_numbers(2 * points->count * orders);
    for (int round = 0; round < rounds; round++)
        for (size_t i = 0; i < count; i++)
            if (!isnan(entrants[i].ns)) run_once(&entrants[i], *points, buffer, round == 0);
    free(buffer);
}
