/* The way into a kernel whose word is a software float. */
#include "../2_choose.h"
#include "../evaluate.h"
#include "../kernels.h"
#include "../sequence/span.h"

INLINE reduced_order order_of_point(bk_request request, const bk_soft_point *point) {
    return reduce_order(request, word_of_coefficient(&point->nu), point->offset);
}

INLINE reduced_argument argument_of_point(bk_request request, const bk_soft_point *point) {
    return reduce_argument(request, word_of_coefficient(&point->x), word_of_coefficient(&point->y));
}

INLINE bk_complex_record records_of(outcome result) {
    bk_complex_record f = {record_of(result.f.re.value), record_of(result.f.im.value)};
    if (any(result.doubt)) f.re.exponent = BK_NAN_EXPONENT;
    return f;
}

INLINE bk_request with_precision(bk_request request, const bk_soft_point *point) {
    if (point->bits == DBL_MANT_DIG) request.options |= BK_IN_DOUBLE;
    return request;
}

/* The climb to the turning point takes nu^(1/3) steps; this keeps it well under a second. */
#define TURNING_ORDER_LIMIT 1.001e12

/* On the real axis there is no phase to lose, and an exponent too large to hold exactly gives a
 * sure overflow or underflow, or a logarithm, unless its two terms nearly cancel. They do at
 * x = 0.6627 nu, and in a scaled form when x is far beyond nu. */
INLINE bool needs_no_phase(bk_request request, bk_plan plan, real nu, real x) {
    bool balanced = less(absolute(mul_add(-0.6627434, nu, x)), mul(1e-3, nu));
    return !BK_COMPLEX && !plan.imaginary && !balanced && !bk_asks(request, BESSELK_NORMALIZED) &&
           (!bk_asks(request, BESSELK_SCALED) || less(x, mul(0x1p64, nu)));
}

/* The result loses as many bits as the terms of the exponent have before the point. */
OUT_OF_LINE bool is_wide_enough(bk_request request, bk_plan plan, const order *o,
                                const reduced_argument *z, int bits) {
    real nu = absolute(o->nu), r = rough_size(z->w);
    double room = __builtin_ldexp(1, BK_SOFT_BITS - bits - 2);
    if (plan.method == BK_ENTIRE) return true;
    if (plan.method == BK_TURNING && less(TURNING_ORDER_LIMIT, nu)) return false;
    /* The terms are s and nu log((nu + s)/w), and for `normalized` nu log w and nu log nu. */
    double order_octaves = to_double(binary_exponent(add(nu, 1))),
           r_octaves = to_double(binary_exponent(r));
    double octaves = fmax(order_octaves - r_octaves, 0);
    if (bk_asks(request, BESSELK_NORMALIZED)) octaves += order_octaves + fabs(r_octaves);
    real terms = mul(0.7 * octaves + 1.4, nu);
    /* Hankel's exponent is w itself; only the parity of nu + 1 can be lost. */
    if (plan.method == BK_LARGE_Z)
        return bk_asks(request, BESSELK_NORMALIZED)
                   ? less(terms, room)
                   : less(nu, 0x1p120) || (!BK_COMPLEX && !plan.imaginary && !z->left);
    if (less(add(terms, r), room)) return true;
    return BK_SOFT_BITS > 128 && needs_no_phase(request, plan, nu, r);
}

static bool on_axis(bk_request request, const bk_soft_point *point) {
    reduced_argument z = argument_of_point(request, point);
    return is_on_axis(with_precision(request, point), add(tabulated(&point->nu), point->offset),
                      &z);
}

static bk_plan plan(bk_request request, const bk_soft_point *point) {
    reduced_order o = order_of_point(request, point);
    reduced_argument z = argument_of_point(request, point);
    return plan_at(request, &o, &z);
}

static bool value(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    reduced_order o = order_of_point(request, point);
    reduced_argument z = argument_of_point(request, point);
    bk_plan chosen = plan_at(request, &o, &z);
    if (!is_wide_enough(request, chosen, &o.base, &z, point->bits)) return false;
    outcome result = evaluate_point(with_precision(request, point), chosen, &o, &z);
    *out = records_of(result);
    return !result.doubt;
}

static bool span_of(bk_request request, const bk_soft_point *point, bk_span span,
                    bk_complex_record *out) {
    planned_span s =
        plan_span(with_precision(request, point), word_of_coefficient(&point->nu), span,
                  word_of_coefficient(&point->x), word_of_coefficient(&point->y));
    if (s.need.k && !is_wide_enough(request, s.k_plan, &s.lowest.base, &s.z, point->bits))
        return false;
    if (s.need.i && !is_wide_enough(request, s.i_plan, &s.highest.base, &s.z, point->bits))
        return false;

    outcome members[BK_LONGEST_SPAN];
    outlet into = outlet_at(members, 1);
    /* The recurrence would lose the exact angle of the diagonal. */
    bool alone = BK_SOFT_BITS > 128 && equal(s.z.w.re, s.z.w.im);
    if (!alone) evaluate_span(&into, &s);
    for (int j = 0; j < span.count; j++) {
        /* A single call has a formula for a logarithm too small for any word. */
        bool by_itself =
            alone || (bk_asks(request, BESSELK_LOG) && less(rough_size(members[j].f), 0x1p-64));
        out[j] = records_of(by_itself ? (outcome){nothing(), true} : members[j]);
    }
    return true;
}

const bk_soft_kernel BK_NAME = {value, BK_DUAL ? NULL : span_of, plan, on_axis};
