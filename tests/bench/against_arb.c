/* Quad beside Arb. */
#include "runners.h"
#include "sections.h"
#include "table.h"

#include <stdlib.h>

/* Each point is timed alone, since a few take Arb a thousand times as long as the rest. */
static void time_arb(const effort *size, const sample *points, double *median, double *mean) {
    double *times = allocate_numbers(size->few_points), total = 0;
    for (size_t i = 0; i < size->few_points; i++) {
        sample one = {1, .screened = true, .nu = points->nu + i, .re = points->re + i,
                      .im = points->im + i};
        entrant arb = {.run = run_arb, .function = BESSELK_K};
        race(&one, &arb, 1, 1);
        total += times[i] = arb.ns;
    }
    *mean = total / (double)size->few_points;
    *median = quantile(times, size->few_points, 0.5);
    free(times);
}

void bench_quad(const effort *size) {
    table_begin("K in quad: ns a value, and speed over Arb's median at 113 bits",
                "Workload|Arb, mean|Arb, median|Single|Batch|Single speed|Batch speed");
    for (int row = 0; row < WORKLOAD_COUNT; row++) {
        sample points = sample_draw(&WORKLOADS[row], BESSELK_K, size->points / 4);
        sample_widen(&points);
        entrant ours[] = {
            {.run = run_quad, .function = BESSELK_K, .point_limit = 2 * size->few_points},
            {.run = run_quad_batch, .function = BESSELK_K}};
        double median, mean;
        time_arb(size, &points, &median, &mean);
        race(&points, ours, LENGTH(ours), size->rounds);
        cell("%s", WORKLOADS[row].name);
        cell_figure(mean);
        cell_figure(median);
        cell_figure(ours[0].ns);
        cell_figure(ours[1].ns);
        cell_at_least(median / ours[0].ns, (target){.bar = 8});
        cell_at_least(median / ours[1].ns, for_this_isa((target){.bar = 24}));
        sample_free(&points);
    }
    table_end();
}
