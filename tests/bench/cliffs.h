/* Work on which AMOS is not asked first whether it can compute each point. */
#ifndef BENCH_CLIFFS_H
#define BENCH_CLIFFS_H

#include "sample.h"
#include "sections.h"

typedef struct {
    besselk_function function;
    unsigned options;
    workload points;
} hard_work;

typedef struct {
    double amos, single, batch, refused_share;
} hard_times;

/* Adds the cells of HARD_WORK_COLUMNS to a row. AMOS gives the plain or scaled function. */
#define HARD_WORK_COLUMNS "AMOS|AMOS refuses|Single|Batch"
hard_times hard_work_cells(const hard_work *work, size_t count, int rounds);

#endif
