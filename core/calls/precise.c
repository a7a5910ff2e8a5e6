#include "precise.h"

#define BK_SOFT_BITS 128
#include "../arith/number.h"

/* The narrower word first. */
static const bk_soft_kernel *const FAMILIES[][2][2] = {BK_FAMILY(bk_soft_128),
                                                       BK_FAMILY(bk_soft_256)};
enum { FAMILY_COUNT = sizeof FAMILIES / sizeof *FAMILIES };

static const bk_soft_kernel *kernel_in(int family, bk_request request, const bk_soft_point *point) {
    bool on_axis = FAMILIES[family][0][0]->on_axis(request, point);
    return FAMILIES[family][!on_axis][bk_asks(request, BESSELK_DNU)];
}

static bk_format format_of(const bk_soft_point *point) {
    return point->bits == BK_DOUBLE.bits ? BK_DOUBLE : BK_QUAD;
}

static besselk_status refuse(bk_complex_record *out, besselk_status status) {
    const bk_record not_a_number = {0, BK_NAN_EXPONENT, {0}};
    *out = (bk_complex_record){not_a_number, not_a_number};
    return status;
}

static besselk_status round_result(bk_request request, bk_format format, bk_complex_record *f) {
    bool exact_zero = bk_is_zero(&f->re) && bk_is_zero(&f->im);
    bk_round(&f->re, format);
    bk_round(&f->im, format);
    if (bk_is_inf(&f->re) || bk_is_inf(&f->im)) return BESSELK_OVERFLOW;
    bool tiny = bk_is_below_normal(&f->re, format) && bk_is_below_normal(&f->im, format);
    return tiny && !exact_zero && !bk_asks_logarithm(request) ? BESSELK_UNDERFLOW : BESSELK_OK;
}

static bool evaluate(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    for (int family = 0; family < FAMILY_COUNT; family++)
        if (kernel_in(family, request, point)->value(request, point, out)) return true;
    return false;
}

/* At a tiny order, a slope or one of its parts may be all that is left of sums that cancel, as that
 * of K is. But there it is linear in the order. So it is found between order 0, where the kernels
 * have a formula, and an order with this exponent, where they have bits to spare. */
enum { TINY_ORDER_EXPONENT = -75 };

static bool asks_slope_at_tiny_order(bk_request request, const bk_record *nu) {
    return (request.options & ~(unsigned)BESSELK_SCALED) == BESSELK_DNU && !bk_is_zero(nu) &&
           nu->exponent < TINY_ORDER_EXPONENT;
}

/* Moves `to` towards `from`, until 2^power of their distance is left. */
static void draw_towards(const bk_record *from, bk_record *to, int power) {
    word start = word_of_coefficient(from), rise = word_sub(word_of_coefficient(to), start);
    *to = record_of(word_add(start, word_shift(rise, power)));
}

static bool interpolate_slope(bk_request request, const bk_soft_point *point,
                              bk_complex_record *out) {
    bk_soft_point level = *point, lifted = *point;
    level.nu = record_of(word_zero());
    lifted.nu.exponent = TINY_ORDER_EXPONENT;
    bk_complex_record at_zero;
    if (!evaluate(request, &level, &at_zero) || !evaluate(request, &lifted, out)) return false;
    draw_towards(&at_zero.re, &out->re, point->nu.exponent - TINY_ORDER_EXPONENT);
    draw_towards(&at_zero.im, &out->im, point->nu.exponent - TINY_ORDER_EXPONENT);
    return true;
}

static bool is_origin(const bk_soft_point *point) {
    return bk_is_zero(&point->x) && bk_is_zero(&point->y);
}

static bool is_special(const bk_soft_point *point) {
    return point->nu.exponent >= BK_INF_EXPONENT || point->x.exponent >= BK_INF_EXPONENT ||
           point->y.exponent >= BK_INF_EXPONENT || is_origin(point);
}

/* A finite limit is exact, even if it is 0. */
static besselk_status special_value(bk_request request, const bk_soft_point *point,
                                    bk_complex_record *out) {
    if (bk_is_nan(&point->nu) || bk_is_nan(&point->x) || bk_is_nan(&point->y))
        return refuse(out, BESSELK_INVALID);
    if (bk_is_inf(&point->nu) || is_origin(point)) {
        if (!bk_limit(request, point, out)) return refuse(out, BESSELK_INVALID);
    } else {
        bk_soft_point far = bk_far_point(point);
        if (!evaluate(request, &far, out)) return refuse(out, BESSELK_OUT_OF_REACH);
        if (!bk_limit_from_far(request, point, out)) return refuse(out, BESSELK_INVALID);
    }
    if (round_result(request, format_of(point), out) != BESSELK_OVERFLOW) return BESSELK_OK;
    return is_origin(point) ? BESSELK_SINGULAR : BESSELK_OVERFLOW;
}

/* Near z = 0 a normalized function is 1, and its derivatives are accurate beside that. They fall
 * to their limit of 0 with the status of that limit. */
static bool is_measured_beside_one(bk_request request, const bk_soft_point *point) {
    return bk_asks(request, BESSELK_NORMALIZED) && bk_asks(request, BESSELK_DZ | BESSELK_DNU) &&
           point->x.exponent <= 0 && point->y.exponent <= 0;
}

besselk_status bk_precise_value(bk_request request, const bk_soft_point *point,
                                bk_complex_record *out) {
    if (!bk_request_valid(request) || !bk_order_is_allowed(request, &point->nu))
        return refuse(out, BESSELK_INVALID);
    if (is_special(point)) return special_value(request, point, out);
    bool is_linear = asks_slope_at_tiny_order(request, &point->nu);
    if (!(is_linear ? interpolate_slope : evaluate)(request, point, out))
        return refuse(out, BESSELK_OUT_OF_REACH);
    besselk_status status = round_result(request, format_of(point), out);
    return status == BESSELK_UNDERFLOW && is_measured_beside_one(request, point) ? BESSELK_OK
                                                                                 : status;
}

besselk_status bk_precise_member(bk_request request, const bk_soft_point *first, size_t place,
                                 bk_complex_record *out) {
    bk_soft_point member = *first;
    member.offset = (double)place;
    return bk_precise_value(request, &member, out);
}

void bk_precise_span(bk_request request, const bk_soft_point *point, bk_span span,
                     bk_complex_record *out, uint8_t *status) {
    bool alone = is_special(point) || bk_is_beside_axis(point), reached = false;
    for (int family = 0; !alone && !reached && family < FAMILY_COUNT; family++)
        reached = kernel_in(family, request, point)->span(request, point, span, out);
    for (int j = 0; j < span.count; j++) {
        if (alone || (reached && bk_is_nan(&out[j].re)))
            status[j] = bk_precise_member(request, point, bk_place_in_sequence(span, j), &out[j]);
        else
            status[j] = reached ? round_result(request, format_of(point), &out[j])
                                : refuse(&out[j], BESSELK_OUT_OF_REACH);
    }
}

bk_plan bk_precise_plan(bk_request request, const bk_soft_point *point) {
    return kernel_in(0, request, point)->plan(request, point);
}
