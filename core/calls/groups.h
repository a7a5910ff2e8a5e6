/* The one loop that sorts the points of a block by plan, and hands each group to a pass. */
#ifndef BK_GROUPS_H
#define BK_GROUPS_H

#include "block.h"
#include "sorter.h"

/* The most points in one call of a pass. */
enum { BK_CHUNK = 512 };

/* Some points of a block: those of the items, or without items those from `first` on. */
typedef struct {
    const bk_item *items;
    int first, count;
} bk_chunk;

static inline size_t bk_index_in(bk_chunk chunk, int j) {
    return (size_t)(chunk.items ? bk_index_of(chunk.items[j]) : chunk.first + j);
}

/* The key of a point that a pass declines at sight. */
enum { BK_DECLINED_KEY = 0 };

typedef struct {
    int chunk;    /* the most points in one call of these two */
    bool is_slow; /* so the worker is asked between calls whether to stop */
    /* `keys` has room for whole vectors. */
    void (*classify)(const bk_block *block, bk_chunk chunk, int32_t *keys);
    /* The points share a plan, and their statuses are BESSELK_OK. It marks those that it declines.
     */
    void (*run)(const bk_block *block, int key, bk_chunk chunk);
} bk_pass;

/* `room` holds `capacity` items and BK_ITEM_MARGIN more, and so many points are sorted together.
 * Returns false if the worker was told to stop. */
bool bk_run_in_groups(const bk_block *block, const bk_pass *pass, bool only_pending, bk_item *room,
                      int capacity);

/* Sorting pays once the plans have several points each; one order leaves few plans. */
static inline bool bk_is_worth_sorting(const bk_job *job) {
    return job->count >= (job->nu_stride ? 32 : 16);
}

#endif
