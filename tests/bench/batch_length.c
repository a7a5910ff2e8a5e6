/* How the cost of a value changes with the length of its batch, and with threads. */
#include "runners.h"
#include "sections.h"
#include "table.h"

static const int ROWS[] = {PLANE, FIXED_2_3, REAL};

static void threads_row(const effort *size, int row, runner *run, size_t count) {
    sample points = sample_draw(&WORKLOADS[row], BESSELK_K, count);
    if (run == run_quad_batch) sample_widen(&points);
    entrant both[] = {{.run = run, .function = BESSELK_K},
                      {.run = run, .function = BESSELK_K, .two_threads = true}};
    race(&points, both, LENGTH(both), size->rounds);
    cell("%s%s", WORKLOADS[row].name, run == run_quad_batch ? ", in quad" : "");
    cell("%zu", count);
    cell_figure(both[0].ns);
    cell_figure(both[1].ns);
    cell_at_least(both[0].ns / both[1].ns, (target){1.7, 1.9});
    sample_free(&points);
}

void bench_threads(const effort *size) {
    table_begin("Two threads: ns a value, and the gain over one thread",
                "Workload|Values|One thread|Two threads|Gain");
    for (size_t i = 0; i < LENGTH(ROWS); i++)
        threads_row(size, ROWS[i], run_batch, size->long_batch);
    threads_row(size, PLANE, run_quad_batch, size->points);
    table_end();
}

void bench_long_batches(const effort *size) {
    table_begin("Long batches: ns a value",
                "Workload|Values|Batch|Ten times as long|Cost of the longer");
    for (size_t i = 0; i < LENGTH(ROWS); i++) {
        sample points = sample_draw(&WORKLOADS[ROWS[i]], BESSELK_K, 10 * size->long_batch);
        entrant both[] = {
            {.run = run_batch, .function = BESSELK_K, .point_limit = size->long_batch},
            {.run = run_batch, .function = BESSELK_K}};
        race(&points, both, LENGTH(both), size->slow_rounds);
        cell("%s", WORKLOADS[ROWS[i]].name);
        cell("%zu", size->long_batch);
        cell_figure(both[0].ns);
        cell_figure(both[1].ns);
        cell_at_most(both[1].ns / both[0].ns, 1.2);
        sample_free(&points);
    }
    table_end();
}

void bench_short_batches(const effort *size) {
    /* The length 0 stands for single calls. */
    static const size_t LENGTHS[] = {0, 1, 2, 4, 8, 16, 32, 100, 1000};
    entrant entrants[LENGTH(ROWS)][LENGTH(LENGTHS)];
    for (size_t i = 0; i < LENGTH(ROWS); i++) {
        for (size_t n = 0; n < LENGTH(LENGTHS); n++)
            entrants[i][n] = (entrant){.run = n ? run_batch : run_single,
                                       .function = BESSELK_K,
                                       .batch_length = LENGTHS[n]};
        sample points = sample_draw(&WORKLOADS[ROWS[i]], BESSELK_K, size->points);
        race(&points, entrants[i], LENGTH(LENGTHS), size->rounds);
        sample_free(&points);
    }

    table_begin("Short batches: speed over a loop of single calls", "Values|plane|fixed-2.3|real");
    for (size_t n = 1; n < LENGTH(LENGTHS); n++) {
        cell("%zu", LENGTHS[n]);
        for (size_t i = 0; i < LENGTH(ROWS); i++)
            cell_at_least(entrants[i][0].ns / entrants[i][n].ns, (target){.bar = 1});
    }
    table_end();
}
