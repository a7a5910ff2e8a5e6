/* The way into the short paths for one double. */
#include "any_order.h"

typedef struct {
    double nu, x, y;
    besselk_complex *out;
} call;

INLINE bool is_far(const short_plan *plan, real x) { return !any(less(x, plan->border)); }

/* Each of these is false if it declines. `order` is c.nu, or the same as a constant. */
INLINE bool served(bk_short_path path, bk_request request, double order, call c) {
    short_plan plan = short_plan_for(path, request, order);
    real x = folded(&plan, constant(c.x));
    bool far = is_far(&plan, x);
    if (__builtin_expect(!all(in_range(&plan, far, x)), 0)) return false;
    complex f = short_value(path, &plan, far, x);
    if (__builtin_expect(may_decline(path, request) && __builtin_isnan(to_double(f.re)), 0))
        return false;
    *c.out = __builtin_complex(to_double(unfolded(&plan, f.re, constant(c.x))),
                               path == BK_SHORT_H ? to_double(f.im) : c.y);
    return true;
}

INLINE real lone_value(const short_plan *plan, bool far, real nu, real x) {
    prepared_order o;
    prepare_order(&o, plan, far, nu, &x);
    return any_order_value(plan, &o, far, x);
}

INLINE bool served_at_any_order(bk_request request, call c) {
    if (!bk_is_any_short_order(request, c.nu)) return false;
    short_plan plan = any_order_plan(request, parity_of(request, c.nu));
    real nu = constant(c.nu), x = folded(&plan, constant(c.x));
    bool far = is_far(&plan, x);
    if (!all(in_range_at(&plan, far, nu, x))) return false;
    /* Each side is compiled by itself, which keeps what it prepares in registers. */
    real f = far ? lone_value(&plan, true, nu, x) : lone_value(&plan, false, nu, x);
    if (__builtin_isnan(to_double(f))) return false;
    *c.out = __builtin_complex(to_double(unfolded(&plan, f, constant(c.x))), c.y);
    return true;
}

/* Each path is compiled once for any request and order that it serves. */
#define PARAMETERS bk_request request, double nu, double x, double y, besselk_complex *out
#define CALL ((call){nu, x, y, out})

INLINE bk_request with_function(bk_request request, besselk_function function) {
    return request.function = function, request;
}

OUT_OF_LINE bool k_of_any_order(PARAMETERS) {
    return served_at_any_order(with_function(request, BESSELK_K), CALL);
}

OUT_OF_LINE bool i_of_any_order(PARAMETERS) {
    return served_at_any_order(with_function(request, BESSELK_I), CALL);
}

INLINE bool served_k(PARAMETERS) {
    request = with_function(request, BESSELK_K);
    switch (bk_own_short_path(request, nu)) {
    case BK_SHORT_K: return served(BK_SHORT_K, request, nu, CALL);
    case BK_SHORT_HALF_K: return served(BK_SHORT_HALF_K, request, nu, CALL);
    case BK_SHORT_MATERN: return served(BK_SHORT_MATERN, request, nu, CALL);
    default: return k_of_any_order(request, nu, x, y, out);
    }
}

INLINE bool served_by(bk_short_path path, bk_request request, call c) {
    return bk_own_short_path(request, c.nu) == path && served(path, request, c.nu, c);
}

OUT_OF_LINE bool other_k(PARAMETERS) { return served_k(request, nu, x, y, out); }

OUT_OF_LINE bool other_i(PARAMETERS) {
    request = with_function(request, BESSELK_I);
    return bk_own_short_path(request, nu) == BK_SHORT_I ? served(BK_SHORT_I, request, nu, CALL)
                                                        : i_of_any_order(request, nu, x, y, out);
}

OUT_OF_LINE bool other_j(PARAMETERS) {
    return served_by(BK_SHORT_J, with_function(request, BESSELK_J), CALL);
}

OUT_OF_LINE bool other_y(PARAMETERS) {
    return served_by(BK_SHORT_Y, with_function(request, BESSELK_Y), CALL);
}

OUT_OF_LINE bool other_h(PARAMETERS) { return served_by(BK_SHORT_H, request, CALL); }

INLINE bool try_value(PARAMETERS) {
    switch (request.function) {
    case BESSELK_K: return other_k(request, nu, x, y, out);
    case BESSELK_I: return other_i(request, nu, x, y, out);
    case BESSELK_J: return other_j(request, nu, x, y, out);
    case BESSELK_Y: return other_y(request, nu, x, y, out);
    default: return other_h(request, nu, x, y, out);
    }
}

