/* One block of a batch in double. Each pass leaves to the next the values that it marks pending. */
#ifndef BK_BLOCK_H
#define BK_BLOCK_H

#include "job.h"
#include "threads.h"

/* All the passes. Returns how many leading values are finished. */
size_t bk_run_block(const bk_batch *block, bk_worker *worker);

/* The last pass, through the wider words. */
size_t bk_finish_pending(const bk_batch *block, bk_worker *worker);

#endif
