/* What threads need of the operating system, on Linux, macOS and Windows. */
#ifndef BK_SYSTEM_H
#define BK_SYSTEM_H

#include <pthread.h>
#include <stdbool.h>

/* At least 1: the processors that the affinity mask and a container's quota allow, capped by
 * BESSELK_NUM_THREADS, or failing that by OMP_NUM_THREADS. */
int bk_automatic_threads(void);

/* Starts a thread that blocks every signal, so that the host's handlers run on the host's threads.
 * Returns whether it started. */
bool bk_start_helper(pthread_t *thread, void *(*run)(void *), void *context);

/* Sets whether pthread_cancel can end the calling thread, and returns whether it could before.
 * A request that arrives meanwhile waits. */
bool bk_allow_cancellation(bool allowed);

#endif
