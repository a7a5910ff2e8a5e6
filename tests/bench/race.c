#include "race.h"

#include "besselk.h"
#include "peers.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CHECKED_VALUES = 300, BRIEF_NS = 2000000 };

const char *const FUNCTION_LABELS[] = {"K", "I", "J", "Y", "H1", "H2", "Ai", "Bi"};

static int failures;

int race_failures(void) { return failures; }

static double now_ns(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

typedef struct {
    double nu, re, im;
} point;

/* AMOS is the witness on points that it computes, and our own quad on the others. */
static double complex expected_at(const entrant *self, unsigned options, bool by_amos, point p) {
    if (by_amos) return amos_form(self->function, options, p.nu, p.re, p.im);
    besselk_quad in[3] = {p.nu, p.re, p.im}, out[2];
    const besselk_binary128 *bytes = (const besselk_binary128 *)in;
    besselk_any128(self->function, bytes, bytes + 1, options, (besselk_binary128 *)out);
    return __builtin_complex((double)out[0], (double)out[1]);
}

/* The tolerances are AMOS's, not ours: the check is that the right function was timed. */
static bool is_close(const entrant *self, bool by_amos, point p, double complex got,
                     double complex expected) {
    if (!isfinite(cabs(expected)))
        return (bool)isnan(cabs(got)) == (bool)isnan(cabs(expected)) && !isfinite(cabs(got));
    double size = cabs(expected) + (self->options & BESSELK_LOG ? 1 : DBL_MIN);
    if (by_amos && self->options & BESSELK_DNU)
        size = 1e3 * (size + cabs(expected_at(self, BESSELK_PLAIN, true, p)));
    return cabs(got - expected) <= 1e-8 * size;
}

static double complex result_at(results values, size_t i) {
    if (values.in_quad) return (double complex)((const besselk_complexq *)values.re)[i];
    return __builtin_complex(values.re[i * values.step],
                             values.im ? values.im[i * values.step] : 0);
}

static bool are_right(const entrant *self, const sample *points, results values) {
    size_t orders = values_per_point(self), count = points->count * orders, compared = 0;
    size_t stride = (count / CHECKED_VALUES) | 1; /* odd, to visit every vector lane */
    for (size_t i = 0; i < count; i += stride) {
        size_t at = i / orders;
        point p = {points->nu[at] + (double)(i % orders), points->re[at], points->im[at]};
        double complex expected = expected_at(self, self->options, points->screened, p);
        double complex got = result_at(values, i);
        if (points->screened && !isfinite(cabs(expected))) continue;
        if (!values.im && !points->screened) expected = creal(expected);
        if (!is_close(self, points->screened, p, got, expected)) {
            fprintf(stderr,
                    "bench: %s(%.17g, %.17g%+.17gi) with options %u is %.17g%+.17gi, not "
                    "%.17g%+.17gi\n",
                    FUNCTION_LABELS[self->function], p.nu, p.re, p.im, self->options, creal(got),
                    cimag(got), creal(expected), cimag(expected));
            return false;
        }
        compared++;
    }
    return compared > 0;
}

static size_t room_for(const sample *points, size_t values) {
    return (points->quads ? 4 : 2) * values;
}

static void run_once(entrant *self, sample points, double *buffer, bool check) {
    if (self->point_limit && self->point_limit < points.count) points.count = self->point_limit;
    size_t values = points.count * values_per_point(self);
    /* Another entrant's values must not pass for this one's. */
    for (size_t i = 0; check && i < room_for(&points, values); i++) buffer[i] = NAN;

    double start = now_ns();
    results computed = self->run(self, &points, buffer);
    self->ns = fmin(self->ns, (now_ns() - start) / (double)values);

    if (check && !(self->check ? self->check : are_right)(self, &points, computed)) {
        self->ns = NAN;
        failures++;
    }
}

void race(const sample *points, entrant *entrants, size_t count, int rounds) {
    size_t longest = 1;
    for (size_t i = 0; i < count; i++) {
        entrants[i].ns = INFINITY;
        if (entrants[i].list_length > longest) longest = entrants[i].list_length;
    }
    double *buffer = allocate_numbers(room_for(points, points->count * longest));
    for (int round = 0; round < rounds; round++)
        for (entrant *e = entrants; e < entrants + count; e++) {
            if (!isnan(e->ns)) run_once(e, *points, buffer, round == 0 && !e->unchecked);
            /* A brief run would pay for waking the vector unit and filling the cache. */
            if (e->ns * (double)(points->count * values_per_point(e)) < BRIEF_NS)
                run_once(e, *points, buffer, false);
        }
    free(buffer);
}

static int compare_times(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

double quantile(double *times, size_t count, double share) {
    qsort(times, count, sizeof *times, compare_times);
    return times[(size_t)(share * (double)(count - 1))];
}
