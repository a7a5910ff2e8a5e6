/* Derivatives and ratios beside the plain values that they are made from. */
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
    table_begin("Derivatives and ratios: cost over the plain value", "Work|Plain, ns|dz|ratio|dnu");
    for (size_t f = 0; f < LENGTH(FUNCTIONS); f++)
        for (size_t i = 0; i < LENGTH(ROWS); i++) {
            sample points = sample_draw(&WORKLOADS[ROWS[i]], FUNCTIONS[f], size->points);
            for (int batch = 0; batch <= 1; batch++) {
                cell("%s, %s, %s", FUNCTION_LABELS[FUNCTIONS[f]], WORKLOADS[ROWS[i]].name,
                     batch ? "batch" : "single");
                derivatives_row(size, &points, FUNCTIONS[f], batch ? run_batch : run_single);
            }
            sample_free(&points);
        }
    table_end();
}
