/* Double precision beside AMOS, Boost, GSL and the C library. */
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <math.h>

/* The peers give the plain function, or AMOS the scaled one, whatever the options. */
typedef struct {
    besselk_function function;
    unsigned options;
    workload points;
    target single, batch;
} contest;

enum { SINGLE, BATCH, AMOS, BOOST, GSL, LIBM, CONTENDERS };

typedef struct {
    size_t contenders;
    double ns[CONTENDERS];
} timings;

static size_t contenders_in(const contest *c, const sample *points) {
    if (!points->real_values) return BOOST;
    bool whole_order = points->one_order && points->nu[0] == floor(points->nu[0]);
    bool oscillates = c->function >= BESSELK_J && !is_airy_function(c->function);
    return whole_order && oscillates ? CONTENDERS : LIBM;
}

static timings time_contest(const effort *size, const contest *c) {
    runner *const runners[CONTENDERS] = {run_single, run_batch, run_amos,
                                         run_boost,  run_gsl,   run_libm};
    const unsigned options[CONTENDERS] = {c->options, c->options, c->options & BESSELK_SCALED};
    sample points = sample_draw(&c->points, c->function, size->points);
    timings measured = {.contenders = contenders_in(c, &points)};
    entrant entrants[CONTENDERS];
    for (size_t i = 0; i < CONTENDERS; i++)
        entrants[i] =
            (entrant){.run = runners[i], .function = c->function, .options = options[i], .ns = NAN};
    race(&points, entrants, measured.contenders, size->rounds);
    for (size_t i = 0; i < CONTENDERS; i++) measured.ns[i] = entrants[i].ns;
    sample_free(&points);
    return measured;
}

/* The table has columns for the peers up to `last_peer`. */
static void contest_row(const effort *size, const contest *c, size_t last_peer) {
    timings t = time_contest(size, c);
    static const char *const NAMES[CONTENDERS] = {[AMOS] = "AMOS", "Boost", "GSL", "libm"};
    size_t best = AMOS;
    cell("%s", c->points.name);
    for (size_t peer = AMOS; peer <= last_peer; peer++) {
        peer < t.contenders ? cell_figure(t.ns[peer]) : cell("-");
        if (t.ns[peer] < t.ns[best]) best = peer;
    }
    double fastest = t.ns[best];
    cell_peer(NAMES[best], fastest);
    cell_figure(t.ns[SINGLE]);
    cell_figure(t.ns[BATCH]);
    cell_at_least(fastest / t.ns[SINGLE], c->single);
    cell_at_least(fastest / t.ns[BATCH], for_this_isa(c->batch));
}

#define OURS "Fastest peer|Single|Batch|Single speed|Batch speed"

void bench_double(const effort *size) {
    static const struct {
        target single, batch;
    } TARGETS[WORKLOAD_COUNT] = {
        [PLANE] = {{4.6, 6}, {19, 30}},         [REGION_SMALL_Z] = {{3.5, 0}, {16, 0}},
        [REGION_MIDDLE] = {{4.2, 0}, {19, 0}},  [REGION_LARGE_NU] = {{4.6, 0}, {23, 0}},
        [REGION_LARGE_Z] = {{5.3, 0}, {26, 0}}, [EVERYDAY] = {{4.3, 0}, {17, 0}},
        [FIXED_0] = {{3.8, 0}, {29, 40}},       [FIXED_2_3] = {{5.3, 0}, {36, 50}},
        [REAL] = {{2.6, 0}, {10, 0}},           [REAL_FIXED_1_7] = {{3, 0}, {23, 0}}};
    table_begin("K in double: ns a value, and speed over the fastest peer",
                "Workload|AMOS|Boost|GSL|" OURS);
    for (int row = 0; row < WORKLOAD_COUNT; row++) {
        contest c = {BESSELK_K, BESSELK_PLAIN, WORKLOADS[row], TARGETS[row].single,
                     TARGETS[row].batch};
        contest_row(size, &c, GSL);
    }
    table_end();
}

