/* Zeros, one by one and as a list, beside Boost's. It has none of the derivatives. */
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <math.h>
#include <stdio.h>

enum { LIST_LENGTH = 100 };

/* A workload's modulus is the first index. */
typedef struct {
    besselk_function function;
    unsigned options;
    workload points;
    target single, list;
} contest;

/* The witness is our own quad, one zero at a time; so Boost's agreement checks both. */
static bool are_zeros(const entrant *self, const sample *points, results values) {
    for (size_t at = 0; at < points->count * LIST_LENGTH; at += 7) {
        double nu = points->nu[at / LIST_LENGTH];
        uint64_t k = (uint64_t)points->re[at / LIST_LENGTH] + at % LIST_LENGTH;
        double got = values.in_quad ? (double)((besselk_quad *)values.re)[at] : values.re[at];
        besselk_quad expected;
        besselk_zerosq(self->function, nu, k, 1, self->options, &expected);
        if (fabs(got / (double)expected - 1) < 1e-12) continue;
        fprintf(stderr, "bench: zero %llu of %s at order %.17g is %.17g, not %.17g\n",
                (unsigned long long)k, FUNCTION_LABELS[self->function], nu, got, (double)expected);
        return false;
    }
    return true;
}

static void contest_row(const effort *size, const contest *c) {
    enum { SINGLE, LIST, QUAD, BOOST, CONTENDERS };
    runner *const runners[CONTENDERS] = {run_each_zero, run_zeros, run_quad_zeros, run_boost_zeros};
    entrant all[CONTENDERS];
    for (size_t i = 0; i < CONTENDERS; i++)
        all[i] = (entrant){runners[i], c->function, c->options, .list_length = LIST_LENGTH,
                           .check = are_zeros};
    bool has_peer = c->options == BESSELK_PLAIN;
    sample points = sample_draw_unscreened(&c->points, 1 + size->few_points / 16);
    race(&points, all, has_peer ? CONTENDERS : BOOST, size->rounds);
    sample_free(&points);

    cell("%s", c->points.name);
    has_peer ? cell_figure(all[BOOST].ns) : cell("-");
    for (size_t i = SINGLE; i <= QUAD; i++) cell_figure(all[i].ns);
    has_peer ? cell_at_least(all[BOOST].ns / all[SINGLE].ns, c->single) : cell("-");
    has_peer ? cell_at_least(all[BOOST].ns / all[LIST].ns, c->list) : cell("-");
}

#define FROM(name, least_order, most_order, first)                                                 \
    { name, {least_order, most_order}, {first, first}, POSITIVE_AXIS, ITSELF }

void bench_zeros(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_J, BESSELK_PLAIN, FROM("zeros of J", 1, 20, 1), {2, 5}, {5, 20}},
        {BESSELK_J, BESSELK_DZ, FROM("zeros of dz of J", 1, 20, 1), {0, 0}, {0, 0}},
        {BESSELK_Y, BESSELK_PLAIN, FROM("zeros of Y", 1, 20, 1), {2, 5}, {5, 20}},
        {BESSELK_AI, BESSELK_PLAIN, FROM("zeros of Ai", 0, 0, 1), {2, 5}, {5, 20}},
        {BESSELK_J, BESSELK_PLAIN, FROM("zeros of J, order 1000", 1000, 1000, 1), {2, 5}, {5, 20}},
        {BESSELK_J, BESSELK_PLAIN, FROM("zeros of J, from index 1e6", 1, 20, 1e6), {2, 5}, {5, 20}},
    };
    table_begin("Zeros: ns a zero, for the first 100 unless stated, and speed over Boost",
                "Work|Boost|Single|List|List in quad|Single speed|List speed");
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i]);
    table_end();
}
