/* The kernel's questions, each passed on to the function of a request. */
#ifndef BK_FUNCTIONS_H
#define BK_FUNCTIONS_H

#include "h.h"
#include "i.h"
#include "j.h"
#include "k.h"
#include "list.h"
#include "request.h"
#include "y.h"

#define TRAITS_ROW(name, F) [BESSELK_##F] = &F##_TRAITS,
static const function_traits *const ALL_TRAITS[] = {BK_FUNCTIONS(TRAITS_ROW)};

PRIMITIVE const function_traits *traits_of(bk_request request) {
    return ALL_TRAITS[request.function];
}

/* clang-format off */
#define ASK(row) switch (request.function) { BK_FUNCTIONS(row) default: __builtin_unreachable(); }
#define MIXES(name, F)   case BESSELK_##F: return F##_mixes(s);
#define SCALING(name, F) case BESSELK_##F: return F##_scaling(s, w);
#define BLEND(name, F)   case BESSELK_##F: return F##_blend(s, o, past_stokes);

INLINE mask mixes(bk_request request, const sector *s) { ASK(MIXES) }
INLINE complex scaling_of(bk_request request, const sector *s, complex w) { ASK(SCALING) }
INLINE blend blend_of(bk_request request, const sector *s, const exact_order *o, mask past_stokes) { ASK(BLEND) }
/* clang-format on */

#endif
