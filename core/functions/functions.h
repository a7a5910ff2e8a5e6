/* Passes each call on to the file of the function that a request names. */
#ifndef BK_FUNCTIONS_H
#define BK_FUNCTIONS_H

#include "../request.h"
#include "h.h"
#include "i.h"
#include "j.h"
#include "k.h"
#include "list.h"
#include "y.h"

/* Airy's functions are no cylinder functions, and have none of their traits. */
static const function_traits AI_TRAITS = {0}, BI_TRAITS = {0};

#define TRAITS_ROW(name, F) [BESSELK_##F] = &F##_TRAITS,
static const function_traits *const ALL_TRAITS[] = {BK_FUNCTIONS(TRAITS_ROW)
                                                        BK_AIRY_FUNCTIONS(TRAITS_ROW)};

PRIMITIVE const function_traits *traits_of(bk_request request) {
    return ALL_TRAITS[request.function];
}

/* clang-format off */
#define ASK(row) switch (request.function) { BK_FUNCTIONS(row) default: __builtin_unreachable(); }
#define NEEDS_BOTH(name, F) case BESSELK_##F: return F##_needs_both(s);
#define SCALING(name, F)    case BESSELK_##F: return F##_scaling(s, w);
#define WEIGHTS(name, F)    case BESSELK_##F: return F##_weights(s, o, past_stokes);

INLINE mask function_needs_both(bk_request request, const sector *s) { ASK(NEEDS_BOTH) }
INLINE complex function_scaling(bk_request request, const sector *s, complex w) { ASK(SCALING) }
INLINE weights function_weights(bk_request request, const sector *s, const order_phases *o,
                                mask past_stokes) { ASK(WEIGHTS) }
/* clang-format on */

#endif
