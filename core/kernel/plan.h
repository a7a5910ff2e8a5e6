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

/* The last of the tiers whose `border` satisfies `reached`, as all before it do. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define STAGE(method, tiers, reached)                                                              \
    __extension__({                                                                                \
        stage_count count = FIRST_TIER(method);                                                    \
        UNROLLED                                                                                   \
        for (int t = 1; t < COUNT_OF(tiers); t++) {                                                \
            double border = tiers[t].border;                                                       \
            count = NEXT_TIER(count, reached, ONLY_STAGE(method) + t);                             \
        }                                                                                          \
        PROMOTED(count);                                                                           \
    })
/* NOLINTEND(bugprone-macro-parentheses) */

/* One point counts its tiers without a branch. */
#if BK_VECTOR
typedef real stage_count;
#define FIRST_TIER(method) constant(ONLY_STAGE(method))
#define NEXT_TIER(count, reached, next) choose(reached, next, count)
#else
typedef int stage_count;
#define FIRST_TIER(method) ONLY_STAGE(method)
#define NEXT_TIER(count, reached, next) ((count) + any(reached))
#endif

INLINE mask is_asymptotic(real stage) { return less(ONLY_STAGE(BK_LARGE_Z) - 1, stage); }

/* One stage inside a region, and another outside it; each is worked out only if it may be needed.
 */
#if BK_VECTOR
#define WHERE(region, inside, outside) WHERE_NAMED(region, inside, outside, FRESH, FRESH)
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define WHERE_NAMED(region, inside, outside, lanes, rest)                                          \
    __extension__({                                                                                \
        mask lanes = (region);                                                                     \
        real rest = BK_TRIPLE && all(lanes) ? constant(0) : PROMOTED(outside);                     \
        any(lanes) ? choose(lanes, inside, rest) : rest;                                           \
    })
/* NOLINTEND(bugprone-macro-parentheses) */
#else
#define WHERE(region, inside, outside) (any(region) ? PROMOTED(inside) : PROMOTED(outside))
#endif

INLINE bk_plan plan_of(int key) {
    static const tier *const TIERS[BK_METHODS] = {
        [BK_ASCENDING] = SERIES_TIERS, [BK_TEMME] = SERIES_TIERS,
        [BK_SEEDED] = MIDDLE_TIERS,    [BK_LARGE_Z] = LARGE_Z_TIERS,
        [BK_DEBYE] = DEBYE_TIERS,      [BK_DEBYE_OSCILLATORY] = DEBYE_TIERS,
    };
    unsigned stage = (unsigned)key / BK_TIER_KEY;
    const tier *tiers = TIERS[stage / TIER_COUNT];
    return (bk_plan){stage / TIER_COUNT, tiers ? tiers[stage % TIER_COUNT].terms : 0,
                     key & BK_K_KEY, key & BK_I_KEY, key & BK_IMAGINARY_KEY};
}

#endif
