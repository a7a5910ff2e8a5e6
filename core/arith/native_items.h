/* One register of 32-bit integers, for the sort: all that differs between instruction sets.
 * A set of lanes is a bit for each. store_lanes packs a set at the start of a whole register. */
#ifndef BK_NATIVE_ITEMS_H
#define BK_NATIVE_ITEMS_H

#include "variant.h"

#include <stdint.h>

#if defined(__AVX512F__)

#include <immintrin.h>
enum { ITEM_LANES = 16 };
typedef uint32_t items __attribute__((vector_size(64), aligned(4), may_alias));
static const items LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

PRIMITIVE unsigned lanes_with_bit(items a, int bit) {
    return _mm512_test_epi32_mask((__m512i)a, _mm512_set1_epi32((int)(1U << bit)));
}
PRIMITIVE int lane_count(unsigned lanes) { return __builtin_popcount(lanes); }
/* Merging into `a` avoids a false dependence of the zeroing form, on some processors. */
PRIMITIVE void store_lanes(uint32_t *to, items a, unsigned lanes) {
    *(items *)to = (items)_mm512_mask_compress_epi32((__m512i)a, (__mmask16)lanes, (__m512i)a);
}
PRIMITIVE uint32_t union_of_lanes(items a) { return (uint32_t)_mm512_reduce_or_epi32((__m512i)a); }

#elif defined(__AVX2__)

#include <immintrin.h>
enum { ITEM_LANES = 8 };
typedef uint32_t items __attribute__((vector_size(32), aligned(4), may_alias));
static const items LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

/* The members of each set of lanes, a byte for each. Going down from the top lane, a member
 * pushes the higher ones up by a byte. */
#define PUSH(set, lane, higher)                                                                    \
    ((uint64_t)(higher) << 8 * ((set) >> (lane)&1) | (uint64_t)((lane) * ((set) >> (lane)&1)))
#define PUSH_4(set, lane, higher)                                                                  \
    PUSH(set, lane, PUSH(set, (lane) + 1, PUSH(set, (lane) + 2, PUSH(set, (lane) + 3, higher))))
#define SETS_1(set) PUSH_4(set, 0, PUSH_4(set, 4, 0))
#define SETS_4(set) SETS_1(set), SETS_1((set) + 1), SETS_1((set) + 2), SETS_1((set) + 3)
#define SETS_16(set) SETS_4(set), SETS_4((set) + 4), SETS_4((set) + 8), SETS_4((set) + 12)
#define SETS_64(set) SETS_16(set), SETS_16((set) + 16), SETS_16((set) + 32), SETS_16((set) + 48)
static const uint64_t MEMBERS[256] = {SETS_64(0), SETS_64(64), SETS_64(128), SETS_64(192)};

PRIMITIVE unsigned lanes_with_bit(items a, int bit) {
    return (unsigned)_mm256_movemask_ps((__m256)(a << ((items){0} + (uint32_t)(31 - bit))));
}
PRIMITIVE int lane_count(unsigned lanes) { return __builtin_popcount(lanes); }
PRIMITIVE void store_lanes(uint32_t *to, items a, unsigned lanes) {
    __m256i members = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const __m128i *)&MEMBERS[lanes]));
    *(items *)to = (items)_mm256_permutevar8x32_epi32((__m256i)a, members);
}
PRIMITIVE uint32_t union_of_lanes(items a) {
    __m128i half = _mm256_castsi256_si128((__m256i)a) | _mm256_extracti128_si256((__m256i)a, 1);
    uint64_t quarter = (uint64_t)(half[0] | half[1]);
    return (uint32_t)(quarter | quarter >> 32);
}

#else

enum { ITEM_LANES = 1 };
typedef uint32_t items;
static const items LANE_NUMBERS = 0;

PRIMITIVE unsigned lanes_with_bit(items a, int bit) { return a >> bit & 1; }
PRIMITIVE int lane_count(unsigned lanes) { return (int)lanes; }
PRIMITIVE void store_lanes(uint32_t *to, items a, unsigned lanes) {
    (void)lanes;
    *to = a;
}
PRIMITIVE uint32_t union_of_lanes(items a) { return a; }

#endif

#endif
