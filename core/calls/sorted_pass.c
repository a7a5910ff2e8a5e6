/* The second pass over a block: classify the points, sort them by key, and run each plan's points
 * together. */
#include "block.h"

#include "strided.h"
#include "value.h"

/* Keeps a result of the hardware kernels if it stands. */
static inline void accept(const bk_batch *b, size_t j, bk_pair f) {
    if (!bk_is_ordinary(f)) {
        bk_inputs in = bk_inputs_at(&b->job, j);
        besselk_status status;
        if (!bk_result_stands(b->request, f, &status)) {
            b->job.status[j] = BK_PENDING;
            return;
        }
        b->job.status[j] = (uint8_t)bk_settle(b->request, in.nu, in.x, in.y, &f);
    }
    bk_set_result(&b->job, j, f);
}

static void run_one(const bk_batch *b, size_t j) {
    bk_inputs in = bk_inputs_at(&b->job, j);
    accept(
        b, j,
        bk_scalar_kernel_for(b->request, in.nu, in.x, in.y)->value(b->request, in.nu, in.x, in.y));
}

static const bk_vector_kernel *kernel_for(const bk_batch *b, bool is_complex) {
    return bk_current_isa()->vector[is_complex][bk_asks(b->request, BESSELK_DNU)];
}

static void classify(const bk_batch *b, bk_chunk chunk, bk_buffers *room, bk_item *keys) {
    bk_points points = bk_gather(&b->job, chunk, room);
    if (points.y || !kernel_for(b, false)->classify(b->request, &points, (int32_t *)keys))
        kernel_for(b, true)->classify(b->request, &points, (int32_t *)keys);
}

/* The steps are out of line, so that each can have the stack of the one before. */
#define STEP __attribute__((noinline)) static

STEP void issue_to_all(const bk_batch *b, bk_item *items, int count) {
    bk_buffers room;
    for (int done = 0; done < count; done += BK_CHUNK) {
        bk_chunk chunk = bk_chunk_at(NULL, done, count);
        classify(b, chunk, &room, items + done);
        bk_issue_tickets(items + done, chunk.count, done);
    }
}

/* These tickets hold only their indices so far. */
STEP void fill_in_keys(const bk_batch *b, bk_item *items, int count) {
    bk_buffers room;
    _Alignas(64) bk_item keys[BK_CHUNK];
    for (int done = 0; done < count; done += BK_CHUNK) {
        bk_chunk chunk = bk_chunk_at(items, done, count);
        classify(b, chunk, &room, keys);
        for (int j = 0; j < chunk.count; j++) items[done + j] |= keys[j] << BK_INDEX_BITS;
    }
}

/* A vector costs as much as this many single points. */
enum { FEWEST_IN_VECTOR = 3 };

static void run_group(const bk_batch *b, bk_group g, bk_buffers *room) {
    if (g.key < BK_HARDWARE_TIERS * BK_TIER_KEY) { /* BK_RARE */
        uint8_t *status = b->job.status;
        for (int j = 0; j < g.count; j++) status[bk_index_of(g.items[j])] = BK_PENDING;
        return;
    }
    const bk_vector_kernel *kernel = kernel_for(b, !(g.key & BK_REAL_KEY));
    int left_over = g.count % BK_MOST_LANES;
    int in_vectors = left_over < FEWEST_IN_VECTOR ? g.count - left_over : g.count;
    for (int done = 0; done < in_vectors; done += BK_CHUNK) {
        bk_chunk chunk = bk_chunk_at(g.items, done, in_vectors);
        bk_points points = bk_gather(&b->job, chunk, room);
        if (kernel->evaluate(b->request, g.key, &points, room->re, room->im))
            bk_scatter(&b->job, chunk, room);
        else
            for (int j = 0; j < chunk.count; j++)
                accept(b, bk_index_in(chunk, j), (bk_pair){room->re[j], room->im[j]});
    }
    for (int j = in_vectors; j < g.count; j++) run_one(b, bk_index_of(g.items[j]));
}

STEP void run_groups(const bk_batch *b, const bk_item *items, int count) {
    bk_buffers room;
    for (int done = 0; done < count;) {
        bk_group g = bk_first_group(items + done, count - done);
        run_group(b, g, &room);
        done += g.count;
    }
}

/* Lists the pending values, and takes their marks off. */
static int take_pending(const bk_job *given, bk_item *items) {
    const bk_job job = *given; /* which no store can change */
    int count = 0;
    for (size_t j = bk_next_pending(&job, 0); j < job.count; j = bk_next_pending(&job, j + 1)) {
        job.status[j] = BESSELK_OK;
        items[count++] = bk_item_for(0, j);
    }
    return count;
}

void bk_sorted_pass(const bk_batch *block, bool only_pending) {
    _Alignas(64) bk_item items[BK_BLOCK + BK_ITEM_MARGIN];
    int count = only_pending ? take_pending(&block->job, items) : (int)block->job.count;
    if (!bk_is_worth_sorting(&block->job, (size_t)count)) {
        for (int j = 0; j < count; j++) run_one(block, only_pending ? items[j] : (size_t)j);
        return;
    }
    (only_pending ? fill_in_keys : issue_to_all)(block, items, count);
    bk_sort_tickets(items, count);
    run_groups(block, items, count);
}
