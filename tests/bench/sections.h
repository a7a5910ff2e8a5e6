/* The parts of the benchmark. Each prints a table or two. */
#ifndef BENCH_SECTIONS_H
#define BENCH_SECTIONS_H

#include <stddef.h>

/* How much a section measures. */
typedef struct {
    int rounds, slow_rounds;
    size_t points;                 /* few enough to stay in the cache */
    size_t long_batch;             /* enough for threads */
    size_t few_points;             /* for Arb and for sequences, where a point is slow */
    size_t cell_points, cell_step; /* the sweep times one cell in cell_step */
    double highest_order;
} effort;

typedef void section(const effort *size);

section bench_double, bench_real, bench_family, bench_forms, bench_airy; /* against_peers.c */
section bench_paper;                                                     /* against_peers.c */
section bench_quad;                                                      /* against_arb.c */
section bench_cliffs, bench_slowest;                                     /* cliffs.c */
section bench_sweep, bench_every_cell;                                   /* sweep.c */
section bench_threads, bench_long_batches, bench_short_batches;          /* batch_length.c */
section bench_derivatives, bench_memory, bench_sequences, bench_zeros;   /* a file each */

#define LENGTH(array) (sizeof(array) / sizeof *(array))

#endif
