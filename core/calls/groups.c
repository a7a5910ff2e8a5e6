#include "groups.h"

#include "isa.h"

static int lesser(int a, int b) { return a < b ? a : b; }

/* Items of one key keep their order in the sort, so a difference tells if they lie in a row. */
static bk_chunk chunk_of(const bk_item *items, int count) {
    bool in_a_row = items[count - 1] - items[0] == (bk_item)count - 1;
    return (bk_chunk){in_a_row ? NULL : items, bk_index_of(items[0]), count};
}

static int list_all(const bk_block *block, const bk_pass *pass, bk_item *items) {
    int count = (int)block->job.count;
    for (int done = 0; done < count; done += pass->chunk) {
        bk_chunk chunk = {NULL, done, lesser(count - done, pass->chunk)};
        pass->classify(block, chunk, (int32_t *)items + done);
        bk_current_isa()->sorter->attach_indices(items + done, chunk.count, done);
    }
    return count;
}

/* Lists the pending points from *next on, with their keys, and moves *next past them. */
__attribute__((noinline)) static int list_pending(const bk_block *block, const bk_pass *pass,
                                                  bk_item *items, int capacity, size_t *next) {
    const bk_job job = block->job; /* which no store can change */
    int count = 0;
    size_t j = bk_next_pending(&job, *next);
    for (; j < job.count && count < capacity; j = bk_next_pending(&job, j + 1))
        items[count++] = (bk_item)j;
    *next = j;
    _Alignas(64) int32_t keys[BK_CHUNK];
    for (int done = 0; done < count; done += pass->chunk) {
        bk_chunk chunk = chunk_of(items + done, lesser(count - done, pass->chunk));
        pass->classify(block, chunk, keys);
        for (int k = 0; k < chunk.count; k++) items[done + k] |= (bk_item)keys[k] << BK_INDEX_BITS;
    }
    return count;
}

/* How many of the sorted items, one or more, share the plan whose first key this is. */
static int length_of_group(const bk_item *items, int count, int key) {
    bk_item beyond = (bk_item)(key + BK_KEYS_PER_PLAN) << BK_INDEX_BITS;
    if (items[count - 1] < beyond) return count;
    int last = 0;
    for (; count > 1; count -= count / 2) last += items[last + count / 2] < beyond ? count / 2 : 0;
    return last + 1;
}

static void mark(uint8_t *status, bk_chunk chunk, uint8_t value) {
    for (int j = 0; j < chunk.count; j++) status[bk_index_in(chunk, j)] = value;
}

/* Asking while nothing is finished would start threads, as for a slow value. */
static bool must_stop(const bk_block *block) {
    size_t finished = bk_next_pending(&block->job, 0);
    return block->worker && finished > 0 && bk_must_stop(block->worker, finished);
}

bool bk_run_in_groups(const bk_block *block, const bk_pass *pass, bool only_pending, bk_item *room,
                      int capacity) {
    for (size_t next = 0; next < block->job.count;) {
        int count = only_pending ? list_pending(block, pass, room, capacity, &next)
                                 : (int)(next = (size_t)list_all(block, pass, room));
        if (count > 1) bk_current_isa()->sorter->sort(room, count);
        for (int done = 0; done < count;) {
            int key = (int)(room[done] >> BK_INDEX_BITS) & -BK_KEYS_PER_PLAN;
            bk_chunk chunk = chunk_of(
                room + done, length_of_group(room + done, lesser(count - done, pass->chunk), key));
            done += chunk.count;
            if (key == BK_DECLINED_KEY) {
                if (!only_pending) mark(block->job.status, chunk, BK_PENDING);
                continue;
            }
            if (pass->is_slow && must_stop(block)) return false;
            if (only_pending) mark(block->job.status, chunk, BESSELK_OK);
            pass->run(block, key, chunk);
        }
    }
    return true;
}
