/* The first pass over a block: the points that have a short path. */
#include "block.h"
#include "strided.h"
#include "value.h"

_Static_assert((int)BK_CHUNK <= (int)BK_SHORT_CHUNK, "a chunk fits the stream");

/* A stream of a few points costs as much as this many single ones. */
enum { FEWEST_IN_STREAM = 6 };

/* NOLINTNEXTLINE(readability-non-const-parameter): it is a bk_single_call. */
static besselk_status decline(double nu, double x, double y, unsigned options, besselk_complex *out,
                              besselk_function function) {
    (void)nu, (void)x, (void)y, (void)options, (void)out, (void)function;
    return BESSELK_INVALID;
}

static void run_one(const bk_batch *b, size_t j) {
    bk_inputs in = bk_inputs_at(&b->job, j);
    besselk_complex f;
    if (bk_may_be_short(b->request.function, in.nu, in.y) &&
        bk_current_isa()->short_scalar->value[b->request.function](
            in.nu, in.x, in.y, b->request.options, &f, decline) == BESSELK_OK)
        bk_set_result(&b->job, j, (bk_pair){__real__ f, __imag__ f});
    else
        b->job.status[j] = BK_PENDING;
}

static void stream_in_place(const bk_batch *b, bool one_order, bk_chunk chunk) {
    bk_job part = bk_part_of(&b->job, sizeof(double), (size_t)chunk.first, (size_t)chunk.count);
    uint16_t declined[BK_CHUNK];
    int count = bk_short_stream(b->request, part.nu, one_order, chunk.count, part.re, part.out_re,
                                part.out_im, declined);
    for (int d = 0; d < count; d++) part.status[declined[d]] = BK_PENDING;
}

