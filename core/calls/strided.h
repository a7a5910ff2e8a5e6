/* The elements of a block in double: one at a time, or a chunk for a vector kernel. */
#ifndef BK_STRIDED_H
#define BK_STRIDED_H

#include "job.h"
#include "sort.h"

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

static inline bk_inputs bk_inputs_at(const bk_job *job, size_t j) {
    return (bk_inputs){bk_element(job->nu, job->nu_step, j), bk_element(job->re, job->z_step, j),
                       job->im ? bk_element(job->im, job->z_step, j) : 0};
}

static inline void bk_set_result(const bk_job *job, size_t j, bk_pair f) {
    bk_set_element(job->out_re, job->out_step, j, f.re);
    if (job->out_im) bk_set_element(job->out_im, job->out_step, j, f.im);
}

/* The most points in one call of a vector kernel. */
enum { BK_CHUNK = 512 };

/* Some points of a block: those of the tickets, or without tickets those from `first` on. */
typedef struct {
    const bk_item *items;
    int first, count;
} bk_chunk;

static inline size_t bk_index_in(bk_chunk chunk, int j) {
    return chunk.items ? bk_index_of(chunk.items[j]) : (size_t)(chunk.first + j);
}

/* The chunk that starts at the member `done` of `count` points. Tickets must be as the sort left
 * them, having been issued in rising order; NULL stands for the whole block. */
static inline bk_chunk bk_chunk_at(const bk_item *items, int done, int count) {
    int length = count - done < BK_CHUNK ? count - done : BK_CHUNK;
    if (!items) return (bk_chunk){NULL, done, length};
    bool in_a_row = items[done + length - 1] - items[done] == (bk_item)length - 1;
    return (bk_chunk){in_a_row ? NULL : items + done, bk_index_of(items[done]), length};
}

/* Room for the inputs and the results of a chunk. */
typedef struct {
    _Alignas(64) double nu[BK_CHUNK], x[BK_CHUNK], y[BK_CHUNK], re[BK_CHUNK], im[BK_CHUNK];
} bk_buffers;

/* The points may lie in the buffers or in the job's own arrays. */
bk_points bk_gather(const bk_job *job, bk_chunk chunk, bk_buffers *room);
void bk_scatter(const bk_job *job, bk_chunk chunk, const bk_buffers *results);

#endif
