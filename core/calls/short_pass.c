/* The first pass over a block: the points that have a short path. */
#include "passes.h"

#include "strided.h"

#include <math.h>

_Static_assert((int)BK_CHUNK <= (int)BK_SHORT_CHUNK, "a chunk fits the stream");

/* A stream of a few points costs as much as this many single ones. */
enum { FEWEST_IN_STREAM = 6 };

static void run_one(const bk_block *b, size_t j) {
    bk_inputs in = bk_inputs_at(&b->job, j);
    besselk_complex f;
    if (bk_may_be_short(b->request.function, in.nu, in.y) &&
        bk_current_isa()->short_scalar->try_value(b->request, in.nu, in.x, in.y, &f))
        bk_set_result(&b->job, j, (bk_pair){__real__ f, __imag__ f});
    else
        b->job.status[j] = BK_PENDING;
}

static void stream_in_place(const bk_block *b, bool one_order, bk_chunk chunk) {
    bk_job part = bk_part_of(&b->job, sizeof(double), (size_t)chunk.first, (size_t)chunk.count);
    uint16_t declined[BK_CHUNK];
    int count = bk_current_isa()->short_vector(b->request, part.nu, one_order, chunk.count, part.re,
                                               part.out_re, part.out_im, declined);
    for (int d = 0; d < count; d++) part.status[declined[d]] = BK_PENDING;
}

/* A real value takes the sign of its zero imaginary part from the argument's. */
__attribute__((noinline)) static void stream_by_copies(const bk_block *b, bool one_order,
                                                       bk_chunk chunk) {
    bk_buffers room;
    uint16_t declined[BK_CHUNK];
    bk_points points = bk_gather(&b->job, chunk, &room);
    int count = bk_current_isa()->short_vector(b->request, points.nu, one_order, chunk.count,
                                               points.x, room.re, room.im, declined);
    if (points.y && !bk_is_hankel(b->request))
        memcpy(room.im, points.y, (size_t)chunk.count * sizeof(double));
    if (count == 0) {
        bk_scatter(&b->job, chunk, &room);
        return;
    }
    for (int d = 0; d < count; d++) b->job.status[bk_index_in(chunk, declined[d])] = BK_PENDING;
    for (int j = 0; j < chunk.count; j++)
        if (b->job.status[bk_index_in(chunk, j)] != BK_PENDING)
            bk_set_result(&b->job, bk_index_in(chunk, j), (bk_pair){room.re[j], room.im[j]});
}

/* Each whole or half-integer order counts as a plan, and all the others as one more. */
enum { MIXED_KEY = BK_KEYS_PER_PLAN };

static int key_of(bk_request request, bk_inputs in) {
    if (!bk_may_be_short(request.function, in.nu, in.y) || !bk_has_short_path(request, in.nu))
        return BK_DECLINED_KEY;
    int twice = (int)(2 * in.nu);
    return twice == 2 * in.nu ? (twice + BK_SHORT_REACH + 2) * BK_KEYS_PER_PLAN : MIXED_KEY;
}

static void classify(const bk_block *given, bk_chunk chunk, int32_t *keys) {
    const bk_block b = *given; /* which no store can change */
    for (int j = 0; j < chunk.count; j++)
        keys[j] = key_of(b.request, bk_inputs_at(&b.job, bk_index_in(chunk, j)));
}

/* Points on the real axis: of one order that has a short path, or of any under MIXED_KEY. */
static void run(const bk_block *b, int key, bk_chunk chunk) {
    const bk_job *job = &b->job;
    bool one_order = key != MIXED_KEY || job->nu_stride == 0;
    bool is_dense = !job->im && job->z_stride == 1 && job->out_stride == 1 &&
                    (one_order || job->nu_stride == 1);
    if (chunk.count < FEWEST_IN_STREAM)
        for (int j = 0; j < chunk.count; j++) run_one(b, bk_index_in(chunk, j));
    else if (!chunk.items && is_dense)
        stream_in_place(b, one_order, chunk);
    else
        stream_by_copies(b, one_order, chunk);
}

static void run_unsorted(const bk_block *b) {
    for (int done = 0, count = (int)b->job.count; done < count; done += BK_CHUNK)
        run(b, MIXED_KEY,
            (bk_chunk){NULL, done, count - done < BK_CHUNK ? count - done : BK_CHUNK});
}

__attribute__((noinline)) static void run_by_orders(const bk_block *b, bool only_pending) {
    static const bk_pass PASS = {BK_CHUNK, false, classify, run};
    _Alignas(64) bk_item room[BK_BLOCK + BK_ITEM_MARGIN];
    bk_run_in_groups(b, &PASS, only_pending, room, BK_BLOCK);
}

static bool holds_zero(const double *array, ptrdiff_t stride, size_t count) {
    typedef double pair __attribute__((vector_size(16), aligned(1), may_alias));
    int64_t __attribute__((vector_size(16))) zeros = {0};
    size_t j = 0, in_pairs = stride == 1 ? count / 2 * 2 : 0;
#pragma GCC unroll 8
    for (; j < in_pairs; j += 2) zeros -= *(const pair *)(array + j) == 0;
    for (; j < count; j++)
        if (bk_element(array, stride, j) == 0) return true;
    return zeros[0] | zeros[1];
}

/* A quick screen, which reads a single array and rules out most blocks. */
static bool may_hold_short_point(const bk_block *b) {
    const bk_job *job = &b->job;
    if (job->im) return holds_zero(job->im, job->z_stride, job->count);
    if (bk_serves_any_order(b->request)) {
        for (size_t j = 0; j < job->count; j++)
            if (fabs(bk_element(job->nu, job->nu_stride, j)) <= BK_SHORT_REACH / 2.0) return true;
    } else {
#pragma GCC unroll 8
        for (size_t j = 0; j < job->count; j++)
            if (bk_may_be_short(BESSELK_J, bk_element(job->nu, job->nu_stride, j), 0)) return true;
    }
    return false;
}

/* A guess from a few points. It changes no bit, but spares the sort where it is right. */
static bool is_mostly_for_mixed_stream(const bk_block *b) {
    enum { SAMPLE = 16 };
    int found = 0;
    for (size_t j = 0; j < SAMPLE; j++)
        found += key_of(b->request, bk_inputs_at(&b->job, j * b->job.count / SAMPLE)) == MIXED_KEY;
    return 2 * found > SAMPLE;
}

bool bk_short_pass(const bk_block *block) {
    const bk_job *job = &block->job;
    bool one_order = job->nu_stride == 0;
    if (!bk_is_cylinder_function(block->request.function)) return false;
    if (one_order && !bk_has_short_path(block->request, bk_element(job->nu, 0, 0))) return false;
    if (one_order && !job->im) {
        run_unsorted(block);
        return true;
    }
    if (!may_hold_short_point(block)) return false;
    if (bk_is_worth_sorting(job)) {
        bool streamed = !job->im && is_mostly_for_mixed_stream(block);
        if (streamed) run_unsorted(block);
        run_by_orders(block, streamed);
        return true;
    }
    for (size_t j = 0; j < job->count; j++) run_one(block, j);
    return true;
}
