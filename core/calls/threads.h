/* Cuts a batch into pieces, shares them among threads, and stops when its watch says so.
 * The threads live only as long as the call. A pool would outlive a module that its host unloads,
 * and would not survive fork. */
#ifndef BK_THREADS_H
#define BK_THREADS_H

#include "besselk.h"

#include <stdbool.h>

/* A thread at work on a piece. */
typedef struct bk_worker bk_worker;

/* So many leading values are finished, and so many of those have a status other than OK. */
typedef struct {
    size_t finished, not_ok;
} bk_progress;

typedef struct {
    bk_progress (*work)(const void *context, size_t first, size_t count, bk_worker *worker);
    const void *context;
    size_t count;
    size_t piece; /* the most values in one call of work */
    size_t share; /* the fewest ordinary values that repay the start of a thread */
} bk_task;

/* threads is that of besselk_batch; watch may be NULL. */
bk_progress bk_share(const bk_task *task, int threads, const besselk_watch *watch);

/* Work asks this before each slow step, saying how many leading values of its piece are finished.
 * If told to stop, it returns with those. */
bool bk_must_stop(bk_worker *worker, size_t finished);

#endif
