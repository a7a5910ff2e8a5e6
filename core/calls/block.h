/* One block of a batch in double, in three passes. Each leaves the values that it marks as pending
 * to the next. All scratch space is on the stack. */
#ifndef BK_BLOCK_H
#define BK_BLOCK_H

#include "job.h"
#include "threads.h"

/* Sorting pays once the plans have several points each; one order leaves few plans. */
static inline bool bk_is_worth_sorting(const bk_job *job, size_t count) {
    return count >= (job->nu_step ? 32 : 16);
}

/* Returns false, having marked nothing, if no point has a short path. */
bool bk_short_pass(const bk_batch *block);

/* The general kernels, on the pending values or on all. */
void bk_sorted_pass(const bk_batch *block, bool only_pending);

/* The wider words. Returns how many leading values are finished. */
size_t bk_last_pass(const bk_batch *block, bk_worker *worker);

static inline size_t bk_run_block(const bk_batch *block, bk_worker *worker) {
    if (bk_request_valid(block->request))
        bk_sorted_pass(block, bk_short_pass(block));
    else
        memset(block->job.status, BK_PENDING, block->job.count);
    return bk_last_pass(block, worker);
}

#endif
