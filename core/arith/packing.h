/* Moving the chosen lanes of a register to its front, in their order, and back again. */
#ifndef BK_PACKING_H
#define BK_PACKING_H

#include "native.h"

#if NATIVE_LANES == 8

PRIMITIVE size_t native_count(native_mask m) { return (size_t)__builtin_popcount(m); }

/* Merging into `a` avoids the zeroing forms, whose false dependence stalls some processors. */
PRIMITIVE native native_packed(native_mask m, native a) { return _mm512_mask_compress_pd(a, m, a); }
PRIMITIVE native native_unpacked(native_mask m, native a) { return _mm512_mask_expand_pd(a, m, a); }

#elif NATIVE_LANES == 4

PRIMITIVE size_t native_count(native_mask m) {
    return (size_t)__builtin_popcount((unsigned)_mm256_movemask_pd((native)m));
}

/* For each mask, the lane from which each lane is taken; AVX2 moves a lane as two halves. */
#define LANE(j) (2 * (j)), (2 * (j) + 1)
#define FROM(a, b, c, d)                                                                           \
    { LANE(a), LANE(b), LANE(c), LANE(d) }
typedef int32_t lane_sources[16][8] __attribute__((aligned(32)));

PRIMITIVE native native_shuffled(const lane_sources sources, native_mask m, native a) {
    __m256i halves = _mm256_load_si256((const __m256i *)sources[_mm256_movemask_pd((native)m)]);
    return (native)_mm256_permutevar8x32_ps((__m256)a, halves);
}

PRIMITIVE native native_packed(native_mask m, native a) {
    static const lane_sources SOURCES = {
        FROM(0, 0, 0, 0), FROM(0, 0, 0, 0), FROM(1, 0, 0, 0), FROM(0, 1, 0, 0),
        FROM(2, 0, 0, 0), FROM(0, 2, 0, 0), FROM(1, 2, 0, 0), FROM(0, 1, 2, 0),
        FROM(3, 0, 0, 0), FROM(0, 3, 0, 0), FROM(1, 3, 0, 0), FROM(0, 1, 3, 0),
        FROM(2, 3, 0, 0), FROM(0, 2, 3, 0), FROM(1, 2, 3, 0), FROM(0, 1, 2, 3),
    };
    return native_shuffled(SOURCES, m, a);
}

PRIMITIVE native native_unpacked(native_mask m, native a) {
    static const lane_sources SOURCES = {
        FROM(0, 0, 0, 0), FROM(0, 0, 0, 0), FROM(0, 0, 0, 0), FROM(0, 1, 0, 0),
        FROM(0, 0, 0, 0), FROM(0, 0, 1, 0), FROM(0, 0, 1, 0), FROM(0, 1, 2, 0),
        FROM(0, 0, 0, 0), FROM(0, 0, 0, 1), FROM(0, 0, 0, 1), FROM(0, 1, 0, 2),
        FROM(0, 0, 0, 1), FROM(0, 0, 1, 2), FROM(0, 0, 1, 2), FROM(0, 1, 2, 3),
    };
    return native_shuffled(SOURCES, m, a);
}

#else

PRIMITIVE size_t native_count(native_mask m) { return (size_t)((m[0] & 1) + (m[1] & 1)); }

PRIMITIVE native native_packed(native_mask m, native a) {
    return native_choose(m, a, (native){a[1], a[1]});
}

PRIMITIVE native native_unpacked(native_mask m, native a) {
    return native_choose((native_mask){m[0], m[0]}, a, (native){a[0], a[0]});
}

#endif

#endif
