/* Where a result is smaller than the terms that it comes from by more than any word holds, an
 * identity or a first-order expansion turns the point into easy ones. */
#define BK_SOFT_BITS 128

#include "edges.h"

#include "../arith/exponential.h"

static real order_at(const bk_soft_point *point) {
    return add(tabulated(&point->nu), point->offset);
}

/* The order of the cylinder function; nothing else matters to the callers if it is rounded. */
static real cylinder_order_at(bk_request request, const bk_soft_point *point) {
    return add(order_at(point), request.family == BK_SPHERICAL ? 0.5 : 0);
}

static complex complex_at(const bk_record *x, const bk_record *y) {
    return (complex){tabulated(x), tabulated(y)};
}

static bk_complex_record records_of(complex f) {
    return (bk_complex_record){record_of(f.re.value), record_of(f.im.value)};
}

/* At a tiny order, a value or a derivative is linear in the order. Where it may vanish at order 0,
 * it is found between that and an order with this exponent, which leaves the widest word bits to
 * spare. */
enum { TINY_ORDER_EXPONENT = -112 };

/* The derivative in the order may, and order_zero.h gives it exactly. So may the spherical k_1,
 * k_0' and k_1' at Re z = -1 (DLMF 10.49.13), and H at the same points rotated; and no word can
 * hold their order nu + 1/2. */
static bool may_vanish_at_order_zero(bk_request request, const bk_soft_point *point) {
    if (request.family != BK_SPHERICAL) return request.family == BK_CYLINDER && bk_has_dnu(request);
    if (!bk_is_linear(request)) return false;
    if (request.function == BESSELK_K) return equal(tabulated(&point->x), -1);
    return bk_is_hankel(request) && equal(absolute(tabulated(&point->y)), 1);
}

static bool interpolate(bk_request request, const bk_soft_point *point, bk_evaluator *evaluate,
                        bk_complex_record *out) {
    bk_soft_point zero = *point, higher = *point;
    zero.nu = record_of(word_zero());
    higher.nu.exponent = TINY_ORDER_EXPONENT;
    bk_complex_record at_zero;
    /* The two may cancel, so each is wanted to a quad's precision. */
    request.in_quad = true;
    if (!evaluate(request, &zero, &at_zero) || !evaluate(request, &higher, out)) return false;
    complex start = complex_at(&at_zero.re, &at_zero.im);
    complex rise = sub(complex_at(&out->re, &out->im), start);
    *out = records_of(add(start, scale(rise, constant(point->nu.exponent - TINY_ORDER_EXPONENT))));
    return true;
}

/* The spherical y of order -1 is j of order 0 (DLMF 10.47.3, 10.47.4), whose logarithm has a series
 * of its own. */
static bool is_log_of_j0(bk_request request, const bk_soft_point *point) {
    return request.function == BESSELK_Y && request.family == BK_SPHERICAL &&
           request.form == BK_LOG && equal(order_at(point), -1);
}

/* At order -1/2 the ratio of I is tanh z (DLMF 10.39.1). */
static bool is_log_of_tanh(bk_request request, const bk_soft_point *point) {
    return request.function == BESSELK_I && request.form == BK_LOG_RATIO &&
           equal(cylinder_order_at(request, point), -0.5) && less(20, tabulated(&point->x));
}

/* -2 atanh q, for q = e^-2z. */
static bk_complex_record log_of_tanh(const bk_soft_point *point) {
    complex exponent = mul(-2, complex_at(&point->x, &point->y));
    magnitude size = exponential(to_dd(exponent.re));
    complex q = scale(mul(size.fraction, rotation(to_dd(absolute(exponent.im)))), size.power);
    complex f = mul(-2, mul_add(mul(one_over(3), square(q)), q, q));
    return records_of((complex){f.re, flip_by(unsigned_zero(neg(f.im)), tabulated(&point->y))});
}

/* Where |x| = |y|, z^-nu is real or imaginary at an even order. Near z = 0, so are K, Y and H, up
 * to a factor 1 + i small (DLMF 10.31.1, 10.8.1). That factor alone gives the smaller part of an
 * overflow its sign. */
static void mend_lesser_part_on_diagonal(bk_request request, const bk_soft_point *point,
                                         bk_complex_record *out) {
    if (!bk_is_cylinder_value(request) || point->x.exponent != point->y.exponent ||
        request.function == BESSELK_I || request.function == BESSELK_J)
        return;
    real nu = absolute(order_at(point)), half = mul(0.5, nu);
    complex z = complex_at(&point->x, &point->y);
    if (!equal(absolute(z.re), absolute(z.im)) || less(nu, 2) ||
        !equal(half, nearest_integer(half)))
        return;
    real small = divide(mul(z.re, z.im), mul(request.function == BESSELK_K ? -2 : 2, sub(nu, 1)));
    if (request.scaled && request.function != BESSELK_Y)
        small = add(small, request.function == BESSELK_K    ? z.im
                           : request.function == BESSELK_H1 ? neg(z.re)
                                                            : z.re);
    if (!less(absolute(small), 0x1p-60) || (request.scaled && !less(absolute(z.re), 0x1p-60)))
        return;
    complex f = complex_at(&out->re, &out->im);
    *out = records_of(less(absolute(f.re), absolute(f.im)) ? (complex){mul(neg(small), f.im), f.im}
                                                           : (complex){f.re, mul(small, f.re)});
}

bool bk_by_identities(bk_request request, const bk_soft_point *point, bk_evaluator *evaluate,
                      bk_complex_record *out) {
    bool is_tiny = !bk_is_zero(&point->nu) && point->nu.exponent < TINY_ORDER_EXPONENT;
    if (is_tiny && may_vanish_at_order_zero(request, point))
        return interpolate(request, point, evaluate, out);
    if (is_log_of_tanh(request, point)) return *out = log_of_tanh(point), true;
    if (is_log_of_j0(request, point)) {
        request.function = BESSELK_J;
        return evaluate(request, &(bk_soft_point){record_of(word_zero()), point->x, point->y, 0},
                        out);
    }
    if (!evaluate(request, point, out)) return false;
    mend_lesser_part_on_diagonal(request, point, out);
    return true;
}
