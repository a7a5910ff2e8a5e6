/* Brings together the points of a block that share a plan. */
#ifndef BK_SORT_H
#define BK_SORT_H

#include "isa.h"

static inline bk_item bk_item_for(int key, size_t index) {
    return (bk_item)key << BK_INDEX_BITS | (bk_item)index;
}
static inline uint16_t bk_index_of(bk_item item) { return (uint16_t)item; }

/* Turns keys into the tickets of the points first, first + 1, ... */
static inline void bk_issue_tickets(bk_item *keys, int count, int first) {
    bk_current_isa()->sorter->issue(keys, count, first);
}

/* By plan, and within a long plan by key; otherwise they keep their order. At most BK_BLOCK, in
 * an array with a margin of BK_TICKET_MARGIN. It needs as much stack again. */
static inline void bk_sort_tickets(bk_item *items, int count) {
    bk_current_isa()->sorter->sort(items, count);
}

/* Points of one plan; the key is that plan's first. */
typedef struct {
    int key, count;
    const bk_item *items;
} bk_group;

/* Of one or more sorted tickets. */
static inline bk_group bk_first_group(const bk_item *items, int count) {
    int key = (int)(items[0] >> BK_INDEX_BITS) & -BK_KEYS_PER_PLAN, last = 0;
    bk_item greatest = bk_item_for(key + BK_KEYS_PER_PLAN - 1, UINT16_MAX);
    for (; count > 1; count -= count / 2)
        last += items[last + count / 2] <= greatest ? count / 2 : 0;
    return (bk_group){key, last + 1, items};
}

#endif
