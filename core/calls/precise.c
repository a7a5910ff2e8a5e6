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
    if (request.function == BK_K && bk_asks(request, BESSELK_DNU) && bk_is_zero(&point->nu)) {
        *out = (bk_complex_record){ZERO, ZERO};
        out->im.negative = point->y.negative;
        return true;
    }
    return kernel_in(NARROW, request, point)->value(request, point, out) ||
           kernel_in(WIDE, request, point)->value(request, point, out);
}

/* K_n(iy) = A -+ (i pi/2) (-1)^n I_n(iy), with A at right angles to the second term. When A
 * overflows, its rounding errors alone could overflow in the other part, which so needs mending. */
static void mend_lesser_part(bk_request request, const bk_soft_point *point, bk_complex_record *f) {
    real nu = tabulated(&point->nu);
    if (request.function != BK_K || (request.options & ~(unsigned)BESSELK_DZ) ||
        !bk_is_zero(&point->x) || !equal(nu, nearest_integer(nu)))
        return;
    bk_complex_record i;
    if (!evaluate((bk_request){BK_I, request.options}, point, &i)) return;
    real factor = flip_by(choose(is_odd(nu), tabulated(&HALF_PI), neg(tabulated(&HALF_PI))),
                          tabulated(&point->y));
    bool i_is_real = bk_is_zero(&i.im);
    bk_record *lesser = i_is_real ? &f->im : &f->re;
    *lesser = record_of(mul(factor, i_is_real ? tabulated(&i.re) : neg(tabulated(&i.im))).value);
    bk_round(lesser, format_of(point));
}

static besselk_status give_limit(bk_limit limit, const bk_soft_point *point, bk_complex_record *out) {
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
    bool oscillating = request.function == BK_I && !bk_is_inf(&point->x);
    if (spinning && (bk_asks_logarithm(request) || (bk_asks_quotient(request) && oscillating)))
        return refuse(out, BESSELK_INVALID);

    bk_soft_point far = *point;
    if (bk_is_inf(&far.x)) far.x = (bk_record){far.x.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (spinning) far.y = (bk_record){far.y.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (!evaluate(request, &far, out)) return refuse(out, BESSELK_OUT_OF_REACH);
    if (bk_asks_logarithm(request)) out->re.exponent = BK_INF_EXPONENT;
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
    if (bk_is_inf(&point->nu)) return give_limit(bk_limit_at_infinite_order(request, point), point, out);
    if (bk_is_inf(&point->x) || bk_is_inf(&point->y)) return at_infinite_argument(request, point, out);
    return give_limit(bk_limit_at_zero(request, &point->nu), point, out);
}

besselk_status bk_precise_value(bk_request request, const bk_soft_point *point,
                                bk_complex_record *out) {
    if (!bk_options_valid(request.options)) return refuse(out, BESSELK_INVALID);
    if (is_special(point)) return special_value(request, point, out);
    if (!evaluate(request, point, out)) return refuse(out, BESSELK_OUT_OF_REACH);
    besselk_status status = round_result(request, format_of(point), out);
    if (status == BESSELK_OVERFLOW) mend_lesser_part(request, point, out);
    return status;
}

bk_record bk_order_plus(const bk_record *nu, double offset) {
    return nu->exponent >= BK_INF_EXPONENT ? *nu : record_of(add(tabulated(nu), offset).value);
}

void bk_precise_run(bk_request request, const bk_soft_point *point, bk_span span,
                    bk_complex_record *out, uint8_t *status) {
    bool reached = !is_special(point) &&
                   (kernel_in(NARROW, request, point)->run(request, point, span, out) ||
                    kernel_in(WIDE, request, point)->run(request, point, span, out));
    for (int j = 0; j < span.count; j++) {
        status[j] = reached ? round_result(request, format_of(point), &out[j]) : BESSELK_OK;
        if (reached && status[j] != BESSELK_OVERFLOW) continue;
        bk_soft_point one = *point;
        one.nu = bk_order_plus(&point->nu, span.offset + (span.negative ? span.count - 1 - j : j));
        if (reached)
            mend_lesser_part(request, &one, &out[j]);
        else if (is_special(point))
            status[j] = special_value(request, &one, &out[j]);
        else
            status[j] = refuse(&out[j], BESSELK_OUT_OF_REACH);
    }
}

bk_plan bk_precise_plan(bk_request request, const bk_soft_point *point) {
    return kernel_in(NARROW, request, point)->plan(request, point);
}