#define AT_ORDER(name, nu, least)                                                                  \
    { name, {nu, nu}, {least, 100}, POSITIVE_AXIS, ITSELF }
#define AT_MIXED_ORDERS(name, least)                                                               \
    { name, {0.1, 20}, {least, 100}, POSITIVE_AXIS, ITSELF }
#define ON_THE_PLANE(name)                                                                         \
    { name, {1e-3, 2e3}, {1e-3, 2e3}, ANY_ANGLE, ITSELF }
#define WITH_LOSS(name, nu)                                                                        \
    { name, {nu, nu}, {0.1, 100}, LOSSY, ITSELF }

void bench_real(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K0", 0, 0.01), {1, 2}, {4, 8}},
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K1", 1, 0.01), {1, 2}, {4, 8}},
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K2", 2, 0.01), {1, 2}, {5, 8}},
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K5", 5, 0.01), {1, 2}, {5, 8}},
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K, order 1.5", 1.5, 0.01), {2, 4}, {20, 50}},
        {BESSELK_K, BESSELK_PLAIN, AT_ORDER("K50", 50, 0.01), {1, 2}, {9, 20}},
        {BESSELK_K, BESSELK_SCALED, AT_ORDER("scaled K0", 0, 0.01), {0, 0}, {4, 8}},
        {BESSELK_I, BESSELK_PLAIN, AT_ORDER("I0", 0, 0.01), {1, 2}, {4, 8}},
        {BESSELK_I, BESSELK_PLAIN, AT_ORDER("I1", 1, 0.01), {1, 2}, {4, 8}},
        {BESSELK_I, BESSELK_PLAIN, AT_ORDER("I, order 0.5", 0.5, 0.01), {1, 2}, {4, 8}},
        {BESSELK_I, BESSELK_PLAIN, AT_ORDER("I, order 1.7", 1.7, 0.01), {2, 4}, {20, 50}},
        {BESSELK_I, BESSELK_PLAIN, AT_MIXED_ORDERS("I, mixed orders", 0.01), {2, 4}, {10, 20}},
        {BESSELK_I, BESSELK_LOG, AT_ORDER("log I0", 0, 0.01), {0, 0}, {2, 4}},
    };
    table_begin("K and I at real arguments: ns a value, and speed over the fastest peer",
                "Function|AMOS|Boost|GSL|" OURS);
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i], GSL);
    table_end();
}

void bench_family(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_J, BESSELK_PLAIN, AT_ORDER("J0", 0, 0.1), {1, 2}, {4, 8}},
        {BESSELK_J, BESSELK_PLAIN, AT_ORDER("J1", 1, 0.1), {1, 2}, {4, 8}},
        {BESSELK_J, BESSELK_PLAIN, AT_ORDER("J5", 5, 0.1), {1, 2}, {4, 8}},
        {BESSELK_J, BESSELK_PLAIN, AT_ORDER("J, order 2.3", 2.3, 0.1), {1.8, 3}, {11, 20}},
        {BESSELK_J, BESSELK_PLAIN, AT_MIXED_ORDERS("J, mixed orders", 0.1), {1, 2}, {6, 15}},
        {BESSELK_Y, BESSELK_PLAIN, AT_ORDER("Y0", 0, 0.1), {1, 2}, {4, 8}},
        {BESSELK_Y, BESSELK_PLAIN, AT_MIXED_ORDERS("Y, mixed orders", 0.1), {1.5, 3}, {8, 15}},
        {BESSELK_H1, BESSELK_PLAIN, AT_ORDER("H1, order 0", 0, 0.1), {1, 2}, {4, 8}},
        {BESSELK_K, BESSELK_NORMALIZED, AT_ORDER("Matern, order 1.7", 1.7, 0.01), {2, 4}, {18, 60}},
        {BESSELK_K, BESSELK_NORMALIZED, AT_ORDER("Matern, order 2.5", 2.5, 0.01), {4, 8}, {40, 60}},
    };
    table_begin("J, Y, H and Matern at real arguments: ns a value, and speed over the fastest peer",
                "Function|AMOS|Boost|GSL|libm|" OURS);
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i], LIBM);
    table_end();
}

