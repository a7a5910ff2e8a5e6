/* Single values and batches in quad. */
#include "../arith/environment.h"
#include "precise.h"
#include "threads.h"

#include <string.h>

#if BESSELK_HAS_QUAD

static besselk_status single(bk_request request, besselk_quad nu, besselk_complexq z,
                             besselk_complexq *out) {
    if (!out) return BESSELK_INVALID;
    bk_soft_point point = bk_quad_point(nu, __real__ z, __imag__ z);
    bk_complex_record f;
    bk_environment host = bk_enter_environment();
    besselk_status status = bk_precise_value(request, &point, &f);
    bk_leave_environment(host);
    besselk_quad parts[2] = {bk_quad_of_record(&f.re), bk_quad_of_record(&f.im)};
    memcpy(out, parts, sizeof parts);
    return status;
}

besselk_status besselk_kq(besselk_quad nu, besselk_complexq z, unsigned options,
                          besselk_complexq *out) {
    return single((bk_request){BESSELK_K, options}, nu, z, out);
}

besselk_status besselk_iq(besselk_quad nu, besselk_complexq z, unsigned options,
                          besselk_complexq *out) {
    return single((bk_request){BESSELK_I, options}, nu, z, out);
}

/* This many values take several times as long as starting a thread. */
enum { PIECE = 64 };

typedef struct {
    bk_request request;
    besselk_batchq job;
} batch;

/* A caller's arrays need not be aligned. */
typedef besselk_quad loose_quad __attribute__((aligned(1)));

static besselk_quad element(const void *array, ptrdiff_t step, size_t j) {
    return array ? ((const loose_quad *)array)[(ptrdiff_t)j * step] : 0;
}

static void set_element(void *array, ptrdiff_t step, size_t j, const bk_record *value) {
    if (array) ((loose_quad *)array)[(ptrdiff_t)j * step] = bk_quad_of_record(value);
}

static size_t run_piece(const void *whole, size_t first, size_t count) {
    const batch *b = whole;
    const besselk_batchq *job = &b->job;
    size_t not_ok = 0;
    for (size_t j = first; j < first + count; j++) {
        bk_soft_point point =
            bk_quad_point(element(job->nu, job->nu_step, j), element(job->re, job->z_step, j),
                          element(job->im, job->z_step, j));
        bk_complex_record f;
        besselk_status status = bk_precise_value(b->request, &point, &f);
        set_element(job->out_re, job->out_step, j, &f.re);
        set_element(job->out_im, job->out_step, j, &f.im);
        if (job->status) job->status[j] = (uint8_t)status;
        not_ok += status != BESSELK_OK;
    }
    return not_ok;
}

static size_t run_batch(bk_request request, const besselk_batchq *job) {
    if (!job || job->count == 0) return 0;
    if (!job->nu || !job->re || !job->out_re) {
        if (job->status) memset(job->status, BESSELK_INVALID, job->count);
        return job->count;
    }
    /* An input that repeats is read now, since the first result may land on it. */
    batch b = {request, *job};
    besselk_quad nu = element(job->nu, 0, 0), x = element(job->re, 0, 0),
                 y = element(job->im, 0, 0);
    if (job->nu_step == 0) b.job.nu = &nu;
    if (job->z_step == 0) b.job.re = &x, b.job.im = &y;

    bk_environment host = bk_enter_environment();
    size_t not_ok =
        bk_share(&(bk_task){run_piece, &b, job->count, PIECE}, job->out_step ? job->threads : 1);
    bk_leave_environment(host);
    return not_ok;
}

size_t besselk_kq_batch(const besselk_batchq *job, unsigned options) {
    return run_batch((bk_request){BESSELK_K, options}, job);
}

size_t besselk_iq_batch(const besselk_batchq *job, unsigned options) {
    return run_batch((bk_request){BESSELK_I, options}, job);
}

#endif
