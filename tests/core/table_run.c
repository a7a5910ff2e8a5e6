#include "table_run.h"

#include "suite.h"
#include "support/allocate.h"

#include <stdlib.h>

/* Fewer rows say nothing about a 99th percentile. */
enum { LEAST_SAMPLE = 100 };

table_run prepare_table_run(table reference) {
    table_run run = {.reference = reference};
    size_t count = run.reference.count;
    run.points = allocate(count, sizeof(point));
    for (size_t j = 0; j < count; j++) run.points[j] = run.reference.rows[j].at;
    for (path way = 0; way < PATH_COUNT; way++) run.results[way] = allocate(count, sizeof(result));
    return run;
}

void compute_table_run(table_run *run) {
    for (path way = 0; way < PATH_COUNT; way++)
        evaluate_by(way, run->points, run->reference.count, run->results[way]);
}

/* The forms with a wider bound have their errors divided by the extra room. */
static void judge_path(const table_run *run, path way, bool typical_too) {
    size_t count = run->reference.count;
    error_summary promised = promised_errors(kind_of_call(0, run->points->in_quad));
    double *errors = allocate(count, sizeof *errors);
    for (size_t j = 0; j < count; j++) {
        double bound = promised_errors(run->points[j]).worst;
        errors[j] = claim_accurate(run->points[j], run->results[way][j],
                                   &run->reference.rows[j].truth, bound, PATH_NAMES[way]);
        errors[j] *= promised.worst / bound;
    }
    error_summary found = summarise(errors, count);
    if (typical_too && count >= LEAST_SAMPLE)
        claim(found.median <= promised.median && found.percentile_99 <= promised.percentile_99,
              "%s: the median is %.2f eps and the 99th percentile %.2f", PATH_NAMES[way],
              found.median, found.percentile_99);
    free(errors);
}

void judge_table_run(table_run *run, bool typical_too) {
    for (path way = 0; way < PATH_COUNT; way++) {
        judge_path(run, way, typical_too);
        free(run->results[way]);
    }
    free(run->points);
    free(run->reference.rows);
}
