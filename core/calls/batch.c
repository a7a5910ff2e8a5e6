/* A batch in double: classify a block of points, sort them by plan, and run each plan's points
 * through the vector kernel. All scratch space is on the stack. */
#include "../arith/environment.h"
#include "single.h"
#include "threads.h"

#include <string.h>

enum {
    BLOCK = 8192,       /* enough to fill the vectors of some fifty plans, and to stay in cache */
    CHUNK = 512,        /* points gathered for one call of a kernel */
    FEWEST_SORTED = 48, /* a shorter batch has too few points to each plan */
    FEWEST_IN_VECTOR = 3
};

typedef struct {
    bk_request request;
    besselk_batch job;
} batch;

typedef struct {
    _Alignas(64) double nu[CHUNK], x[CHUNK], y[CHUNK], re[CHUNK], im[CHUNK];
} chunk;

/* A caller's arrays need not be aligned. */
typedef double loose_double __attribute__((aligned(1)));

static inline double element(const void *array, ptrdiff_t step, size_t j) {
    return ((const loose_double *)array)[(ptrdiff_t)j * step];
}

static inline void set_element(void *array, ptrdiff_t step, size_t j, double value) {
    ((loose_double *)array)[(ptrdiff_t)j * step] = value;
}

static inline __attribute__((always_inline)) size_t
one_point(bk_request request, const besselk_batch *job, size_t j, double nu, double x, double y) {
    bk_pair f;
    besselk_status status = bk_double_value(request, nu, x, y, &f);
    set_element(job->out_re, job->out_step, j, f.re);
    if (job->out_im) set_element(job->out_im, job->out_step, j, f.im);
    if (job->status) job->status[j] = (uint8_t)status;
    return status != BESSELK_OK;
}

static size_t one_by_one(const batch *b, size_t j) {
    const besselk_batch *job = &b->job;
    return one_point(b->request, job, j, element(job->nu, job->nu_step, j),
                     element(job->re, job->z_step, j),
                     job->im ? element(job->im, job->z_step, j) : 0);
}

/* The batch from the value `first` on. */
static batch rest_of(const batch *whole, size_t first) {
    batch rest = *whole;
    besselk_batch *job = &rest.job;
    ptrdiff_t skipped = (ptrdiff_t)first;
    job->nu += skipped * job->nu_step;
    job->re += skipped * job->z_step;
    job->out_re += skipped * job->out_step;
    if (job->im) job->im += skipped * job->z_step;
    if (job->out_im) job->out_im += skipped * job->out_step;
    if (job->status) job->status += first;
    return rest;
}

/* The elements at these indices, or the first ones if there are none, padded with the last. */
static const double *gather(double *buffer, const double *array, ptrdiff_t step,
                            const uint16_t *indices, int count) {
    if (!array) return NULL;
    if (!indices && step == 1 && count % BK_MOST_LANES == 0) return array;
    if (indices)
#pragma GCC unroll 4
        for (int j = 0; j < count; j++) buffer[j] = element(array, step, indices[j]);
    else
        for (int j = 0; j < count; j++) buffer[j] = element(array, step, (size_t)j);
    for (int j = count; j % BK_MOST_LANES; j++) buffer[j] = buffer[count - 1];
    return buffer;
}

static void scatter(double *array, ptrdiff_t step, const uint16_t *indices, const double *buffer,
                    int count) {
    if (!array) return;
#pragma GCC unroll 4
    for (int j = 0; j < count; j++) set_element(array, step, indices[j], buffer[j]);
}

static bk_points gather_points(chunk *c, const besselk_batch *job, const uint16_t *indices,
                               int count) {
    bool one_order = job->nu_step == 0;
    return (bk_points){count, one_order,
                       one_order ? gather(c->nu, job->nu, 0, NULL, 1)
                                 : gather(c->nu, job->nu, job->nu_step, indices, count),
                       gather(c->x, job->re, job->z_step, indices, count),
                       gather(c->y, job->im, job->z_step, indices, count)};
}

static const bk_vector_kernel *kernel_for(const batch *b, bool is_complex) {
    return bk_current_isa()->vector[is_complex][bk_asks(b->request, BESSELK_DNU)];
}

static size_t settle_chunk(const batch *b, const bk_points *points, const uint16_t *indices,
                           chunk *c) {
    size_t not_ok = 0;
    for (int j = 0; j < points->count; j++) {
        bk_pair f = {c->re[j], c->im[j]};
        if (bk_is_ordinary(f)) continue;
        besselk_status status = bk_settle(b->request, points->nu[points->one_order ? 0 : j],
                                          points->x[j], points->y ? points->y[j] : 0, &f);
        c->re[j] = f.re, c->im[j] = f.im;
        if (b->job.status) b->job.status[indices[j]] = (uint8_t)status;
        not_ok += status != BESSELK_OK;
    }
    return not_ok;
}

