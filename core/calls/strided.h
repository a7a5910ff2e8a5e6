/* The elements of a batch in double. */
#ifndef BK_STRIDED_H
#define BK_STRIDED_H

#include "value.h"

/* A caller's arrays need not be aligned. */
typedef double bk_loose_double __attribute__((aligned(1)));

static inline double bk_element(const void *array, ptrdiff_t step, size_t j) {
    return ((const bk_loose_double *)array)[(ptrdiff_t)j * step];
}

static inline void bk_set_element(void *array, ptrdiff_t step, size_t j, double value) {
    ((bk_loose_double *)array)[(ptrdiff_t)j * step] = value;
}

typedef struct {
    double nu, x, y;
} bk_inputs;

static inline bk_inputs bk_inputs_at(const besselk_batch *job, size_t j) {
    return (bk_inputs){bk_element(job->nu, job->nu_step, j), bk_element(job->re, job->z_step, j),
                       job->im ? bk_element(job->im, job->z_step, j) : 0};
}

/* Fills in the jth value as a single call would. Returns 1 if its status is not BESSELK_OK. */
static inline __attribute__((always_inline)) size_t
bk_fill_one(bk_request request, const besselk_batch *job, size_t j, bk_inputs in) {
    bk_pair f;
    besselk_status status = bk_double_value(request, in.nu, in.x, in.y, &f);
    bk_set_element(job->out_re, job->out_step, j, f.re);
    if (job->out_im) bk_set_element(job->out_im, job->out_step, j, f.im);
    if (job->status) job->status[j] = (uint8_t)status;
    return status != BESSELK_OK;
}

#endif
