/* The way into a kernel of doubles for one point, which fills all its lanes. */
#include "../choose.h"
#include "../evaluate.h"
#include "../kernels.h"
#include "../sequence/span.h"

static bool on_axis(bk_request request, double nu, double x, double y) {
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    return any(FAMILY(is_on_axis, request, constant(nu), &z));
}

static bk_plan plan(bk_request request, double nu, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu), 0);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    return plan_at(request, &o, &z);
}

INLINE bk_pair value_for(bk_request request, double nu, double offset, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu), offset);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    bk_plan chosen = plan_at(request, &o, &z);
    if (chosen.method == BK_OUT_OF_RANGE) return (bk_pair){__builtin_nan(""), 0};
    complex f = unless_declined(evaluate_point(request, chosen, &o, &z));
    return (bk_pair){to_double(f.re), to_double(f.im)};
}

OUT_OF_LINE bk_pair any_value(bk_request request, double nu, double offset, double x, double y) {
    return value_for(request, nu, offset, x, y);
}

static bk_pair value(bk_request request, double nu, double x, double y) {
    if (!IS_BUSY_KERNEL || !suits_fast_path(request)) return any_value(request, nu, 0, x, y);
    return value_for(known_to_suit(request), nu, 0, x, y);
}

static bk_verdict span_of(bk_request request, double nu, bk_span span, double x, double y,
                          besselk_complex *sequence) {
    planned_span s = plan_span(request, word_of(nu), span, word_of(x), word_of(y));
    if (!(to_double(s.highest.base.nu) < HARDWARE_ORDER_LIMIT) ||
        (s.need.k && s.k_plan.method == BK_OUT_OF_RANGE) ||
        (s.need.i && s.i_plan.method == BK_OUT_OF_RANGE))
        return BK_DECLINED;

    outlet out = outlet_at(&sequence[bk_place_in_sequence(span, 0)], span.negative ? -1 : 1);
    evaluate_span(&out, &s);
    bool ordinary =
        bk_is_ordinary((bk_pair){to_double(out.least), 0}) && to_double(out.total) < DBL_MAX;
    return ordinary ? BK_ALL_ORDINARY : BK_SOME_EXTREME;
}

const bk_scalar_kernel BK_SCALAR_NAME = {value, any_value, BK_DUAL ? NULL : span_of, plan,
                                         BK_COMPLEX || BK_DUAL ? NULL : on_axis};
