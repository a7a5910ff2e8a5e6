#include "precise.h"

#include "special.h"

#define BK_SOFT_BITS 128
#include "../arith/constants.h"
#include "../arith/number.h"

static const bk_soft_kernel *const NARROW[2][2] = BK_FAMILY(bk_soft_128);
static const bk_soft_kernel *const WIDE[2][2] = BK_FAMILY(bk_soft_256);

static const bk_record ZERO = {0, BK_ZERO_EXPONENT, {0}}, NOT_A_NUMBER = {0, BK_NAN_EXPONENT, {0}};

static const bk_soft_kernel *kernel_in(const bk_soft_kernel *const family[2][2], bk_request request,
                                       const bk_soft_point *point) {
    bool is_real = bk_is_zero(&point->y) && bk_is_positive(&point->x);
    return family[!is_real][bk_asks(request, BESSELK_DNU)];
}

static bk_format format_of(const bk_soft_point *point) {
    return point->bits == BK_DOUBLE.bits ? BK_DOUBLE : BK_QUAD;
}

static besselk_status refuse(bk_complex_record *out, besselk_status status) {
    *out = (bk_complex_record){NOT_A_NUMBER, NOT_A_NUMBER};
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
    return kernel_in(NARROW, request, point)->value(request, point, out) ||
           kernel_in(WIDE, request, point)->value(request, point, out);
}

static besselk_status give_limit(bk_limit limit, const bk_soft_point *point,
                                 bk_complex_record *out) {
    if (isnan(limit.value)) return refuse(out, BESSELK_INVALID);
    *out = (bk_complex_record){bk_record_of_double(limit.value), limit.plus_i_pi ? PI : ZERO};
    out->im.negative = point->y.negative;
    bk_round(&out->im, format_of(point));
    if (!isinf(limit.value)) return BESSELK_OK;
    return bk_is_zero(&point->x) && bk_is_zero(&point->y) ? BESSELK_SINGULAR : BESSELK_OVERFLOW;
}

/* The soft exponent has room for a number so large that it stands for Inf: there, every power of
 * z has left quad's range. Only logarithms and phases have not settled. */
static besselk_status at_infinite_argument(bk_request request, const bk_soft_point *point,
                                           bk_complex_record *out) {
    enum { BEYOND_EVERY_FORMAT = 1 << 17 };
    bool spinning = bk_is_inf(&point->y);
    bool oscillating = request.function == BESSELK_I && !bk_is_inf(&point->x);
    if (spinning && (bk_asks_logarithm(request) || (bk_asks_quotient(request) && oscillating)))
        return refuse(out, BESSELK_INVALID);

    bk_soft_point far = *point;
    if (bk_is_inf(&far.x)) far.x = (bk_record){far.x.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (spinning) far.y = (bk_record){far.y.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (!evaluate(request, &far, out)) return refuse(out, BESSELK_OUT_OF_REACH);
    if (bk_asks_logarithm(request)) out->re.exponent = BK_INF_EXPONENT;
    /* A quotient tends to 0, 1, -1 or i pi; an imaginary part far below those is rounding. */
    if (bk_asks_quotient(request) && out->im.exponent < -BK_DOUBLE.bits)
        out->im = (bk_record){point->y.negative, BK_ZERO_EXPONENT, {0}};
    if (round_result(request, format_of(point), out) != BESSELK_OVERFLOW) return BESSELK_OK;
    return spinning ? refuse(out, BESSELK_INVALID) : BESSELK_OVERFLOW;
}

static bool is_special(const bk_soft_point *point) {
    return point->nu.exponent >= BK_INF_EXPONENT || point->x.exponent >= BK_INF_EXPONENT ||
           point->y.exponent >= BK_INF_EXPONENT || (bk_is_zero(&point->x) && bk_is_zero(&point->y));
}

static besselk_status special_value(bk_request request, const bk_soft_point *point,
                                    bk_complex_record *out) {
    if (bk_is_nan(&point->nu) || bk_is_nan(&point->x) || bk_is_nan(&point->y))
        return refuse(out, BESSELK_INVALID);
    if (bk_is_inf(&point->nu))
        return give_limit(bk_limit_at_infinite_order(request, point), point, out);
    if (bk_is_inf(&point->x) || bk_is_inf(&point->y))
        return at_infinite_argument(request, point, out);
    return give_limit(bk_limit_at_zero(request, &point->nu), point, out);
}

besselk_status bk_precise_value(bk_request request, const bk_soft_point *point,
                                bk_complex_record *out) {
    if (!bk_request_valid(request)) return refuse(out, BESSELK_INVALID);
    if (is_special(point)) return special_value(request, point, out);
    if (!evaluate(request, point, out)) return refuse(out, BESSELK_OUT_OF_REACH);
    return round_result(request, format_of(point), out);
}

static besselk_status special_member(bk_request request, const bk_soft_point *first, double offset,
                                     bk_complex_record *out) {
    bk_soft_point point = *first;
    if (point.nu.exponent < BK_INF_EXPONENT)
        point.nu = record_of(add(tabulated(&point.nu), offset).value);
    return special_value(request, &point, out);
}

void bk_precise_run(bk_request request, const bk_soft_point *point, bk_span span,
                    bk_complex_record *out, uint8_t *status) {
    if (is_special(point)) {
        for (int j = 0; j < span.count; j++)
            status[j] =
                special_member(request, point, (double)bk_place_in_sequence(span, j), &out[j]);
        return;
    }
    bool reached = kernel_in(NARROW, request, point)->run(request, point, span, out) ||
                   kernel_in(WIDE, request, point)->run(request, point, span, out);
    for (int j = 0; j < span.count; j++)
        status[j] = reached ? round_result(request, format_of(point), &out[j])
                            : refuse(&out[j], BESSELK_OUT_OF_REACH);
}

bk_plan bk_precise_plan(bk_request request, const bk_soft_point *point) {
    return kernel_in(NARROW, request, point)->plan(request, point);
}
