/* Ordinary uses that lie close to where the double kernels give up. */
#include "cliffs.h"

#include "runners.h"
#include "table.h"

#include <math.h>
#include <stdlib.h>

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
    hard_times times = {all[0].ns, all[1].ns, all[2].ns, refused_share(work, &points)};
    cell_figure(times.amos);
    cell("%.0f%%", 100 * times.refused_share);
    cell_figure(times.single);
    cell_figure(times.batch);
    sample_free(&points);
    return times;
}

/* clang-format off */
static const hard_work CLIFFS[] = {
    {BESSELK_I, BESSELK_LOG,
     {"log I, orders 1e4 to 1e6", {1e4, 1e6}, {0.1, 10}, POSITIVE_AXIS, TIMES_ORDER}},
    {BESSELK_I, BESSELK_RATIO,
     {"ratio of I, orders 1e4 to 1e6", {1e4, 1e6}, {0.1, 10}, POSITIVE_AXIS, TIMES_ORDER}},
    {BESSELK_I, BESSELK_SCALED,
     {"scaled I, order 1e4", {1e4, 1e4}, {1e-3, 0.1}, POSITIVE_AXIS, TIMES_SQUARED_ORDER}},
    {BESSELK_K, BESSELK_PLAIN,
     {"K in range, order 1e4", {1e4, 1e4}, {0.64, 0.69}, POSITIVE_AXIS, TIMES_ORDER}},
    {BESSELK_I, BESSELK_PLAIN,
     {"I at the turning point, orders 500 to 5e4", {500, 5e4}, {0.1, 5}, IMAGINARY_AXIS,
      FROM_TURNING_POINT}},
    {BESSELK_I, BESSELK_PLAIN,
     {"I at a complex step", {2.3, 2.3}, {1, 20}, COMPLEX_STEP, ITSELF}},
    {BESSELK_K, BESSELK_SCALED,
     {"scaled K at a complex step", {2.3, 2.3}, {1, 20}, COMPLEX_STEP, ITSELF}},
    {BESSELK_I, BESSELK_PLAIN,
     {"I of order 5 at x + 1e-8 i", {5, 5}, {1, 20}, WEAKLY_LOSSY, ITSELF}},
    {BESSELK_I, BESSELK_PLAIN,
     {"I at r exp(i pi)", {2.3, 2.3}, {1, 20}, ROUNDED_CUT, ITSELF}},
    {BESSELK_K, BESSELK_PLAIN,
     {"K on the cut, order 1.5", {1.5, 1.5}, {0.1, 3}, CUT, ITSELF}},
    {BESSELK_H1, BESSELK_SCALED,
     {"scaled H1, order 0.5, real", {0.5, 0.5}, {0.01, 20}, POSITIVE_AXIS, ITSELF}},
    {BESSELK_J, BESSELK_PLAIN,
     {"J0 at its own zeros", {0, 0}, {1, 1000}, POSITIVE_AXIS, INDEX_OF_ZERO}},
    {BESSELK_Y, BESSELK_LOG | BESSELK_DNU,
     {"dnu of log Y, order 2, real", {2, 2}, {5, 20}, POSITIVE_AXIS, ITSELF}},
    {BESSELK_I, BESSELK_DZ,
     {"dz of I, order -2.01", {-2.01, -2.01}, {0.01, 0.5}, POSITIVE_AXIS, ITSELF}},
    {BESSELK_K, BESSELK_PLAIN,
     {"K that overflows on the imaginary axis", {200, 200}, {0.1, 3}, IMAGINARY_AXIS, ITSELF}},
    {BESSELK_K, BESSELK_PLAIN,
     {"K at arguments of 0", {1.7, 1.7}, {0, 0}, POSITIVE_AXIS, ITSELF}},
};
/* clang-format on */

/* Where AMOS refuses most points, there is no race. */
void bench_cliffs(const effort *size) {
    table_begin("Hard places: ns a value, and speed over AMOS",
                "Work|" HARD_WORK_COLUMNS "|Single speed|Batch speed");
    for (size_t i = 0; i < LENGTH(CLIFFS); i++) {
        cell("%s", CLIFFS[i].points.name);
        hard_times t = hard_work_cells(&CLIFFS[i], size->points / 16, size->slow_rounds);
        if (t.refused_share > 0.5) {
            cell("-"), cell("-");
        } else {
            cell_figure(t.amos / t.single);
            cell_at_least(t.amos / t.batch, for_this_isa((target){.bar = 1}));
        }
    }
    table_end();
}

/* One call next to the turning point, where the time grows with the order. */
void bench_slowest(const effort *size) {
    static const struct {
        const char *name;
        unsigned options;
        double sign_of_order, im;
    } CALLS[] = {{"J", BESSELK_PLAIN, 1, 0},
                 {"J of negative order, just off the axis", BESSELK_PLAIN, -1, -3.3e-18},
                 {"dnu of J, just off the axis", BESSELK_DNU, 1, 1e-20}};
    table_begin("The turning point of the highest order: ms a call", "Call|Double, ms|Quad, ms");
    for (size_t i = 0; i < LENGTH(CALLS); i++) {
        double nu = CALLS[i].sign_of_order * (size->highest_order - 0.7), im = CALLS[i].im;
        double re = size->highest_order + 0.7 * cbrt(size->highest_order);
        sample point = {1, .nu = &nu, .re = &re, .im = &im};
        sample_widen(&point);
        entrant both[] = {{run_single, BESSELK_J, CALLS[i].options, .unchecked = true},
                          {run_quad, BESSELK_J, CALLS[i].options, .unchecked = true}};
        race(&point, both, LENGTH(both), 1);
        cell("%s", CALLS[i].name);
        for (size_t j = 0; j < LENGTH(both); j++) cell_figure(both[j].ns / 1e6);
        free(point.quads);
    }
    table_end();
}
