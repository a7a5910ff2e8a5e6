#include "edges.h"

bk_finding bk_any_point(bk_request request, const bk_soft_point *point, bk_evaluator *evaluate,
                        bk_complex_record *out) {
    if (!bk_is_valid(request) || bk_is_nan(&point->nu) || bk_is_nan(&point->x) ||
        bk_is_nan(&point->y) || !bk_is_in_domain(request, &point->nu))
        return BK_NO_VALUE;
    if (bk_is_inf(&point->nu) || (bk_is_origin(point) && !bk_is_regular_at_origin(request)))
        return bk_limit(request, point, out) ? BK_LIMIT : BK_NO_VALUE;
    if (bk_is_finite(point))
        return bk_by_identities(request, point, evaluate, out) ? BK_ORDINARY : BK_UNREACHED;
    bk_soft_point far = bk_far_point(point);
    if (!evaluate(request, &far, out)) return BK_UNREACHED;
    return bk_limit_from_far(request, point, out) ? BK_LIMIT : BK_NO_VALUE;
}
