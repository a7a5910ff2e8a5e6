/* The way into a kernel whose word is a software float. */
#include "../sequence/span.h"

INLINE reduced_argument argument_of_point(const bk_soft_point *point) {
    return reduce_argument(word_of_coefficient(&point->x), word_of_coefficient(&point->y));
}

INLINE bk_complex_record records_of(complex f) {
    return (bk_complex_record){record_of(f.re.value), record_of(f.im.value)};
}

/* The climb to the turning point takes nu^(1/3) steps; this keeps it well under a second. */
#define TURNING_ORDER_LIMIT 1.001e12

/* On the real axis there is no phase to lose, and an exponent too large to hold exactly gives a
 * sure overflow or underflow, or a logarithm, unless its two terms nearly cancel. They do at
 * x = 0.6627 nu, and in a scaled form when x is far beyond nu. */
INLINE bool needs_no_phase(bk_request request, real nu, real x) {
    bool balanced = less(absolute(mul_add(-0.6627434, nu, x)), mul(1e-3, nu));
    return !BK_COMPLEX && !balanced &&
           (!bk_asks(request, BESSELK_SCALED) || less(x, mul(0x1p64, nu)));
}

/* The result loses as many bits as the terms of the exponent have before the point. */
OUT_OF_LINE bool is_wide_enough(bk_request request, bk_plan plan, const order *o, number w,
                                int bits) {
    real nu = absolute(o->nu), r = add(re(w), im(w));
    double room = __builtin_ldexp(1, BK_SOFT_BITS - bits - 2);
    if (plan.method == BK_TURNING && less(TURNING_ORDER_LIMIT, nu)) return false;
    /* Hankel's exponent is w itself; only the parity of nu + 1 can be lost. */
    if (plan.method == BK_LARGE_Z) return !BK_COMPLEX || less(nu, 0x1p120);
    /* The terms are s and nu log((nu + s)/w). */
    double octaves = fmax(estimate(sub(binary_exponent(add(nu, 1)), binary_exponent(r))), 0);
    if (less(mul_add(0.7 * octaves + 1.4, nu, r), room)) return true;
    return BK_SOFT_BITS > 128 && needs_no_phase(request, nu, r);
}

static bk_plan plan(bk_request request, const bk_soft_point *point) {
    reduced_order o = reduce_order(request, word_of_coefficient(&point->nu));
    reduced_argument z = argument_of_point(point);
    return plan_at(request.function, &o, &z);
}

static bool value(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    reduced_order o = reduce_order(request, word_of_coefficient(&point->nu));
    reduced_argument z = argument_of_point(point);
    bk_plan chosen = plan(request, point);
    if (!is_wide_enough(request, chosen, &o.base, z.w, point->bits)) return false;

    needs need = needs_of(request, chosen);
    basis b;
    solve_once(&b, chosen, &o.base, z.w, need);
    *out = records_of(finish(request, &b, &o, &z, need));
    return true;
}

static bool run(bk_request request, const bk_soft_point *point, bk_span span,
                bk_complex_record *out) {
    run_of_orders orders = run_from(word_of_coefficient(&point->nu), span);
    reduced_argument z = argument_of_point(point);
    run_plan chosen = plan_run(request.function, &orders, &z);
    if (chosen.need.k && !is_wide_enough(request, chosen.k, &orders.lowest.base, z.w, point->bits))
        return false;
    if (chosen.need.i && !is_wide_enough(request, chosen.i, &orders.highest.base, z.w, point->bits))
        return false;

    complex values[BK_LONGEST_RUN];
    outlet into = outlet_at(values, 1);
    evaluate_run(&into, request, &chosen, &orders, &z);
    for (int j = 0; j < span.count; j++) out[j] = records_of(values[j]);
    return true;
}

const bk_soft_kernel BK_NAME = {value, BK_DUAL ? NULL : run, plan};
