/* Derivatives, ratios and sequences beside the plain values that they are made from. */
#include "besselk.h"
#include "runners.h"
#include "sections.h"
#include "table.h"

static const besselk_function FUNCTIONS[] = {BESSELK_K, BESSELK_I, BESSELK_J, BESSELK_Y};

static void derivatives_row(const effort *size, const sample *points, besselk_function function,
                            runner *run) {
    static const struct {
        unsigned options;
        double bar;
    } FORMS[] = {{BESSELK_PLAIN, 1}, {BESSELK_DZ, 2}, {BESSELK_RATIO, 2}, {BESSELK_DNU, 4}};

    entrant entrants[LENGTH(FORMS)];
    for (size_t i = 0; i < LENGTH(FORMS); i++)
        entrants[i] = (entrant){.run = run, .function = function, .options = FORMS[i].options};
    race(points, entrants, LENGTH(FORMS), size->rounds);
    cell_figure(entrants[0].ns);
    for (size_t i = 1; i < LENGTH(FORMS); i++)
        cell_at_most(entrants[i].ns / entrants[0].ns, FORMS[i].bar);
}

void bench_derivatives(const effort *size) {
    static const int ROWS[] = {PLANE, REAL};
    table_begin("Derivatives and ratios: cost over the plain value",
                "Function|Workload|Call|Plain, ns|dz|ratio|dnu");
    for (size_t f = 0; f < LENGTH(FUNCTIONS); f++)
        for (size_t i = 0; i < LENGTH(ROWS); i++) {
            sample points = sample_draw(&WORKLOADS[ROWS[i]], FUNCTIONS[f], size->points);
            for (int batch = 0; batch <= 1; batch++) {
                cell("%s", FUNCTION_LABELS[FUNCTIONS[f]]);
                cell("%s", WORKLOADS[ROWS[i]].name);
                cell("%s", batch ? "batch" : "single");
                derivatives_row(size, &points, FUNCTIONS[f], batch ? run_batch : run_single);
            }
            sample_free(&points);
        }
    table_end();
}

static void sequences_row(const effort *size, const workload *source, besselk_function function) {
    enum { AMOS, SINGLES, SEQUENCE, CONTENDERS };
    runner *const runners[CONTENDERS] = {run_amos, run_single, run_sequence};
    entrant entrants[CONTENDERS];
    for (size_t i = 0; i < CONTENDERS; i++)
        entrants[i] = (entrant){.run = runners[i], .function = function, .sequence = true};
    sample points = sample_draw(source, function, size->few_points);
    race(&points, entrants, CONTENDERS, size->rounds);
    sample_free(&points);

    cell("%s", FUNCTION_LABELS[function]);
    cell("%s", source->name);
    for (size_t i = 0; i < CONTENDERS; i++) cell_figure(entrants[i].ns);
    cell_at_least(entrants[AMOS].ns / entrants[SEQUENCE].ns, (target){.bar = 1});
    cell_at_least(entrants[SINGLES].ns / entrants[SEQUENCE].ns, (target){.bar = 5});
}

void bench_sequences(const effort *size) {
    /* From |z| = 1 on, the hundredth order is still within AMOS's range. */
    static const workload SOURCES[] = {{"right half-plane", {0.1, 2}, {1, 100}, RIGHT_HALF, ITSELF},
                                       {"whole plane", {0.1, 2}, {1, 100}, ANY_ANGLE, ITSELF},
                                       {"real", {0.1, 2}, {1, 100}, POSITIVE_AXIS, ITSELF}};

    table_begin("Sequences of 100 orders: ns a value, and speed over each alternative",
                "Function|Arguments|AMOS|Single calls|Sequence|Over AMOS|Over single calls");
    for (size_t f = 0; f < LENGTH(FUNCTIONS); f++)
        for (size_t i = 0; i < LENGTH(SOURCES); i++) sequences_row(size, &SOURCES[i], FUNCTIONS[f]);
    table_end();
}
