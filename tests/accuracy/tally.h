/* The errors found so far: for plain values by method, for the other forms all methods together. */
#ifndef ACCURACY_TALLY_H
#define ACCURACY_TALLY_H

#include "../core/support/border.h"
#include "../core/support/error.h"

typedef struct {
    double *errors;
    size_t count, capacity;
} error_list;

typedef struct {
    method_name method; /* without its tier */
    size_t points, wrong_statuses, amos_refusals;
    error_list ours, amos;
    double worst;
    point worst_at; /* its kind is the tally's */
} tally;

enum { MOST_TALLIES = 200 };

typedef struct {
    tally tallies[MOST_TALLIES];
    size_t count;
} survey;

tally *tally_for(survey *all, point p);
void append_error(error_list *list, double error);

/* Only a `typical` error counts towards the median and the percentile. */
void record(tally *into, point p, result got, const expectation *truth, bool typical);

void free_survey(survey *all);

#endif
