/* Ordinary uses that lie close to where the double kernels give up. */
#include "cliffs.h"

#include "runners.h"
#include "table.h"

#include <math.h>

static double refused_share(const hard_work *work, const sample *points) {
    size_t refused = 0;
    for (size_t i = 0; i < points->count; i++) {
        double re, im;
        refused += !amos_orders(work->function, work->options & BESSELK_SCALED, fabs(points->nu[i]),
                                1, points->re[i], points->im[i], &re, &im);
    }
    return (double)refused / (double)points->count;
}

hard_times hard_work_cells(const hard_work *work, size_t count, int rounds) {
    sample points = sample_draw_unscreened(&work->points, count);
    entrant all[] = {{run_amos, work->function, work->options, .unchecked = true},
                     {run_single, work->function, work->options, .point_limit = count / 4},
                     {run_batch, work->function, work->options, .point_limit = count}};
    race(&points, all, LENGTH(all), rounds);
    cell_figure(all[0].ns);
    cell("%.0f%%", 100 * refused_share(work, &points));
    cell_figure(all[1].ns);
    cell_figure(all[2].ns);
    sample_free(&points);
    return (hard_times){all[0].ns, all[1].ns, all[2].ns};
}

static double ordinary_amos_time(const effort *size) {
    sample points = sample_draw(&WORKLOADS[PLANE], BESSELK_K, size->points);
    entrant amos = {.run = run_amos, .function = BESSELK_K};
    race(&points, &amos, 1, size->slow_rounds);
    sample_free(&points);
    return amos.ns;
}

/* A refusal is quick, so AMOS counts as no quicker than it is on the plane. */
void bench_cliffs(const effort *size) {
    static const struct {
        hard_work work;
        target batch;
    } ROWS[] = {
        {{BESSELK_I,
          BESSELK_LOG,
          {"log I, orders 1e4 to 1e6", {1e4, 1e6}, {0.1, 10}, POSITIVE_AXIS, TIMES_ORDER}},
         {10, 30}},
        {{BESSELK_I,
          BESSELK_RATIO,
          {"ratio of I, orders 1e4 to 1e6", {1e4, 1e6}, {0.1, 10}, POSITIVE_AXIS, TIMES_ORDER}},
         {10, 30}},
        {{BESSELK_I,
          BESSELK_SCALED,
          {"scaled I, order 1e4", {1e4, 1e4}, {1e-3, 0.1}, POSITIVE_AXIS, TIMES_SQUARED_ORDER}},
         {5, 10}},
        {{BESSELK_K,
          BESSELK_PLAIN,
          {"K in range, order 1e4", {1e4, 1e4}, {0.64, 0.69}, POSITIVE_AXIS, TIMES_ORDER}},
         {2, 10}},
        {{BESSELK_I,
          BESSELK_PLAIN,
          {"I at the turning point, orders 500 to 5e4",
           {500, 5e4},
           {0.1, 5},
           IMAGINARY_AXIS,
           FROM_TURNING_POINT}},
         {1, 10}},
        {{BESSELK_I,
          BESSELK_PLAIN,
          {"I at a complex step", {2.3, 2.3}, {1, 20}, COMPLEX_STEP, ITSELF}},
         {4, 10}},
        {{BESSELK_I, BESSELK_PLAIN, {"I at r exp(i pi)", {2.3, 2.3}, {1, 20}, ROUNDED_CUT, ITSELF}},
         {4, 10}},
        {{BESSELK_K, BESSELK_PLAIN, {"K on the cut, order 1.5", {1.5, 1.5}, {0.1, 3}, CUT, ITSELF}},
         {2.5, 10}},
        {{BESSELK_I,
          BESSELK_DZ,
          {"dz of I, order -2.01", {-2.01, -2.01}, {0.01, 0.5}, POSITIVE_AXIS, ITSELF}},
         {1, 10}},
        {{BESSELK_K,
          BESSELK_PLAIN,
          {"K that overflows on the imaginary axis", {200, 200}, {0.1, 3}, IMAGINARY_AXIS, ITSELF}},
         {1, 10}},
        {{BESSELK_K,
          BESSELK_PLAIN,
          {"K at arguments of 0", {1.7, 1.7}, {0, 0}, POSITIVE_AXIS, ITSELF}},
         {40, 100}},
    };
    double ordinary = ordinary_amos_time(size);
    table_begin("Hard places: ns a value, and speed over AMOS",
                "Work|" HARD_WORK_COLUMNS "|Batch speed");
    for (size_t i = 0; i < LENGTH(ROWS); i++) {
        cell("%s", ROWS[i].work.points.name);
        hard_times t = hard_work_cells(&ROWS[i].work, size->points / 8, size->rounds);
        cell_at_least(fmax(t.amos, ordinary) / t.batch, for_this_isa(ROWS[i].batch));
    }
    table_end();
}
