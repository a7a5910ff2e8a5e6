/* The elements of a block in double: one at a time, or a chunk for a vector kernel. */
#ifndef BK_STRIDED_H
#define BK_STRIDED_H

#include "groups.h"
#include "isa.h"

/* A caller's arrays need not be aligned. */
typedef double bk_loose_double __attribute__((aligned(1)));

static inline double bk_element(const void *array, ptrdiff_t stride, size_t j) {
    return ((const bk_loose_double *)array)[(ptrdiff_t)j * stride];
}

static inline void bk_set_element(void *array, ptrdiff_t stride, size_t j, double value) {
    ((bk_loose_double *)array)[(ptrdiff_t)j * stride] = value;
}

typedef struct {
    double nu, x, y;
} bk_inputs;

static inline bk_inputs bk_inputs_at(const bk_job *job, size_t j) {
    return (bk_inputs){bk_element(job->nu, job->nu_stride, j),
                       bk_element(job->re, job->z_stride, j),
                       job->im ? bk_element(job->im, job->z_stride, j) : 0};
}

static inline void bk_set_result(const bk_job *job, size_t j, bk_pair f) {
    bk_set_element(job->out_re, job->out_stride, j, f.re);
    if (job->out_im) bk_set_element(job->out_im, job->out_stride, j, f.im);
}

/* Room for the inputs and the results of a chunk. */
typedef struct {
    _Alignas(64) double nu[BK_CHUNK], x[BK_CHUNK], y[BK_CHUNK], re[BK_CHUNK], im[BK_CHUNK];
} bk_buffers;

/* The points may lie in the buffers or in the job's own arrays. */
bk_points bk_gather(const bk_job *job, bk_chunk chunk, bk_buffers *room);
void bk_scatter(const bk_job *job, bk_chunk chunk, const bk_buffers *results);

#endif
