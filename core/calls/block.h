/* A batch in either precision, and the blocks into which it is cut. */
#ifndef BK_BLOCK_H
#define BK_BLOCK_H

#include "../request.h"
#include "threads.h"

#include <string.h>

/* The arrays of a besselk_batch or a besselk_batch128. A stride counts numbers. */
typedef struct {
    size_t count;
    const void *nu;
    ptrdiff_t nu_stride;
    const void *re, *im;
    ptrdiff_t z_stride;
    void *out_re, *out_im;
    ptrdiff_t out_stride;
    uint8_t *status;
    size_t orders; /* at each point of a table; 0 for a batch */
    ptrdiff_t order_stride;
    const double *offset; /* for members that are retried: order j is nu_j + offset[j], exactly */
} bk_job;

/* The fields up to `status`. */
#define BK_ARRAYS_OF(job)                                                                          \
    (job)->count, (job)->nu, (job)->nu_step, (job)->re, (job)->im, (job)->z_step, (job)->out_re,   \
        (job)->out_im, (job)->out_step, (job)->status

/* The most values in a block: enough to fill the vectors of some fifty plans in double, and of a
 * hundred in quad. */
enum { BK_BLOCK = 8192, BK_QUAD_BLOCK = 4096 };

/* The part of a batch that one thread runs at a time, with all its scratch space on the stack. It
 * always has statuses. Its output j may be its input j, but its arrays overlap in no other way. */
typedef struct {
    bk_request request;
    bk_job job;
    bk_worker *worker; /* null if nothing can stop it */
} bk_block;

static inline size_t bk_number_size(bk_request request) {
    return request.in_quad ? sizeof(besselk_binary128) : sizeof(double);
}

/* The values from `first` on, of a job whose numbers have `size` bytes. */
static inline bk_job bk_part_of(const bk_job *whole, size_t size, size_t first, size_t count) {
    ptrdiff_t skipped = (ptrdiff_t)(first * size);
    bk_job part = *whole;
    part.count = count;
    part.nu = (const char *)part.nu + skipped * part.nu_stride;
    part.re = (const char *)part.re + skipped * part.z_stride;
    part.out_re = (char *)part.out_re + skipped * part.out_stride;
    if (part.im) part.im = (const char *)part.im + skipped * part.z_stride;
    if (part.out_im) part.out_im = (char *)part.out_im + skipped * part.out_stride;
    if (part.status) part.status += first;
    return part;
}

/* The status of a value that is left to a later pass over its block. Its output has not been
 * written, so its input still stands. */
enum { BK_PENDING = UINT8_MAX };

/* The first pending value from j on, or the count if there is none. */
static inline size_t bk_next_pending(const bk_job *job, size_t j) {
    if (j == job->count || job->status[j] == BK_PENDING) return j;
    const uint8_t *found = memchr(job->status + j, BK_PENDING, job->count - j);
    return found ? (size_t)(found - job->status) : job->count;
}

#endif
