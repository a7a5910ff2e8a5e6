/* The search for the worst input of one function on one ground. */
#ifndef ACCURACY_HUNT_H
#define ACCURACY_HUNT_H

#include "../core/support/error.h"
#include "ground.h"

/* A promise that a trial broke. */
typedef struct {
    trial tried;
    const char *way, *promise;
    result got;
    expectation truth;
    double error;
} breach;

enum { MOST_BREACHES_KEPT = 3 };

typedef struct {
    const ground *on;
    point kind; /* the function and the precision */
    size_t count;
    uint64_t seed;

    size_t points, without_truth; /* found: */
    error_summary errors, amos;
    double amos_refusals; /* as a share */
    trial worst_at;
    double most_seconds; /* of processor time, in one call */
    point slowest;
    size_t breach_count;
    breach breaches[MOST_BREACHES_KEPT]; /* the worst, in no order */
    bool typical_errors_are_kept;
} hunt;

/* Double against quad, or quad against Arb: `count` random trials, then a tenth as many again in
 * climbing from the worst. Hunts may run on several threads at once. */
void carry_out(hunt *h);

#endif
