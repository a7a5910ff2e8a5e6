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

OUT_OF_LINE bk_pair any_value(bk_request request, double nu, double offset, double x, double y) {
    reduced_order o = reduce_order(request, word_of(nu), offset);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    bk_plan chosen = plan_at(request, &o, &z);
    if (chosen.method == BK_OUT_OF_RANGE) return (bk_pair){__builtin_nan(""), 0};
    complex f = unless_declined(evaluate_point(request, chosen, &o, &z));
    return (bk_pair){to_double(f.re), to_double(f.im)};
}

static bk_pair value(bk_request request, double nu, double x, double y) {
    return any_value(request, nu, 0, x, y);
}

#if HAS_FAST_PATH

/* What a copy of the fast path gets, all in registers. */
typedef struct {
    bk_environment host;
    uint8_t function, options, method, terms;
    bool needs_k, needs_i, imaginary;
} fast_call;

#define FAST_PARAMETERS                                                                            \
    double nu, double x, double y, besselk_complex *out, bk_single_call *otherwise, fast_call c

/* The copies for K alone raise no flag of invalid operation, division by zero or overflow, unless
 * they decline. So they do not read the flags, which would cost a twentieth of their time. */
INLINE besselk_status fast_value_by(bk_method copy, FAST_PARAMETERS) {
    bk_request request = {c.function, BK_CYLINDER, BK_VALUE, c.options, false};
    bk_plan chosen =
        as_known_to(copy, (bk_plan){c.method, c.terms, c.needs_k, c.needs_i, c.imaginary});
    reduced_order o = reduce_order(request, word_of(nu), 0);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    prepared_order prepared;
    prepare(&prepared, request, chosen, &o, &z, fast_needs(chosen));
    outcome result = evaluate_fast(copy, request, chosen, &prepared, &o, &z);
    if (__builtin_expect(!all(result.stands), 0))
        return otherwise(nu, x, y, c.options, out, c.function, c.host);
    *out = __builtin_complex(to_double(result.f.re), to_double(result.f.im));
    if (copy == ANY_METHOD) bk_restore_flags(c.host);
    return BESSELK_OK;
}

#define DEFINE_COPY(copy)                                                                          \
    OUT_OF_LINE besselk_status fast_value_by_##copy(FAST_PARAMETERS) {                             \
        return fast_value_by(copy, nu, x, y, out, otherwise, c);                                   \
    }
EACH_METHOD_FOR_K(DEFINE_COPY)
DEFINE_COPY(ANY_METHOD)

/* The entry to the fast path: chooses the plan, and jumps to the copy for its method. */
static besselk_status fast_value(double nu, double x, double y, unsigned options,
                                 besselk_complex *out, besselk_function function,
                                 bk_environment host, bk_single_call *otherwise) {
    bk_request request = {function, BK_CYLINDER, BK_VALUE, options, false};
    reduced_order o = reduce_order(request, word_of(nu), 0);
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    if (__builtin_expect(!all(is_ordinary(request, &o.base, &z, !BK_COMPLEX)), 0))
        return otherwise(nu, x, y, options, out, function, host);
    place p = place_with_parts(request, &o, &z, everywhere_if(!BK_COMPLEX));
    bk_plan chosen = plan_in(basis_stage(&p), &p);
    fast_call c = {host,         function,       options,        chosen.method,
                   chosen.terms, chosen.needs_k, chosen.needs_i, chosen.imaginary};
#define CALL_COPY(copy)                                                                            \
    case copy: return fast_value_by_##copy(nu, x, y, out, otherwise, c);
    switch (copy_for(chosen)) {
        EACH_METHOD_FOR_K(CALL_COPY)
    default: return fast_value_by_ANY_METHOD(nu, x, y, out, otherwise, c);
    }
}

#else
#define fast_value NULL
#endif

static bool span_of(bk_request request, double nu, bk_span span, double x, double y,
                    bk_destination *to) {
    reduced_argument z = reduce_argument(request, word_of(x), word_of(y));
    prepared_span s;
    if (!plan_span(&s, request, word_of(nu), span, &z)) return false;
    prepare_span(&s, &z);
    destination out = destination_at(to, 0, 1);
    evaluate_span(&out, &s, &z);
    return true;
}

const bk_scalar_kernel BK_SCALAR_NAME = {fast_value, value,
                                         any_value,  BK_DUAL ? NULL : span_of,
                                         plan,       BK_COMPLEX || BK_DUAL ? NULL : on_axis};
