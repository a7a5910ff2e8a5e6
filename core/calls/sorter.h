/* The sort of a block's points: sorter.c, compiled once for each instruction set. */
#ifndef BK_SORTER_H
#define BK_SORTER_H

#include <stdint.h>

/* A point's key in the upper bits, and its index within the block in the lower. */
typedef uint32_t bk_item;
enum { BK_INDEX_BITS = 14 };

static inline int bk_index_of(bk_item item) { return (int)(item & ((1U << BK_INDEX_BITS) - 1)); }

/* An array of items has room for this many more than it holds. */
enum { BK_ITEM_MARGIN = 16 };

typedef struct {
    /* Turns keys into the items of the points first, first + 1, ... */
    void (*attach_indices)(bk_item *keys, int count, int first);
    /* By plan, and within a long plan by key; otherwise they keep their order. At most BK_BLOCK,
     * for which it needs as much stack again. */
    void (*sort)(bk_item *all, int count);
} bk_sorter;

extern const bk_sorter bk_sorter_generic, bk_sorter_avx2, bk_sorter_avx512;

#endif
