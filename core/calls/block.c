/* Classify the points, sort them by key, and run each plan's points together.
 * All scratch space is on the stack. */
#include "block.h"

#include "strided.h"

#include <string.h>

/* The points gathered for one call of a kernel. */
enum { CHUNK = 512 };

typedef struct {
    _Alignas(64) double nu[CHUNK], x[CHUNK], y[CHUNK], re[CHUNK], im[CHUNK];
} chunk;

static int chunk_of(int count) { return count < CHUNK ? count : CHUNK; }

/* The batch from the value `first` on. */
static bk_batch rest_of(const bk_batch *whole, size_t first) {
    bk_batch rest = *whole;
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
        for (int j = 0; j < count; j++) buffer[j] = bk_element(array, step, indices[j]);
    else
        for (int j = 0; j < count; j++) buffer[j] = bk_element(array, step, (size_t)j);
    for (int j = count; j % BK_MOST_LANES; j++) buffer[j] = buffer[count - 1];
    return buffer;
}

static void scatter(double *array, ptrdiff_t step, const uint16_t *indices, const double *buffer,
                    int count) {
    if (!array) return;
#pragma GCC unroll 4
    for (int j = 0; j < count; j++) bk_set_element(array, step, indices[j], buffer[j]);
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

static const bk_vector_kernel *kernel_for(const bk_batch *b, bool is_complex) {
    return bk_current_isa()->vector[is_complex][bk_asks(b->request, BESSELK_DNU)];
}

static size_t settle_chunk(const bk_batch *b, const bk_points *points, const uint16_t *indices,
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

/* The points of one plan, by rising length of recurrence. */
typedef struct {
    int key, count;
    const uint16_t *indices;
} group;

/* A vector costs as much as this many single points. */
enum { FEWEST_IN_VECTOR = 3 };

/* How many of a group's points are worth the vector kernel. */
static int vector_share(group g) {
    if (g.key < BK_HARDWARE_TIERS * BK_TIER_KEY) return 0; /* BK_RARE */
    int left_over = g.count % BK_MOST_LANES;
    return left_over < FEWEST_IN_VECTOR ? g.count - left_over : g.count;
}

static size_t run_group(const bk_batch *b, group g, chunk *c) {
    const besselk_batch *job = &b->job;
    const bk_vector_kernel *kernel = kernel_for(b, !(g.key & BK_REAL_KEY));
    int share = vector_share(g);
    size_t not_ok = 0;
    for (int done = 0; done < share; done += CHUNK) {
        const uint16_t *indices = g.indices + done;
        bk_points points = gather_points(c, job, indices, chunk_of(share - done));
        if (!kernel->evaluate(b->request, g.key, &points, c->re, c->im))
            not_ok += settle_chunk(b, &points, indices, c);
        scatter(job->out_re, job->out_step, indices, c->re, points.count);
        scatter(job->out_im, job->out_step, indices, c->im, points.count);
    }
    for (int j = share; j < g.count; j++)
        not_ok += bk_fill_one(b->request, job, g.indices[j], bk_inputs_at(job, g.indices[j]));
    return not_ok;
}

enum { PLANS = BK_HARDWARE_KEYS / BK_KEYS_PER_PLAN };

typedef struct {
    uint16_t indices[BK_BLOCK];
    group groups[PLANS];
    int group_count;
} sorted_block;

/* Turns each key's count into the place of its first point, and lists the plans that occur. */
static void lay_out(sorted_block *out, uint32_t *counts) {
    out->group_count = 0;
    uint32_t start = 0;
    for (int key = 0; key < BK_HARDWARE_KEYS; key += BK_KEYS_PER_PLAN) {
        uint32_t *lengths = counts + key, size = 0;
        for (int j = 0; j < BK_KEYS_PER_PLAN; j++) size += lengths[j];
        if (size == 0) continue;
        out->groups[out->group_count++] = (group){key, (int)size, out->indices + start};
        for (int j = 0; j < BK_KEYS_PER_PLAN; j++) {
            start += lengths[j];
            lengths[j] = start - lengths[j];
        }
    }
}

/* A counting sort; out of line, so that its scratch space is free again when the kernels run. */
__attribute__((noinline)) static void sort_block(sorted_block *out, const bk_batch *b, int count,
                                                 chunk *c) {
    struct {
        uint16_t key, rank;
    } tickets[BK_BLOCK];
    uint32_t counts[BK_HARDWARE_KEYS] = {0};
    for (int done = 0; done < count; done += CHUNK) {
        bk_batch rest = rest_of(b, (size_t)done);
        bk_points points = gather_points(c, &rest.job, NULL, chunk_of(count - done));
        _Alignas(64) int32_t keys[CHUNK];
        if (points.y || !kernel_for(b, false)->classify(b->request, &points, keys))
            kernel_for(b, true)->classify(b->request, &points, keys);
#pragma GCC unroll 4
        for (int j = 0; j < points.count; j++) {
            tickets[done + j].key = (uint16_t)keys[j];
            tickets[done + j].rank = (uint16_t)counts[keys[j]]++;
        }
    }
    lay_out(out, counts);
#pragma GCC unroll 4
    for (int j = 0; j < count; j++)
        /* NOLINTNEXTLINE(clang-analyzer-core.*): the chunks above gave every point a ticket. */
        out->indices[counts[tickets[j].key] + tickets[j].rank] = (uint16_t)j;
}

size_t bk_run_block(const void *whole, size_t first, size_t count) {
    bk_batch b = rest_of(whole, first);
    sorted_block sorted;
    chunk c;
    sort_block(&sorted, &b, (int)count, &c);
    if (b.job.status) memset(b.job.status, BESSELK_OK, count);
    size_t not_ok = 0;
    for (int g = 0; g < sorted.group_count; g++) not_ok += run_group(&b, sorted.groups[g], &c);
    return not_ok;
}
