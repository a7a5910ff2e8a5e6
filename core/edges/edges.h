/* The edges above the kernel: special values, and points that an identity turns into easy ones.
 * They work on records, and ask for ordinary points through a function that the caller gives. */
#ifndef BK_EDGES_H
#define BK_EDGES_H

#include "../kernel/kernels.h"

/* For a finite order and argument. False if the point is out of reach. */
typedef bool bk_evaluator(bk_request request, const bk_soft_point *point, bk_complex_record *out);

typedef enum { BK_ORDINARY, BK_LIMIT, BK_NO_VALUE, BK_UNREACHED } bk_finding;

/* Any input at all. The result is not rounded, and a number beyond every format stands for Inf. */
bk_finding bk_any_point(bk_request request, const bk_soft_point *point, bk_evaluator *evaluate,
                        bk_complex_record *out);

static inline bool bk_is_origin(const bk_soft_point *point) {
    return bk_is_zero(&point->x) && bk_is_zero(&point->y);
}

static inline bool bk_is_finite(const bk_soft_point *point) {
    return point->nu.exponent < BK_INF_EXPONENT && point->x.exponent < BK_INF_EXPONENT &&
           point->y.exponent < BK_INF_EXPONENT;
}

/* K is even in the order, so this derivative is exactly 0, and no underflow. */
static inline bool bk_vanishes_by_symmetry(bk_request request, double nu) {
    return request.function == BESSELK_K && request.family == BK_CYLINDER && bk_has_dnu(request) &&
           nu == 0;
}

/* identities.c: as `evaluate`, but right at the few points where no word is wide enough. */
bool bk_by_identities(bk_request request, const bk_soft_point *point, bk_evaluator *evaluate,
                      bk_complex_record *out);

/* The rest is in limits.c. */
bool bk_is_in_domain(bk_request request, const bk_record *nu);
bool bk_is_regular_at_origin(bk_request request);

/* The limit at z = 0 or at an infinite order. False if there is none. */
bool bk_limit(bk_request request, const bk_soft_point *point, bk_complex_record *out);

/* The same at an infinite argument, from the value at a point that stands in for it. */
bk_soft_point bk_far_point(const bk_soft_point *point);
bool bk_limit_from_far(bk_request request, const bk_soft_point *point, bk_complex_record *value);

#endif
