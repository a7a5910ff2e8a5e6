/* Judges results, and keeps the broken promises by kind: precision, options, function, promise. */
#ifndef ACCURACY_BREACH_H
#define ACCURACY_BREACH_H

#include "../core/support/error.h"
#include "way.h"

typedef enum { NONE_BROKEN, BOUND_OF_SCALE, BOUND_OF_OWN_SIZE, RIGHT_STATUS } broken_promise;

typedef struct {
    double of_scale, of_own_size; /* errors in eps */
    broken_promise broken;        /* the first */
} verdict;

verdict judge(point p, int way, result got, const expectation *truth);

/* Any thread may call this. */
void record_breach(trial tried, int way, result got, const expectation *truth, verdict found);

/* For each kind, how often it was seen and in which ways, and its worst case. */
void print_breaches(void);

#endif
