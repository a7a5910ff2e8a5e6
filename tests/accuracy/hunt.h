/* The search for the worst input of one function on one ground. */
#ifndef ACCURACY_HUNT_H
#define ACCURACY_HUNT_H

#include "../core/support/error.h"
#include "ground.h"

typedef struct {
    double seconds; /* of processor time */
    point at;
} timed_call;

typedef struct {
    const ground *on;
    point kind; /* the function and the precision */
    size_t count;
    uint64_t seed;

    size_t points, without_truth, breaches; /* found: */
    error_summary errors, amos;
    double amos_refusals; /* as a share */
    trial worst_at;
    timed_call slowest[2]; /* in double, and in quad */
    bool typical_errors_are_kept;
} hunt;

/* Double against quad, or quad against Arb: `count` random trials, then a tenth as many again near
 * the worst. Broken promises go to record_breach. Hunts may run on several threads at once. */
void carry_out(hunt *h);

#endif
