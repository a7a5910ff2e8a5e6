/* Shares a batch among threads that live only as long as the call. A pool would outlive a module
 * that its host unloads, and would not survive fork. */
#ifndef BK_THREADS_H
#define BK_THREADS_H

#include <stddef.h>

typedef struct {
    /* Does the values from `first` on, and returns how many statuses are not BESSELK_OK. */
    size_t (*work)(const void *context, size_t first, size_t count);
    const void *context;
    size_t count;
    size_t piece; /* the most values in one call of work, and the fewest worth a thread */
} bk_task;

/* threads is that of besselk_batch. Returns the sum of what work returned. */
size_t bk_share(const bk_task *task, int threads);

#endif