void bench_forms(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_K, BESSELK_SCALED, ON_THE_PLANE("scaled K"), {2, 4}, {10, 30}},
        {BESSELK_I, BESSELK_PLAIN, ON_THE_PLANE("I"), {2, 4}, {10, 30}},
        {BESSELK_J, BESSELK_PLAIN, ON_THE_PLANE("J"), {2, 4}, {10, 30}},
        {BESSELK_Y, BESSELK_PLAIN, ON_THE_PLANE("Y"), {3, 5}, {15, 30}},
        {BESSELK_H1, BESSELK_PLAIN, ON_THE_PLANE("H1"), {3, 5}, {15, 30}},
        {BESSELK_H1, BESSELK_PLAIN, WITH_LOSS("H1, order 0, lossy", 0), {3, 5}, {24, 35}},
        {BESSELK_J, BESSELK_PLAIN, WITH_LOSS("J, order 2.3, lossy", 2.3), {2, 4}, {13, 30}},
    };
    table_begin("Other functions at complex arguments: ns a value, and speed over AMOS",
                "Function|AMOS|" OURS);
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i], AMOS);
    table_end();
}

#define WITHOUT_ORDER(name, direction)                                                             \
    { name, {0, 0}, {0.1, 30}, direction, ITSELF }

void bench_airy(const effort *size) {
    static const contest ROWS[] = {
        {BESSELK_AI, BESSELK_PLAIN, WITHOUT_ORDER("Ai", ANY_ANGLE), {2.5, 5}, {12, 30}},
        {BESSELK_BI, BESSELK_PLAIN, WITHOUT_ORDER("Bi", ANY_ANGLE), {3, 5}, {15, 30}},
        {BESSELK_AI, BESSELK_PLAIN, WITHOUT_ORDER("Ai, real", REAL_AXIS), {1, 2}, {4, 10}},
        {BESSELK_BI, BESSELK_PLAIN, WITHOUT_ORDER("Bi, real", REAL_AXIS), {1, 2}, {4, 10}},
    };
    table_begin("Airy's functions: ns a value, and speed over the fastest peer",
                "Function|AMOS|Boost|GSL|" OURS);
    for (size_t i = 0; i < LENGTH(ROWS); i++) contest_row(size, &ROWS[i], GSL);
    table_end();
}

void bench_paper(const effort *size) {
    /* The least and greatest shares that Zaghloul and Johnson report, over five compilers at four
     * optimisation levels, on their own grid and machine. */
    static const struct {
        int row;
        range percent;
    } REPORTED[] = {{REGION_SMALL_Z, {47, 64}},
                    {REGION_MIDDLE, {52, 96}},
                    {REGION_LARGE_NU, {32, 61}},
                    {REGION_LARGE_Z, {37, 97}},
                    {PLANE, {49, 70}}};

    table_begin("Time as a share of AMOS's, beside the paper's own figures",
                "Workload|The paper|Single|Batch");
    for (size_t i = 0; i < LENGTH(REPORTED); i++) {
        timings t = time_contest(
            size, &(contest){.function = BESSELK_K, .points = WORKLOADS[REPORTED[i].row]});
        cell("%s", WORKLOADS[REPORTED[i].row].name);
        cell("%g to %g%%", REPORTED[i].percent.low, REPORTED[i].percent.high);
        cell("%.1f%%", 100 * t.ns[SINGLE] / t.ns[AMOS]);
        cell("%.1f%%", 100 * t.ns[BATCH] / t.ns[AMOS]);
    }
    table_end();
}