/* A real value takes the sign of its zero imaginary part from the argument's. */
__attribute__((noinline)) static void stream_by_copies(const bk_batch *b, bool one_order,
                                                       bk_chunk chunk) {
    bk_buffers room;
    uint16_t declined[BK_CHUNK];
    bk_points points = bk_gather(&b->job, chunk, &room);
    int count = bk_short_stream(b->request, points.nu, one_order, chunk.count, points.x, room.re,
                                room.im, declined);
    if (points.y && b->request.function < BESSELK_H1)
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

/* Points on the real axis: of one order that has a short path, or of any for a mixed stream. */
static void run_stream(const bk_batch *b, bool one_order, const bk_item *items, int count) {
    const bk_job *job = &b->job;
    bool is_dense =
        !job->im && job->z_step == 1 && job->out_step == 1 && (one_order || job->nu_step == 1);
    for (int done = 0; done < count; done += BK_CHUNK) {
        bk_chunk chunk = bk_chunk_at(items, done, count);
        if (chunk.count < FEWEST_IN_STREAM)
            for (int j = 0; j < chunk.count; j++) run_one(b, bk_index_in(chunk, j));
        else if (!chunk.items && is_dense)
            stream_in_place(b, one_order, chunk);
        else
            stream_by_copies(b, one_order, chunk);
    }
}

/* Each whole or half-integer order counts as a plan, and all the others as one more. */
enum { NO_KEY = 0, MIXED_KEY = BK_KEYS_PER_PLAN };

static int key_of(bk_request request, bk_inputs in) {
    if (!bk_may_be_short(request.function, in.nu, in.y) || !bk_has_short_path(request, in.nu))
        return NO_KEY;
    int twice = (int)(2 * in.nu);
    return twice == 2 * in.nu ? (twice + BK_SHORT_REACH + 2) * BK_KEYS_PER_PLAN : MIXED_KEY;
}

/* Of the points that a mixed stream declined, those whose orders it leaves to others. */
static int tickets_of_pending(const bk_batch *b, bk_item *items) {
    int count = 0;
    for (size_t j = bk_next_pending(&b->job, 0); j < b->job.count;
         j = bk_next_pending(&b->job, j + 1)) {
        int key = key_of(b->request, bk_inputs_at(&b->job, j));
        items[count] = bk_item_for(key, j);
        count += key > MIXED_KEY;
    }
    return count;
}

static int tickets_of_all(const bk_batch *b, bk_item *items) {
    const bk_batch own = *b; /* which no store can change */
    int count = 0;
    for (size_t j = 0; j < own.job.count; j++) {
        int key = key_of(own.request, bk_inputs_at(&own.job, j));
        items[count] = bk_item_for(key, j);
        count += key != NO_KEY;
    }
    return count;
}

__attribute__((noinline)) static bool run_by_orders(const bk_batch *b, bool only_pending) {
    _Alignas(64) bk_item items[BK_BLOCK + BK_ITEM_MARGIN];
    int count = (only_pending ? tickets_of_pending : tickets_of_all)(b, items);
    if (count == 0) return only_pending;
    uint8_t *status = b->job.status;
    if (!only_pending) memset(status, BK_PENDING, b->job.count);
    for (int j = 0; j < count; j++) status[bk_index_of(items[j])] = BESSELK_OK;
    bk_sort_tickets(items, count);
    for (int done = 0; done < count;) {
        bk_group g = bk_first_group(items + done, count - done);
        run_stream(b, g.key != MIXED_KEY || b->job.nu_step == 0, g.items, g.count);
        done += g.count;
    }
    return true;
}

static bool holds_zero(const double *array, ptrdiff_t step, size_t count) {
    typedef double pair __attribute__((vector_size(16), aligned(1), may_alias));
    int64_t __attribute__((vector_size(16))) zeros = {0};
    size_t j = 0, in_pairs = step == 1 ? count / 2 * 2 : 0;
#pragma GCC unroll 8
    for (; j < in_pairs; j += 2) zeros -= *(const pair *)(array + j) == 0;
    for (; j < count; j++)
        if (bk_element(array, step, j) == 0) return true;
    return zeros[0] | zeros[1];
}

/* Most blocks fail on one array alone. */
static bool may_hold_short_point(const bk_batch *b) {
    const bk_job *job = &b->job;
    if (job->im) return holds_zero(job->im, job->z_step, job->count);
    if (bk_serves_any_order(b->request)) {
        for (size_t j = 0; j < job->count; j++)
            if (fabs(bk_element(job->nu, job->nu_step, j)) <= BK_SHORT_REACH / 2.0) return true;
    } else {
#pragma GCC unroll 8
        for (size_t j = 0; j < job->count; j++)
            if (bk_may_be_short(BESSELK_J, bk_element(job->nu, job->nu_step, j), 0)) return true;
    }
    return false;
}

/* A guess from a few points. It changes no bit, but spares the sort where it is right. */
static bool is_mostly_for_mixed_stream(const bk_batch *b) {
    enum { SAMPLE = 16 };
    int found = 0;
    for (size_t j = 0; j < SAMPLE; j++)
        found += key_of(b->request, bk_inputs_at(&b->job, j * b->job.count / SAMPLE)) == MIXED_KEY;
    return 2 * found > SAMPLE;
}

bool bk_short_pass(const bk_batch *block) {
    const bk_job *job = &block->job;
    bool one_order = job->nu_step == 0;
    if (one_order && !bk_has_short_path(block->request, bk_element(job->nu, 0, 0))) return false;
    if (one_order && !job->im) {
        run_stream(block, true, NULL, (int)job->count);
        return true;
    }
    if (!may_hold_short_point(block)) return false;
    if (bk_is_worth_sorting(job, job->count)) {
        bool streamed = !job->im && is_mostly_for_mixed_stream(block);
        if (streamed) run_stream(block, false, NULL, (int)job->count);
        return run_by_orders(block, streamed);
    }
    for (size_t j = 0; j < job->count; j++) run_one(block, j);
    return true;
}
