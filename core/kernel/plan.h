/* Plans, as numbers that each lane can hold. A stage numbers a method and one of its tiers, and
 * kernels.h says how a key adds the rest of the plan. */
#ifndef BK_PLAN_H
#define BK_PLAN_H

#include "../arith/constants.h"
#include "../arith/number.h"
#include "kernels.h"

#define TIER_COUNT (BK_QUAD_WORD ? BK_QUAD_TIERS : BK_HARDWARE_TIERS)

_Static_assert(COUNT_OF(SERIES_TIERS) <= TIER_COUNT && COUNT_OF(MIDDLE_TIERS) <= TIER_COUNT &&
                   COUNT_OF(LARGE_Z_TIERS) <= TIER_COUNT && COUNT_OF(DEBYE_TIERS) <= TIER_COUNT,
               "a key has room for every tier");

#define ONLY_STAGE(method) ((method)*TIER_COUNT)

/* A stage for each lane. One point keeps it as an integer, and counts its tiers without a branch.
 * WHERE gives one stage inside a region and another outside it, and works out each only if it may
 * be needed. NOLINTBEGIN(bugprone-macro-parentheses) */
#if BK_VECTOR

typedef real stage;
#define AS_STAGE(a) PROMOTED(a)
#define NEXT_TIER(count, reached, next) choose(reached, next, count)
#define WHERE(region, inside, outside) WHERE_NAMED(region, inside, outside, FRESH, FRESH)
#define WHERE_NAMED(region, inside, outside, lanes, rest)                                          \
    __extension__({                                                                                \
        mask lanes = (region);                                                                     \
        real rest = BK_TRIPLE && all(lanes) ? constant(0) : PROMOTED(outside);                     \
        any(lanes) ? choose(lanes, inside, rest) : rest;                                           \
    })
INLINE mask is_asymptotic(stage s) { return less(ONLY_STAGE(BK_LARGE_Z) - 1, s); }

#else

typedef int stage;
#define AS_STAGE(a) (a)
#define NEXT_TIER(count, reached, next) ((count) + any(reached))
#define WHERE(region, inside, outside) (any(region) ? (inside) : (outside))
INLINE mask is_asymptotic(stage s) { return everywhere_if(s >= ONLY_STAGE(BK_LARGE_Z)); }

#endif

/* The last of the tiers whose `border` satisfies `reached`, as all before it do. */
#define STAGE(method, tiers, reached)                                                              \
    __extension__({                                                                                \
        stage count = AS_STAGE(ONLY_STAGE(method));                                                \
        UNROLLED                                                                                   \
        for (int t = 1; t < COUNT_OF(tiers); t++) {                                                \
            double border = tiers[t].border;                                                       \
            count = NEXT_TIER(count, reached, ONLY_STAGE(method) + t);                             \
        }                                                                                          \
        count;                                                                                     \
    })
/* NOLINTEND(bugprone-macro-parentheses) */

INLINE bk_plan plan_of_stage(unsigned s, bool needs_k, bool needs_i, bool imaginary) {
    static const tier *const TIERS[BK_METHODS] = {
        [BK_ASCENDING] = SERIES_TIERS, [BK_TEMME] = SERIES_TIERS,
        [BK_SEEDED] = MIDDLE_TIERS,    [BK_LARGE_Z] = LARGE_Z_TIERS,
        [BK_DEBYE] = DEBYE_TIERS,      [BK_DEBYE_OSCILLATORY] = DEBYE_TIERS,
    };
    const tier *tiers = TIERS[s / TIER_COUNT];
    return (bk_plan){s / TIER_COUNT, tiers ? tiers[s % TIER_COUNT].terms : 0, needs_k, needs_i,
                     imaginary};
}

INLINE bk_plan plan_of(int key) {
    return plan_of_stage((unsigned)key / BK_TIER_KEY, key & BK_K_KEY, key & BK_I_KEY,
                         key & BK_IMAGINARY_KEY);
}

#endif
