/* Brings together the points of a block that share a plan. */
#ifndef BK_SORT_H
#define BK_SORT_H

#include "isa.h"

static inline bk_ticket bk_ticket_for(int key, size_t index) {
    return (bk_ticket)key << BK_INDEX_BITS | (bk_ticket)index;
}
static inline uint16_t bk_index_of(bk_ticket ticket) { return (uint16_t)ticket; }

/* Turns keys into the tickets of the points first, first + 1, ... */
static inline void bk_issue_tickets(bk_ticket *keys, int count, int first) {
    bk_current_isa()->sorter->issue(keys, count, first);
}

/* By plan, and within a long plan by key; otherwise they keep their order. At most BK_BLOCK, in
 * an array with a margin of BK_TICKET_MARGIN. It needs as much stack again. */
static inline void bk_sort_tickets(bk_ticket *tickets, int count) {
    bk_current_isa()->sorter->sort(tickets, count);
}

/* Points of one plan; the key is that plan's first. */
typedef struct {
    int key, count;
    const bk_ticket *tickets;
} bk_group;

/* Of one or more sorted tickets. */
static inline bk_group bk_first_group(const bk_ticket *tickets, int count) {
    int key = (int)(tickets[0] >> BK_INDEX_BITS) & -BK_KEYS_PER_PLAN, last = 0;
    bk_ticket greatest = bk_ticket_for(key + BK_KEYS_PER_PLAN - 1, UINT16_MAX);
    for (; count > 1; count -= count / 2)
        last += tickets[last + count / 2] <= greatest ? count / 2 : 0;
    return (bk_group){key, last + 1, tickets};
}

#endif
