/* The way into the short paths for one double. */
#include "any_order.h"

typedef struct {
    double nu, x, y;
    besselk_complex *out;
    bk_single_call *otherwise;
} call;

INLINE besselk_status handed_on(bk_request request, call c) {
    return c.otherwise(c.nu, c.x, c.y, request.options, c.out, request.function);
}

/* `order` is c.nu, or the same as a constant. */
INLINE besselk_status served(bk_short_path path, bk_request request, double order, call c) {
    short_plan plan = short_plan_for(path, request, order);
    bool far = c.x >= plan.border;
    if (__builtin_expect(!all(in_range(&plan, far, constant(c.x))), 0))
        return handed_on(request, c);
    complex f = short_value(path, &plan, far, constant(c.x));
    if (__builtin_expect(may_doubt(path, request) && __builtin_isnan(to_double(f.re)), 0))
        return handed_on(request, c);
    *c.out = __builtin_complex(to_double(f.re), path == BK_SHORT_H ? to_double(f.im) : c.y);
    return BESSELK_OK;
}

/* Each routine below takes the same arguments, so that one can jump to the next. */
#define PARAMETERS                                                                                 \
    double nu, double x, double y, unsigned options, besselk_complex *out, bk_single_call *otherwise
#define ARGUMENTS nu, x, y, options, out, otherwise
#define CALL ((call){nu, x, y, out, otherwise})

INLINE real lone_value(const short_plan *plan, bool far, real nu, real x) {
    prepared_order o;
    prepare_order(&o, plan, far, nu, &x);
    return any_order_value(plan, &o, far, x);
}

/* For a call that no other path serves. */
INLINE besselk_status served_at_any_order(bk_request request, call c) {
    if (!bk_is_any_short_order(request, c.nu)) return handed_on(request, c);
    short_plan plan = any_order_plan(request);
    bool far = c.x >= plan.border;
    real nu = constant(c.nu), x = constant(c.x);
    if (!all(in_range_at(&plan, far, nu, x))) return handed_on(request, c);
    /* Each side is compiled by itself, which keeps what it prepares in registers. */
    double f = to_double(far ? lone_value(&plan, true, nu, x) : lone_value(&plan, false, nu, x));
    if (__builtin_isnan(f)) return handed_on(request, c);
    *c.out = __builtin_complex(f, c.y);
    return BESSELK_OK;
}

OUT_OF_LINE besselk_status k_of_any_order(PARAMETERS) {
    return served_at_any_order((bk_request){BESSELK_K, options}, CALL);
}

OUT_OF_LINE besselk_status i_of_any_order(PARAMETERS) {
    return served_at_any_order((bk_request){BESSELK_I, options}, CALL);
}

INLINE besselk_status served_k(bk_request request, call c) {
    switch (bk_own_short_path(request, c.nu)) {
    case BK_SHORT_K: return served(BK_SHORT_K, request, c.nu, c);
    case BK_SHORT_HALF_K: return served(BK_SHORT_HALF_K, request, c.nu, c);
    case BK_SHORT_MATERN: return served(BK_SHORT_MATERN, request, c.nu, c);
    default: return k_of_any_order(c.nu, c.x, c.y, request.options, c.out, c.otherwise);
    }
}

/* For a function that has one path. */
INLINE besselk_status served_by(bk_short_path path, bk_request request, call c) {
    return bk_own_short_path(request, c.nu) == path ? served(path, request, c.nu, c)
                                                    : handed_on(request, c);
}

OUT_OF_LINE besselk_status other_k(PARAMETERS) {
    return served_k((bk_request){BESSELK_K, options}, CALL);
}

OUT_OF_LINE besselk_status other_i(PARAMETERS) {
    bk_request request = {BESSELK_I, options};
    return bk_own_short_path(request, nu) == BK_SHORT_I ? served(BK_SHORT_I, request, nu, CALL)
                                                        : i_of_any_order(ARGUMENTS);
}

OUT_OF_LINE besselk_status other_j(PARAMETERS) {
    return served_by(BK_SHORT_J, (bk_request){BESSELK_J, options}, CALL);
}

OUT_OF_LINE besselk_status other_y(PARAMETERS) {
    return served_by(BK_SHORT_Y, (bk_request){BESSELK_Y, options}, CALL);
}

OUT_OF_LINE besselk_status either_h(PARAMETERS, besselk_function function) {
    return served_by(BK_SHORT_H, (bk_request){function, options}, CALL);
}

/* The commonest calls are compiled by themselves, with their plans worked out beforehand.
 * Comparing bits spares the tests for NaN; an order of -0 takes the longer way. */
#define SERVE_IF(NAME, form, order)                                                                \
    if (options == BESSELK_##form && bits_of(nu) == bits_of(order))                                \
    return served(BK_SHORT_##NAME, (bk_request){BESSELK_##NAME, BESSELK_##form}, order, CALL)

static besselk_status value_k(PARAMETERS) {
    SERVE_IF(K, PLAIN, 0);
    SERVE_IF(K, PLAIN, 1);
    SERVE_IF(K, PLAIN, 2);
    SERVE_IF(K, SCALED, 0);
    SERVE_IF(K, SCALED, 1);
    if (options == BESSELK_PLAIN) return served_k((bk_request){BESSELK_K, BESSELK_PLAIN}, CALL);
    return other_k(ARGUMENTS);
}

static besselk_status value_i(PARAMETERS) {
    SERVE_IF(I, PLAIN, 0);
    SERVE_IF(I, PLAIN, 1);
    SERVE_IF(I, PLAIN, 0.5);
    SERVE_IF(I, SCALED, 0);
    SERVE_IF(I, SCALED, 1);
    SERVE_IF(I, LOG, 0);
    return other_i(ARGUMENTS);
}

static besselk_status value_j(PARAMETERS) {
    SERVE_IF(J, PLAIN, 0);
    SERVE_IF(J, PLAIN, 1);
    return other_j(ARGUMENTS);
}

static besselk_status value_y(PARAMETERS) {
    SERVE_IF(Y, PLAIN, 0);
    SERVE_IF(Y, PLAIN, 1);
    return other_y(ARGUMENTS);
}

static besselk_status value_h1(PARAMETERS) { return either_h(ARGUMENTS, BESSELK_H1); }
static besselk_status value_h2(PARAMETERS) { return either_h(ARGUMENTS, BESSELK_H2); }

static const char *method(bk_request request, double nu, double x) {
    bk_short_path path = bk_short_path_for(request, nu);
    if (path == BK_NO_SHORT_PATH) return NULL;
    bool is_any = path == BK_SHORT_ANY_ORDER;
    short_plan plan = is_any ? any_order_plan(request) : short_plan_for(path, request, nu);
    bool far = x >= plan.border;
    if (!all(in_range(&plan, far, constant(x)))) return NULL;
    if (is_any && !all(in_range_at(&plan, far, constant(nu), constant(x)))) return NULL;
    if (is_any) return far ? "short/any-far" : "short/any-near";
    return plan.border == plan.least ? "short/closed" : far ? "short/far" : "short/near";
}

const bk_short_scalar_kernel BK_NAME = {{value_k, value_i, value_j, value_y, value_h1, value_h2},
                                        method};