/* The entry points. The commonest calls are compiled by themselves, with their plans worked out
 * beforehand. Comparing bits spares the tests for NaN; an order of -0 takes the longer way. */
#define ENTRY_PARAMETERS                                                                           \
    double nu, double x, double y, unsigned options, besselk_complex *out,                         \
        bk_single_call *otherwise, bk_environment host
#define ANSWER(NAME, is_served)                                                                    \
    ((is_served) ? BESSELK_OK : otherwise(nu, x, y, options, out, BESSELK_##NAME, host))
#define SERVE_IF(NAME, form, order)                                                                \
    if (options == BESSELK_##form && bits_of(nu) == bits_of(order))                                \
    return ANSWER(NAME, served(BK_SHORT_##NAME, bk_decode(BESSELK_##NAME, BESSELK_##form, false),  \
                               order, CALL))

/* These have a frame of their own, which the calls above do without. */
#define DEFINE_OTHER_CALLS(name, NAME)                                                             \
    OUT_OF_LINE besselk_status other_calls_of_##name(ENTRY_PARAMETERS) {                           \
        return ANSWER(NAME, try_value(with_function(bk_decode(BESSELK_##NAME, options, false),     \
                                                    BESSELK_##NAME),                               \
                                      nu, x, y, out));                                             \
    }
BK_FUNCTIONS(DEFINE_OTHER_CALLS)
#define ENTRY_ARGUMENTS nu, x, y, options, out, otherwise, host

OUT_OF_LINE besselk_status other_plain_k(ENTRY_PARAMETERS) {
    return ANSWER(K, served_k(bk_decode(BESSELK_K, BESSELK_PLAIN, false), nu, x, y, out));
}

OUT_OF_LINE besselk_status plain_matern(ENTRY_PARAMETERS) {
    return ANSWER(K, served_k(bk_decode(BESSELK_K, BESSELK_NORMALIZED, false), nu, x, y, out));
}

static besselk_status value_k(ENTRY_PARAMETERS) {
    SERVE_IF(K, PLAIN, 0);
    SERVE_IF(K, PLAIN, 1);
    SERVE_IF(K, PLAIN, 2);
    SERVE_IF(K, SCALED, 0);
    SERVE_IF(K, SCALED, 1);
    if (options == BESSELK_PLAIN) return other_plain_k(ENTRY_ARGUMENTS);
    if (options == BESSELK_NORMALIZED) return plain_matern(ENTRY_ARGUMENTS);
    return other_calls_of_k(ENTRY_ARGUMENTS);
}

static besselk_status value_i(ENTRY_PARAMETERS) {
    SERVE_IF(I, PLAIN, 0);
    SERVE_IF(I, PLAIN, 1);
    SERVE_IF(I, PLAIN, 0.5);
    SERVE_IF(I, SCALED, 0);
    SERVE_IF(I, SCALED, 1);
    SERVE_IF(I, LOG, 0);
    return other_calls_of_i(ENTRY_ARGUMENTS);
}

static besselk_status value_j(ENTRY_PARAMETERS) {
    SERVE_IF(J, PLAIN, 0);
    SERVE_IF(J, PLAIN, 1);
    return other_calls_of_j(ENTRY_ARGUMENTS);
}

static besselk_status value_y(ENTRY_PARAMETERS) {
    SERVE_IF(Y, PLAIN, 0);
    SERVE_IF(Y, PLAIN, 1);
    return other_calls_of_y(ENTRY_ARGUMENTS);
}

static const char *method(bk_request request, double nu, double x) {
    bk_short_path path = bk_short_path_for(request, nu);
    if (path == BK_NO_SHORT_PATH) return NULL;
    bool is_any = path == BK_SHORT_ANY_ORDER;
    short_plan plan = is_any ? any_order_plan(request, parity_of(request, nu))
                             : short_plan_for(path, request, nu);
    x = to_double(folded(&plan, constant(x)));
    bool far = x >= plan.border;
    if (!all(in_range(&plan, far, constant(x)))) return NULL;
    if (is_any && !all(in_range_at(&plan, far, constant(nu), constant(x)))) return NULL;
    if (is_any) return far ? "short/any-far" : "short/any-near";
    return plan.border == plan.least ? "short/closed" : far ? "short/far" : "short/near";
}

const bk_short_scalar_kernel BK_NAME = {
    {value_k, value_i, value_j, value_y, other_calls_of_h1, other_calls_of_h2}, try_value, method};
