/* The way into a kernel whose word is one double. */
#include "../sequence/span.h"

static bk_plan plan(bk_request request, double nu, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu));
    reduced_argument z = reduce_argument(word_of(x), word_of(y));
    return plan_at(request.function, &o, &z);
}

INLINE bk_pair pair_of(complex f) { return (bk_pair){estimate(f.re), estimate(f.im)}; }

INLINE bk_pair value_for(bk_request request, double nu, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu));
    reduced_argument z = reduce_argument(word_of(x), word_of(y));
    bk_plan chosen = plan_at(request.function, &o, &z);
    if (chosen.method == BK_RARE) return (bk_pair){__builtin_nan(""), 0};

    needs need = needs_of(request, chosen);
    prepared_order prepared;
    basis b;
    prepare(&prepared, chosen, &o.base, need);
    solve(&b, &prepared, chosen, &o.base, z.w, need);
    return pair_of(finish(request, &b, &o, &z, need));
}

OUT_OF_LINE bk_pair any_value(bk_request request, double nu, double x, double y) {
    return value_for(request, nu, x, y);
}

static bk_pair value(bk_request request, double nu, double x, double y) {
    return !BK_DUAL && is_plain_k(request) ? value_for(PLAIN_K, nu, x, y)
                                           : any_value(request, nu, x, y);
}

/* Past this modulus, the turning point magnifies the errors of a run's start too much. */
#define TURNING_RUN_LIMIT 1024

static bk_verdict run(bk_request request, double nu, bk_span span, double x, double y,
                      besselk_complex *sequence) {
    run_of_orders orders = run_from(word_of(nu), span);
    reduced_argument z = reduce_argument(word_of(x), word_of(y));
    run_plan chosen = plan_run(request.function, &orders, &z);
    if (!(estimate(orders.highest.base.nu) < HARDWARE_ORDER_LIMIT) ||
        (chosen.need.k && chosen.k.method == BK_RARE) ||
        (chosen.need.i && chosen.i.method == BK_RARE) ||
        (estimate(modulus(z.w)) > TURNING_RUN_LIMIT && passes_turning_point(&orders, z.w)))
        return BK_DECLINED;

    outlet out = outlet_at(&sequence[bk_place_in_sequence(span, 0)], span.negative ? -1 : 1);
    evaluate_run(&out, request, &chosen, &orders, &z);
    bool ordinary =
        bk_is_ordinary((bk_pair){estimate(out.least), 0}) && estimate(out.total) < DBL_MAX;
    return ordinary ? BK_ALL_ORDINARY : BK_SOME_EXTREME;
}

const bk_scalar_kernel BK_NAME = {value, BK_DUAL ? NULL : run, plan};
