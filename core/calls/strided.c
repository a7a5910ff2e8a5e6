#include "strided.h"

#include "../arith/variant.h"

/* Two arrays at one stride share their index arithmetic; `b` may be missing. */
PRIMITIVE void gather_at(double *to_a, double *to_b, const void *a, const void *b, ptrdiff_t stride,
                         bk_chunk chunk) {
#pragma GCC unroll 4
    for (int j = 0; j < chunk.count; j++) {
        size_t index = bk_index_in(chunk, j);
        to_a[j] = bk_element(a, stride, index);
        if (b) to_b[j] = bk_element(b, stride, index);
    }
}

static void pad(double *lanes, int count) {
    for (int j = count; j % BK_MOST_LANES; j++) lanes[j] = lanes[count - 1];
}

/* Each branch tells the compiler enough to leave no test in its loop. */
/* NOLINTBEGIN(bugprone-branch-clone) */
static void gather(double *to_a, double *to_b, const void *a, const void *b, ptrdiff_t stride,
                   bk_chunk chunk) {
    if (chunk.items && b)
        gather_at(to_a, to_b, a, b, stride, chunk);
    else if (chunk.items && stride == 1)
        gather_at(to_a, NULL, a, NULL, 1, chunk);
    else if (chunk.items)
        gather_at(to_a, NULL, a, NULL, stride, chunk);
    else if (b)
        gather_at(to_a, to_b, a, b, stride, chunk);
    else
        gather_at(to_a, NULL, a, NULL, stride, chunk);
    pad(to_a, chunk.count);
    if (b) pad(to_b, chunk.count);
}
/* NOLINTEND(bugprone-branch-clone) */

static bool lies_ready(ptrdiff_t stride, bk_chunk chunk) {
    return !chunk.items && stride == 1 && chunk.count % BK_MOST_LANES == 0;
}

bk_points bk_gather(const bk_job *job, bk_chunk chunk, bk_buffers *room) {
    bk_points points = {chunk.count, job->nu_stride == 0, room->nu, room->x,
                        job->im ? room->y : NULL};
    if (points.one_order) {
        double nu = bk_element(job->nu, 0, 0);
        for (int j = 0; j < BK_MOST_LANES; j++) room->nu[j] = nu;
    } else if (lies_ready(job->nu_stride, chunk)) {
        points.nu = (const double *)job->nu + chunk.first;
    } else {
        gather(room->nu, NULL, job->nu, NULL, job->nu_stride, chunk);
    }
    if (lies_ready(job->z_stride, chunk)) {
        points.x = (const double *)job->re + chunk.first;
        if (job->im) points.y = (const double *)job->im + chunk.first;
    } else {
        gather(room->x, room->y, job->re, job->im, job->z_stride, chunk);
    }
    return points;
}

PRIMITIVE void scatter_at(void *re, void *im, ptrdiff_t stride, bk_chunk chunk,
                          const bk_buffers *results) {
#pragma GCC unroll 4
    for (int j = 0; j < chunk.count; j++) {
        size_t index = bk_index_in(chunk, j);
        bk_set_element(re, stride, index, results->re[j]);
        if (im) bk_set_element(im, stride, index, results->im[j]);
    }
}

static void copy_out(void *array, bk_chunk chunk, const double *results) {
    if (array)
        memcpy((char *)array + chunk.first * sizeof(double), results, chunk.count * sizeof(double));
}

/* NOLINTBEGIN(bugprone-branch-clone) */
void bk_scatter(const bk_job *job, bk_chunk chunk, const bk_buffers *results) {
    void *re = job->out_re, *im = job->out_im;
    ptrdiff_t stride = job->out_stride;
    if (chunk.items && im)
        scatter_at(re, im, stride, chunk, results);
    else if (chunk.items && stride == 1)
        scatter_at(re, NULL, 1, chunk, results);
    else if (chunk.items)
        scatter_at(re, NULL, stride, chunk, results);
    else if (stride != 1)
        scatter_at(re, im, stride, chunk, results);
    else
        copy_out(re, chunk, results->re), copy_out(im, chunk, results->im);
}
/* NOLINTEND(bugprone-branch-clone) */
