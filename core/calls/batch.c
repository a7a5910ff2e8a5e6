/* Batches in double. An input that repeats is read first, since a result may land on it. */
#include "../arith/environment.h"
#include "block.h"
#include "strided.h"
#include "threads.h"

#include <string.h>

/* Sorting pays once the plans have several points each; one order leaves few plans. */
static inline bool is_worth_sorting(const besselk_batch *job) {
    return job->count >= (job->nu_step ? 32 : 16) && job->out_step != 0;
}

static inline size_t run_in_turn(bk_request request, const besselk_batch *job) {
    bk_inputs first = bk_inputs_at(job, 0);
    size_t not_ok = bk_fill_one(request, job, 0, first);
    for (size_t j = 1; j < job->count; j++) {
        bk_inputs in = bk_inputs_at(job, j);
        if (job->nu_step == 0) in.nu = first.nu;
        if (job->z_step == 0) in.x = first.x, in.y = first.y;
        not_ok += bk_fill_one(request, job, j, in);
    }
    return not_ok;
}

__attribute__((noinline)) static size_t run_in_blocks(bk_request request,
                                                      const besselk_batch *job) {
    bk_batch b = {request, *job};
    bk_inputs first = bk_inputs_at(job, 0);
    if (job->nu_step == 0) b.job.nu = &first.nu;
    if (job->z_step == 0) b.job.re = &first.x, b.job.im = &first.y;
    return bk_share(&(bk_task){bk_run_block, &b, job->count, BK_BLOCK}, job->threads);
}

static inline __attribute__((always_inline)) size_t run_batch(bk_request request,
                                                              const besselk_batch *job) {
    if (!job || job->count == 0) return 0;
    if (!job->nu || !job->re || !job->out_re) {
        if (job->status) memset(job->status, BESSELK_INVALID, job->count);
        return job->count;
    }
    bk_environment host = bk_enter_environment();
    size_t not_ok = is_worth_sorting(job) && bk_options_valid(request.options)
                        ? run_in_blocks(request, job)
                        : run_in_turn(request, job);
    bk_leave_environment(host);
    return not_ok;
}

size_t besselk_k_batch(const besselk_batch *job, unsigned options) {
    return run_batch((bk_request){BESSELK_K, options}, job);
}

size_t besselk_i_batch(const besselk_batch *job, unsigned options) {
    return run_batch((bk_request){BESSELK_I, options}, job);
}
