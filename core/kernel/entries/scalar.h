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

INLINE bk_pair pair_of(outcome result) {
    complex f = unless_declined(result);
    return (bk_pair){to_double(f.re), to_double(f.im)};
}

OUT_OF_LINE bk_pair by_plan(bk_request request, bk_plan chosen, const reduced_order *o,
                            const reduced_argument *z) {
    if (chosen.method == BK_OUT_OF_RANGE) return (bk_pair){__builtin_nan(""), 0};
    return pair_of(evaluate_point(request, chosen, o, z));
}

OUT_OF_LINE bk_pair any_value(bk_request request, double nu, double offset, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu), offset);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    return by_plan(request, plan_at(request, &o, &z), &o, &z);
}

#if HAS_PLANS_FOR_K
#define DEFINE_VALUE_OF_K(method)                                                                  \
    OUT_OF_LINE bk_pair value_by_##method(bk_request given, int terms, double nu, double x,        \
                                          double y, bool *is_clean) {                              \
        bk_request request = known_to_suit(given);                                                 \
        bk_plan chosen = {method, terms, .needs_k = true};                                         \
        reduced_order o = reduce_order(request, word_of(nu), 0);                                   \
        reduced_argument z = reduce_argument(request, word_of(x), word_of(y));                     \
        prepared_order prepared;                                                                   \
        prepare(&prepared, request, chosen, &o, &z, K_ALONE);                                      \
        outcome f = evaluate_k(request, chosen, &prepared, &o, &z);                                \
        if (__builtin_expect(!all(f.stands), 0)) return any_value(given, nu, 0, x, y);             \
        *is_clean = true;                                                                          \
        return pair_of(f);                                                                         \
    }
EACH_PLAN_FOR_K(DEFINE_VALUE_OF_K)
#endif

/* NOLINTNEXTLINE(readability-non-const-parameter): not every kernel sets *is_clean. */
static bk_pair value(bk_request given, double nu, double x, double y, bool *is_clean) {
#if HAS_PLANS_FOR_K
    if (suits_fast_path(given)) {
        bk_request request = known_to_suit(given);
        reduced_order o = reduce_order(request, word_of(nu), 0);
        reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
        if (!is_ordinary(request, &o.base, &z)) return any_value(given, nu, 0, x, y);
        bk_plan chosen =
            plan_of((int)to_double(key_in_range(request, &o, &z, everywhere_if(!BK_COMPLEX))));
        if (is_plan_for_k(request, needs_of(request, chosen, any(is_off_axis(z.x, z.y))))) {
#define CALL_VALUE_OF_K(method)                                                                    \
    case method: return value_by_##method(given, chosen.terms, nu, x, y, is_clean);
            switch (chosen.method) {
                EACH_PLAN_FOR_K(CALL_VALUE_OF_K)
            default: break;
            }
        }
        reduced_order o_in_memory = o;
        reduced_argument z_in_memory = z;
        return by_plan(given, chosen, &o_in_memory, &z_in_memory);
    }
#endif
    (void)is_clean;
    return any_value(given, nu, 0, x, y);
}

static bool span_of(bk_request request, double nu, bk_span span, double x, double y,
                    bk_outlet *to) {
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    prepared_span s;
    if (!plan_span(&s, request, word_of(nu), span, &z)) return false;
    prepare_span(&s, &z);
    outlet out = outlet_at(to, 0, 1);
    evaluate_span(&out, &s, &z);
    return true;
}

const bk_scalar_kernel BK_SCALAR_NAME = {value, any_value, BK_DUAL ? NULL : span_of, plan,
                                         BK_COMPLEX || BK_DUAL ? NULL : on_axis};
