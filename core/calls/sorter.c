/* A radix sort from the top, on only those bits in which the keys differ. A pass splits a whole
 * register at once, and needs no table of the keys. */
#include "sorter.h"

#include "../arith/native_items.h"
#include "../kernel/kernels.h"
#include "block.h"

PRIMITIVE items load(const bk_item *from) { return *(const items *)from; }
PRIMITIVE void store(bk_item *to, items a) { *(items *)to = a; }

static void attach_indices(bk_item *keys, int count, int first) {
    for (int j = 0; j < count; j += ITEM_LANES)
        store(keys + j, load(keys + j) << BK_INDEX_BITS | (LANE_NUMBERS + (uint32_t)(first + j)));
}

/* The bits in which the keys differ. */
PRIMITIVE uint32_t differences(const bk_item *all, int count) {
    items differing = {0};
    int j = 0;
#pragma GCC unroll 2
    for (; j + ITEM_LANES <= count; j += ITEM_LANES) differing |= load(all + j) ^ all[0];
    if (j < count) {
        items is_left = -((LANE_NUMBERS - (uint32_t)(count - j)) >> 31);
        differing |= (load(all + j) ^ all[0]) & is_left;
    }
    return union_of_lanes(differing) >> BK_INDEX_BITS;
}

typedef struct {
    bk_item *without, *with; /* where the next of each kind goes */
} ends;

PRIMITIVE ends split_register(ends to, items a, unsigned valid, int bit) {
    unsigned with = lanes_with_bit(a, bit) & valid, without = with ^ valid;
    store_lanes(to.without, a, without);
    store_lanes(to.with, a, with);
    return (ends){to.without + lane_count(without), to.with + lane_count(with)};
}

/* Puts the items without the bit first, and counts them. Both kinds keep their order. */
PRIMITIVE int split(bk_item *all, int count, int bit, bk_item *scratch) {
    items beyond = load(all + count);
    ends to = {all, scratch};
    int j = 0;
#pragma GCC unroll 2
    for (; j + ITEM_LANES <= count; j += ITEM_LANES)
        to = split_register(to, load(all + j), (1U << ITEM_LANES) - 1, bit);
    if (j < count) to = split_register(to, load(all + j), (1U << (count - j)) - 1, bit);
    memcpy(to.without, scratch, (size_t)(to.with - scratch) * sizeof *scratch);
    store(all + count, beyond);
    return (int)(to.without - all);
}

/* Within a plan, the order matters only if its points fill more than one vector. */
static void sort(bk_item *all, int count) {
    _Alignas(64) bk_item scratch[BK_BLOCK + BK_ITEM_MARGIN];
    int ends_to_come[32 - BK_INDEX_BITS + 1] = {count}, depth = 0;
    store(all + count, LANE_NUMBERS); /* so that the margin is never read before it is written */
    for (int start = 0; depth >= 0;) {
        int length = ends_to_come[depth] - start;
        uint32_t differing = length > 1 ? differences(all + start, length) : 0;
        if (differing < (length > BK_MOST_LANES ? 1 : BK_KEYS_PER_PLAN)) {
            start = ends_to_come[depth--];
        } else {
            int highest = BK_INDEX_BITS + 31 - __builtin_clz(differing);
            ends_to_come[++depth] = start + split(all + start, length, highest, scratch);
        }
    }
}

const bk_sorter BK_NAME = {attach_indices, sort};
