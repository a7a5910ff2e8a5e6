/* The way into a kernel whose word is a software float. */
#include "../choose.h"
#include "../evaluate.h"
#include "../kernels.h"
#include "../sequence/span.h"

INLINE reduced_order order_of_point(bk_request request, const bk_soft_point *point) {
    return reduce_order(request, word_of_coefficient(&point->nu), point->offset);
}

INLINE reduced_argument argument_of_point(bk_request request, const bk_soft_point *point) {
    return reduce_argument(request, word_of_coefficient(&point->x), word_of_coefficient(&point->y));
}

/* The recurrence to the turning point takes nu^(1/3) steps; this keeps it well under a second. */
#define TURNING_ORDER_LIMIT 1.001e12

/* On the real axis there is no phase to lose, and an exponent too large to hold exactly gives a
 * sure overflow or underflow, or a logarithm, unless its two terms nearly cancel. They do at
 * x = 0.6627 nu, and in a scaled form when x is far beyond nu. */
INLINE bool needs_no_phase(bk_request request, bk_plan plan, real nu, real x) {
    bool balanced = less(absolute(mul_add(-0.6627434, nu, x)), mul(1e-3, nu));
    return !BK_COMPLEX && !plan.imaginary && !balanced && !family_of(request)->has_gamma &&
           (!request.scaled || less(x, mul(0x1p64, nu)));
}

/* A sum such as nu + 1/2 or nu + offset may be rounded, and the weights then lose their phase. */
INLINE bool loses_parity(bk_request request, bk_plan plan, real nu, const reduced_order *o,
                         const reduced_argument *z, bool is_sum) {
    if (less(nu, __builtin_ldexp(1, BK_SOFT_BITS - 8))) return false;
    bool is_shifted =
        is_sum || plan.imaginary || request.family != BK_CYLINDER || bk_has_ratio(request);
    const function_traits *f = traits_of(request);
    return is_shifted &&
           (f->rotated || plan.imaginary || z->left || (o->negative && !f->even) || BK_COMPLEX);
}

/* Whether this word has bits enough for the point. The result loses as many bits as the terms of
 * the exponent have before the binary point. */
OUT_OF_LINE bool is_wide_enough(bk_request request, bk_plan plan, const reduced_order *o,
                                const reduced_argument *z, bool is_sum) {
    const family *f = family_of(request);
    real nu = absolute(o->base.nu), r = rough_size(z->w);
    double room = __builtin_ldexp(1, BK_SOFT_BITS - (request.in_quad ? 113 : 53) - 2);
    if (plan.method == BK_NEAR_ORIGIN) return true;
    if (plan.method == BK_TURNING && less(TURNING_ORDER_LIMIT, nu)) return false;
    if (loses_parity(request, plan, nu, o, z, is_sum)) return false;
    /* The terms are s and nu log((nu + s)/w), and with Gamma(nu) also nu log w and nu log nu. */
    double order_octaves = to_double(binary_exponent(add(nu, 1))),
           r_octaves = to_double(binary_exponent(r));
    double octaves = fmax(order_octaves - r_octaves, 0);
    if (f->has_gamma) octaves += order_octaves + fabs(r_octaves);
    real terms = mul(0.7 * octaves + 1.4, nu);
    /* Hankel's exponent is w itself. A limit asks at a point beyond every format, and reads no
     * phase there. */
    if (plan.method == BK_LARGE_Z && !f->rounds_argument) return !f->has_gamma || less(terms, room);
    if (less(add(terms, r), room) || is_beyond_every_format(r)) return true;
    if (f->rounds_argument) return !BK_COMPLEX && !plan.imaginary;
    return IS_WIDEST_WORD && needs_no_phase(request, plan, nu, r);
}

static bool on_axis(bk_request request, const bk_soft_point *point) {
    reduced_argument z = argument_of_point(request, point);
    return FAMILY(is_on_axis, request, add(tabulated(&point->nu), point->offset), &z);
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
    if (!is_wide_enough(request, chosen, &o, &z, point->offset != 0)) return false;
    outcome result = evaluate_point(request, chosen, &o, &z);
    put(out, 0, &result);
    return result.stands;
}

static bool span_of(bk_request request, const bk_soft_point *point, bk_span span,
                    bk_complex_record *out) {
    reduced_argument z = argument_of_point(request, point);
    prepared_span s;
    if (!plan_span(&s, request, word_of_coefficient(&point->nu), span, &z)) return false;
    reduced_order lowest = s.ends.lowest, highest = order_beyond(&lowest, span, span.count - 1);
    if (!is_wide_enough(request, s.plan.first, &highest, &z, true) ||
        (second_seeds(&s.plan) && !is_wide_enough(request, s.plan.second, &lowest, &z, true)))
        return false;
    prepare_span(&s, &z);
    evaluate_span(out, &s, &z);
    return true;
}

/* The first 128-bit kernels answer these for all. */
#define IS_FIRST (BK_SOFT_BITS == 128 && !BK_DUAL)
const bk_soft_kernel BK_NAME = {value, IS_FIRST ? span_of : NULL, plan,
                                IS_FIRST && !BK_COMPLEX ? on_axis : NULL};
