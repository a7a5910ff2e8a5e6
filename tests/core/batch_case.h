/* Inputs for a batch, with the bits that each must give wherever it stands. */
#ifndef TESTS_BATCH_CASE_H
#define TESTS_BATCH_CASE_H

#include "support/batch.h"
#include "support/random.h"

enum { POOL_SIZE = 48 };

/* Points of one kind that suit a layout, and the result of each in a batch of its own. */
typedef struct {
    point points[POOL_SIZE];
    result alone[POOL_SIZE];
} pool;

/* Long enough that the library shares it among threads. */
static inline size_t threaded_length(bool in_quad) { return in_quad ? 1001 : 70001; }

/* A poisoned pool holds NaN, infinities, zeros and slow cases too; the other, everyday points. */
void fill_pool(pool *filled, random_source *source, point kind, layout plan, bool poisoned);

/* Runs a batch of points drawn from the pool, and claims each result and the count returned. */
void check_batch(const pool *from, random_source *source, size_t count, layout plan);

#endif
