/* Batches, in double and in quad. An input that repeats is read first, since a result may land on
 * it. */
#include "../arith/environment.h"
#include "../functions/list.h"
#include "block.h"
#include "quad.h"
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
    size_t not_ok = is_worth_sorting(job) && bk_request_valid(request) ? run_in_blocks(request, job)
                                                                       : run_in_turn(request, job);
    bk_leave_environment(host);
    return not_ok;
}

size_t besselk_any_batch(besselk_function function, const besselk_batch *job, unsigned options,
                         besselk_watch *watch) {
    if (watch) watch->done = job ? job->count : 0;
    return run_batch((bk_request){function, options}, job);
}

#define DEFINE_BATCH(name, NAME)                                                                   \
    size_t besselk_##name##_batch(const besselk_batch *job, unsigned options) {                    \
        return besselk_any_batch(BESSELK_##NAME, job, options, NULL);                              \
    }
BK_FUNCTIONS(DEFINE_BATCH)

size_t besselk_any128_batch(besselk_function function, const besselk_batch128 *job,
                            unsigned options, besselk_watch *watch) {
    if (watch) watch->done = job ? job->count : 0;
    if (!job || job->count == 0) return 0;
    if (!job->nu || !job->re || !job->out_re) {
        if (job->status) memset(job->status, BESSELK_INVALID, job->count);
        return job->count;
    }
    bk_quad_batch b = {{function, options}, *job};
    besselk_binary128 nu = *job->nu, x = *job->re, y = bk_quad_element(job->im, 0, 0);
    if (job->nu_step == 0) b.job.nu = &nu;
    if (job->z_step == 0) b.job.re = &x, b.job.im = &y;

    bk_environment host = bk_enter_environment();
    size_t not_ok = bk_share(&(bk_task){bk_run_quad_block, &b, job->count, BK_QUAD_BLOCK},
                             job->out_step ? job->threads : 1);
    bk_leave_environment(host);
    return not_ok;
}
