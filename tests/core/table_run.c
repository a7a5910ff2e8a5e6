#include "table_run.h"

#include "suite.h"
#include "support/allocate.h"
#include "support/estimate.h"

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

static void claim_small_logarithm(const row *r, result got, path way) {
    double error = relative_error_of(r->at, got, &r->truth);
    claim_at(error <= SMALL_LOGARITHM_BOUND, r->at, got, "%s, %.3g eps of a small logarithm",
             PATH_NAMES[way], error);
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
        if (is_small_logarithm(run->points[j]))
            claim_small_logarithm(&run->reference.rows[j], run->results[way][j], way);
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

static void check_as_members(table reference) {
    for (size_t j = 0; j < reference.count; j++) {
        const row *r = &reference.rows[j];
        size_t before = j % 4 * (j % 7), after = j % 3 * (j % 11);
        if (!suits_sequences(r->at)) continue;
        /* In a sequence, a part by itself has RELATIVE_BOUND alone. */
        expectation truth = r->truth;
        if (truth.by_parts)
            truth = expect_like(r->at, (result){truth.part[0], truth.part[1], BESSELK_OK}, false);
        for (int in_table = 0; in_table < 2; in_table++) {
            char context[80];
            snprintf(context, sizeof context, "in a %s, with %zu before and %zu after",
                     in_table ? "table" : "sequence", before, after);
            result got = (in_table ? evaluate_in_table : evaluate_as_member)(r->at, before, after);
            claim_accurate(r->at, got, &truth, bound_of_members(r->at), context);
        }
    }
}

void check_every_way(table reference, bool typical_too) {
    check_as_members(reference);
    table_run run = prepare_table_run(reference);
    compute_table_run(&run);
    judge_table_run(&run, typical_too);
}
