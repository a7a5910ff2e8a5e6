/* A reference table put through the library. Computing and judging are apart, so that the library
 * can run under conditions in which the harness cannot. */
#ifndef TESTS_TABLE_RUN_H
#define TESTS_TABLE_RUN_H

#include "support/batch.h"
#include "support/table.h"

typedef struct {
    table reference;
    point *points;
    result *results[PATH_COUNT];
} table_run;

/* The run takes the table over. */
table_run prepare_table_run(table reference);
void compute_table_run(table_run *run);

/* Claims the worst-case bound for each row, and the median and 99th percentile for each path if
 * `typical_too`. Then frees the run. */
void judge_table_run(table_run *run, bool typical_too);

/* All three steps, and each row as a member of a sequence and of a table too. */
void check_every_way(table reference, bool typical_too);

#endif
