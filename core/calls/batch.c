/* Batches, in double and in quad: all that comes before and after the work on each block. */
#include "../arith/environment.h"
#include "../functions/list.h"
#include "overlap.h"
#include "passes.h"
#include "retry.h"

/* The fewest quads that repay the start of a thread. For doubles that is a block. */
enum { QUAD_SHARE = 256 };

/* Most often every status is BESSELK_OK, and comparing the array with itself, shifted by one, shows
 * that quickly. */
static size_t count_not_ok(const uint8_t *status, size_t count) {
    if (count == 0 || (status[0] == BESSELK_OK && memcmp(status, status + 1, count - 1) == 0))
        return 0;
    enum { GROUP = 64 };
    size_t not_ok = 0, j = 0;
    for (; j + GROUP <= count; j += GROUP) {
        uint8_t in_group = 0;
        for (size_t k = 0; k < GROUP; k++) in_group += status[j + k] != BESSELK_OK;
        not_ok += in_group;
    }
    for (; j < count; j++) not_ok += status[j] != BESSELK_OK;
    return not_ok;
}

static bk_progress run_block(const void *context, size_t first, size_t count, bk_worker *worker) {
    const bk_block *whole = context;
    bk_request request = whole->request;
    bk_block block = {request, bk_part_of(&whole->job, bk_number_size(request), first, count),
                      worker};
    uint8_t own_status[BK_BLOCK];
    if (!block.job.status) block.job.status = own_status;
    bool starts_in_double = bk_is_valid(request) && !request.in_quad;
    memset(block.job.status, starts_in_double ? BESSELK_OK : BK_PENDING, count);
    if (starts_in_double) bk_double_pass(&block, bk_short_pass(&block));
    size_t finished = bk_retry_block(&block);
    return (bk_progress){finished, count_not_ok(block.job.status, finished)};
}

/* If all results go to one place, they go there in turn. */
static bk_progress run_blocks(const bk_block *whole, int threads, const besselk_watch *watch) {
    const bk_job *job = &whole->job;
    size_t block = whole->request.in_quad ? BK_QUAD_BLOCK : BK_BLOCK;
    bk_task task = {run_block, whole, job->count, job->out_stride ? block : 1,
                    whole->request.in_quad ? QUAD_SHARE : BK_BLOCK};
    bk_environment host = bk_enter_environment();
    bk_progress done = bk_share(&task, job->out_stride ? threads : 1, watch);
    bk_leave_environment(host);
    return done;
}

static bk_progress refuse(const bk_job *job) {
    if (job->status) memset(job->status, BESSELK_INVALID, job->count);
    return (bk_progress){job->count, job->count};
}

static size_t run_batch(besselk_function function, unsigned options, bool in_quad, bk_job arrays,
                        int threads, besselk_watch *watch) {
    bk_block whole = {bk_decode(function, options, in_quad), arrays, NULL};
    bk_job *job = &whole.job;
    if (!bk_takes_order(function)) job->nu = &BK_STORED_ZERO, job->nu_stride = 0;
    bk_progress done;
    if (job->count == 0 || !job->nu || !job->re || !job->out_re) {
        done = refuse(job);
    } else {
        bk_copies copies;
        done = bk_protect_inputs(job, bk_number_size(whole.request), &copies)
                   ? run_blocks(&whole, threads, watch)
                   : refuse(job);
        bk_free_copies(&copies);
    }
    if (watch) watch->done = done.finished;
    return done.not_ok;
}

size_t besselk_any_batch(besselk_function function, const besselk_batch *job, unsigned options,
                         besselk_watch *watch) {
    static const besselk_batch EMPTY;
    if (!job) job = &EMPTY;
    return run_batch(function, options, false, (bk_job){BK_ARRAYS_OF(job), .orders = 0},
                     job->threads, watch);
}

size_t besselk_any128_batch(besselk_function function, const besselk_batch128 *job,
                            unsigned options, besselk_watch *watch) {
    static const besselk_batch128 EMPTY;
    if (!job) job = &EMPTY;
    return run_batch(function, options, true, (bk_job){BK_ARRAYS_OF(job), .orders = 0},
                     job->threads, watch);
}

#define DEFINE_BATCH(name, NAME)                                                                   \
    size_t besselk_##name##_batch(const besselk_batch *job, unsigned options) {                    \
        return besselk_any_batch(BESSELK_##NAME, job, options, NULL);                              \
    }
BK_FUNCTIONS(DEFINE_BATCH)
BK_AIRY_FUNCTIONS(DEFINE_BATCH)
