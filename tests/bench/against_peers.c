/* K and I beside AMOS, Boost, GSL and Arb. */
#include "besselk.h"
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <math.h>
#include <string.h>

/* Batch targets are set for AVX-512. AVX2 has 60% of them, and generic code none. */
static target for_this_isa(target with_avx512) {
    const char *isa = besselk_isa();
    double share = strcmp(isa, "avx512") == 0 ? 1 : strcmp(isa, "avx2") == 0 ? 0.6 : 0;
    return (target){share * with_avx512.bar, share * with_avx512.goal};
}

enum { SINGLE, BATCH, AMOS, BOOST, GSL, CONTENDERS };

typedef struct {
    bool real, one_order;
    double ns[CONTENDERS];
} timings;

static timings time_double(const effort *size, int row, char function, unsigned options) {
    runner *const runners[CONTENDERS] = {run_single, run_batch, run_amos, run_boost, run_gsl};
    sample points = sample_draw(&WORKLOADS[row], function, size->points);
    size_t count = points.real ? CONTENDERS : BOOST;
    entrant entrants[CONTENDERS];
    for (size_t i = 0; i < count; i++)
        entrants[i] = (entrant){.run = runners[i], .function = function, .options = options};
    race(&points, entrants, count, size->rounds);

    timings measured = {.real = points.real, .one_order = points.one_order};
    for (size_t i = 0; i < CONTENDERS; i++) measured.ns[i] = i < count ? entrants[i].ns : NAN;
    sample_free(&points);
    return measured;
}

void bench_double(const effort *size) {
    table_begin("K in double: ns a value, and speed over the fastest peer",
                "Workload|AMOS|Boost|GSL|Single|Batch|Single speed|Batch speed");
    for (int row = 0; row < WORKLOAD_COUNT; row++) {
        timings t = time_double(size, row, 'k', BESSELK_PLAIN);
        cell("%s", WORKLOADS[row].name);
        cell_figure(t.ns[AMOS]);
        for (int peer = BOOST; peer <= GSL; peer++) t.real ? cell_figure(t.ns[peer]) : cell("-");
        cell_figure(t.ns[SINGLE]);
        cell_figure(t.ns[BATCH]);

        double fastest = fmin(t.ns[AMOS], fmin(t.ns[BOOST], t.ns[GSL]));
        target batch = row == PLANE ? (target){16, 30} : (target){10, 20};
        if (t.one_order) batch = (target){20, 50};
        cell_at_least(fastest / t.ns[SINGLE], row == PLANE ? (target){3, 5} : (target){2, 4});
        cell_at_least(fastest / t.ns[BATCH], for_this_isa(batch));
    }
    table_end();
}

void bench_quad(const effort *size) {
    table_begin("K in quad: ns a value, and speed over Arb at 113 bits",
                "Workload|Arb|Quad|Quad speed");
    for (int row = 0; row < WORKLOAD_COUNT; row++) {
        sample points = sample_draw(&WORKLOADS[row], 'k', size->few_points);
        entrant both[] = {{.run = run_arb, .function = 'k'}, {.run = run_quad, .function = 'k'}};
        race(&points, both, LENGTH(both), size->slow_rounds);
        cell("%s", WORKLOADS[row].name);
        cell_figure(both[0].ns);
        cell_figure(both[1].ns);
        cell_at_least(both[0].ns / both[1].ns, row == PLANE ? (target){12, 50} : (target){3, 10});
        sample_free(&points);
    }
    table_end();
}

void bench_forms(const effort *size) {
    static const struct {
        const char *name;
        char function;
        unsigned options;
    } FORMS[] = {{"I", 'i', BESSELK_PLAIN}, {"scaled K", 'k', BESSELK_SCALED}};

    table_begin("I and scaled K on the plane: ns a value, and speed over AMOS",
                "Function|AMOS|Single|Batch|Single speed|Batch speed");
    for (size_t i = 0; i < LENGTH(FORMS); i++) {
        timings t = time_double(size, PLANE, FORMS[i].function, FORMS[i].options);
        cell("%s", FORMS[i].name);
        cell_figure(t.ns[AMOS]);
        cell_figure(t.ns[SINGLE]);
        cell_figure(t.ns[BATCH]);
        cell_figure(t.ns[AMOS] / t.ns[SINGLE]);
        cell_at_least(t.ns[AMOS] / t.ns[BATCH], for_this_isa((target){10, 20}));
    }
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
        timings t = time_double(size, REPORTED[i].row, 'k', BESSELK_PLAIN);
        cell("%s", WORKLOADS[REPORTED[i].row].name);
        cell("%g to %g%%", REPORTED[i].percent.low, REPORTED[i].percent.high);
        cell("%.1f%%", 100 * t.ns[SINGLE] / t.ns[AMOS]);
        cell("%.1f%%", 100 * t.ns[BATCH] / t.ns[AMOS]);
    }
    table_end();
}