static size_t run_plan(const batch *b, int key, const uint16_t *indices, int count, chunk *c) {
    const besselk_batch *job = &b->job;
    const bk_vector_kernel *kernel = kernel_for(b, !(key & BK_REAL_KEY));
    size_t not_ok = 0;
    while (count > 0 && (count % BK_MOST_LANES - 1U < FEWEST_IN_VECTOR - 1U || key < BK_TIER_KEY))
        not_ok += one_by_one(b, indices[--count]);
    for (; count > 0; count -= CHUNK, indices += CHUNK) {
        bk_points points = gather_points(c, job, indices, count < CHUNK ? count : CHUNK);
        if (!kernel->evaluate(b->request, key, &points, c->re, c->im))
            not_ok += settle_chunk(b, &points, indices, c);
        scatter(job->out_re, job->out_step, indices, c->re, points.count);
        scatter(job->out_im, job->out_step, indices, c->im, points.count);
    }
    return not_ok;
}

/* A counting sort. The points of key k lie from starts[k] to starts[k + 1]. */
typedef struct {
    uint16_t indices[BLOCK];
    uint32_t starts[BK_HARDWARE_KEYS + 1];
} sorted_block;

/* Out of line, so that its scratch space is free again when the kernels run. */
__attribute__((noinline)) static void sort_block(sorted_block *out, const batch *b, int count,
                                                 chunk *c) {
    struct {
        uint16_t key, rank;
    } tickets[BLOCK];
    uint32_t *starts = memset(out->starts, 0, sizeof out->starts);
    for (int done = 0; done < count; done += CHUNK) {
        batch rest = rest_of(b, (size_t)done);
        bk_points points =
            gather_points(c, &rest.job, NULL, count - done < CHUNK ? count - done : CHUNK);
        _Alignas(64) int32_t keys[CHUNK];
        if (points.y || !kernel_for(b, false)->classify(b->request, &points, keys))
            kernel_for(b, true)->classify(b->request, &points, keys);
#pragma GCC unroll 4
        for (int j = 0; j < points.count; j++) {
            size_t key = (size_t)keys[j];
            tickets[done + j].key = (uint16_t)key;
            tickets[done + j].rank = (uint16_t)starts[key]++;
        }
    }
    for (uint32_t key = 0, start = 0; key <= BK_HARDWARE_KEYS; key++) {
        uint32_t size = starts[key];
        starts[key] = start;
        start += size;
    }
#pragma GCC unroll 4
    for (int j = 0; j < count; j++)
        out->indices[starts[tickets[j].key] + tickets[j].rank] = (uint16_t)j;
}

static size_t run_block(const void *whole, size_t first, size_t size) {
    batch b = rest_of(whole, first);
    sorted_block sorted;
    chunk c;
    sort_block(&sorted, &b, (int)size, &c);
    if (b.job.status) memset(b.job.status, BESSELK_OK, size);
    size_t not_ok = 0;
    for (int key = 0; sorted.starts[key] < size; key += BK_KEYS_PER_PLAN) {
        uint32_t start = sorted.starts[key], end = sorted.starts[key + BK_KEYS_PER_PLAN];
        if (end > start)
            not_ok += run_plan(&b, key, sorted.indices + start, (int)(end - start), &c);
    }
    return not_ok;
}

/* In both kinds of batch, an input that repeats is read first, since a result may land on it. */
static inline size_t run_short(bk_request request, const besselk_batch *job) {
    double nu = element(job->nu, 0, 0), x = element(job->re, 0, 0);
    double y = job->im ? element(job->im, 0, 0) : 0;
    size_t not_ok = one_point(request, job, 0, nu, x, y);
    for (size_t j = 1; j < job->count; j++) {
        if (job->nu_step) nu = element(job->nu, job->nu_step, j);
        if (job->z_step) x = element(job->re, job->z_step, j);
        if (job->z_step && job->im) y = element(job->im, job->z_step, j);
        not_ok += one_point(request, job, j, nu, x, y);
    }
    return not_ok;
}

__attribute__((noinline)) static size_t run_long(bk_request request, const besselk_batch *job) {
    batch b = {request, *job};
    double nu = element(job->nu, 0, 0), x = element(job->re, 0, 0);
    double y = job->im ? element(job->im, 0, 0) : 0;
    if (job->nu_step == 0) b.job.nu = &nu;
    if (job->z_step == 0) b.job.re = &x, b.job.im = &y;
    return bk_share(&(bk_task){run_block, &b, job->count, BLOCK}, job->threads);
}

static inline __attribute__((always_inline)) size_t run_batch(bk_request request,
                                                              const besselk_batch *job) {
    if (!job || job->count == 0) return 0;
    if (!job->nu || !job->re || !job->out_re) {
        if (job->status) memset(job->status, BESSELK_INVALID, job->count);
        return job->count;
    }
    bk_environment host = bk_enter_environment();
    bool is_short =
        job->count < FEWEST_SORTED || job->out_step == 0 || !bk_options_valid(request.options);
    size_t not_ok = is_short ? run_short(request, job) : run_long(request, job);
    bk_leave_environment(host);
    return not_ok;
}

size_t besselk_k_batch(const besselk_batch *job, unsigned options) {
    return run_batch((bk_request){BK_K, options}, job);
}

size_t besselk_i_batch(const besselk_batch *job, unsigned options) {
    return run_batch((bk_request){BK_I, options}, job);
}
