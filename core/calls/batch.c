/* Batches, in double and in quad: all that comes before and after the work on each block. */
#include "../arith/environment.h"
#include "../functions/list.h"
#include "block.h"
#include "overlap.h"
#include "quad.h"

typedef struct {
    size_t size; /* of a number, in bytes */
    size_t (*run_block)(const bk_batch *block, bk_worker *worker);
    size_t block, share; /* as `piece` and `share` in a bk_task */
} precision;

static const precision IN_DOUBLE = {sizeof(double), bk_run_block, BK_BLOCK, BK_BLOCK};
static const precision IN_QUAD = {sizeof(besselk_binary128), bk_run_quad_block, BK_QUAD_BLOCK,
                                  BK_QUAD_SHARE};

typedef struct {
    const precision *precision;
    bk_batch batch;
} call;

/* Most often all are BESSELK_OK, which is 0: each then equals the next. */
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

static bk_progress run_piece(const void *context, size_t first, size_t count, bk_worker *worker) {
    const call *c = context;
    bk_batch block = {c->batch.request,
                      bk_part_of(&c->batch.job, c->precision->size, first, count)};
    uint8_t own_status[BK_BLOCK];
    if (!block.job.status) block.job.status = own_status;
    memset(block.job.status, BESSELK_OK, count);
    size_t finished = c->precision->run_block(&block, worker);
    return (bk_progress){finished, count_not_ok(block.job.status, finished)};
}

/* If all results go to one place, they go there in turn. */
static bk_progress run_pieces(const call *c, int threads, const besselk_watch *watch) {
    const bk_job *job = &c->batch.job;
    bk_task task = {run_piece, c, job->count, job->out_step ? c->precision->block : 1,
                    c->precision->share};
    bk_environment host = bk_enter_environment();
    bk_progress done = bk_share(&task, job->out_step ? threads : 1, watch);
    bk_leave_environment(host);
    return done;
}

static bk_progress refuse(const bk_job *job) {
    if (job->status) memset(job->status, BESSELK_INVALID, job->count);
    return (bk_progress){job->count, job->count};
}

static size_t run_batch(call *c, int threads, besselk_watch *watch) {
    bk_job *job = &c->batch.job;
    bk_progress done;
    if (job->count == 0 || !job->nu || !job->re || !job->out_re) {
        done = refuse(job);
    } else {
        bk_copies copies;
        done = bk_protect_inputs(job, c->precision->size, &copies) ? run_pieces(c, threads, watch)
                                                                   : refuse(job);
        bk_free_copies(&copies);
    }
    if (watch) watch->done = done.finished;
    return done.not_ok;
}

#define ARRAYS_OF(job)                                                                             \
    {                                                                                              \
        (job)->count, (job)->nu, (job)->nu_step, (job)->re, (job)->im, (job)->z_step,              \
            (job)->out_re, (job)->out_im, (job)->out_step, (job)->status                           \
    }

size_t besselk_any_batch(besselk_function function, const besselk_batch *job, unsigned options,
                         besselk_watch *watch) {
    static const besselk_batch EMPTY;
    if (!job) job = &EMPTY;
    return run_batch(&(call){&IN_DOUBLE, {{function, options}, ARRAYS_OF(job)}}, job->threads,
                     watch);
}

size_t besselk_any128_batch(besselk_function function, const besselk_batch128 *job,
                            unsigned options, besselk_watch *watch) {
    static const besselk_batch128 EMPTY;
    if (!job) job = &EMPTY;
    return run_batch(&(call){&IN_QUAD, {{function, options}, ARRAYS_OF(job)}}, job->threads, watch);
}

#define DEFINE_BATCH(name, NAME)                                                                   \
    size_t besselk_##name##_batch(const besselk_batch *job, unsigned options) {                    \
        return besselk_any_batch(BESSELK_##NAME, job, options, NULL);                              \
    }
BK_FUNCTIONS(DEFINE_BATCH)
