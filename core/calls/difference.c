/* The triple-double kernels have no derivative in the order, and software takes thirty times as
 * long as they do. But they have bits enough to give a double its derivative by a central
 * difference, with a step of 2^-36. At moderate orders and arguments its rounding and its
 * truncation are both under 2^-60 of the function and of the derivative. */
#define BK_SOFT_BITS 128

#include "../arith/number.h"
#include "passes.h"
#include "retry.h"

#define ORDER_STEP 0x1p-36

/* With this much cancellation, twelve digits are left. */
#define MOST_CANCELLATION 0x1p18

/* The third derivative grows as log(nu/|z|) cubed. A step off an axis needs each part by itself. */
static bool is_moderate(bk_request request, const bk_soft_point *point) {
    int x = point->x.exponent, y = point->y.exponent, along = x < y ? y : x, across = x < y ? x : y;
    return (request.family == BK_CYLINDER || request.family == BK_SPHERICAL) &&
           point->nu.exponent < 20 && -20 < along && along < 40 &&
           (across == BK_ZERO_EXPONENT || across > (along < 0 ? along : 0) - 24);
}

static bool value_at(bk_request request, const bk_soft_point *point, double step, complex *out) {
    bk_record order = record_of(add(tabulated(&point->nu), step).value);
    bk_round(&order, BK_QUAD);
    besselk_binary128 nu = bk_quad_of_record(&order), f[2];
    besselk_binary128 z[2] = {bk_quad_of_record(&point->x), bk_quad_of_record(&point->y)};
    request.form = BK_VALUE, request.in_quad = true;
    if (!bk_triple_value(request, &nu, z, f)) return false;
    bk_record parts[2] = {bk_record_of_quad(f[0]), bk_record_of_quad(f[1])};
    *out = (complex){tabulated(&parts[0]), tabulated(&parts[1])};
    return true;
}

bool bk_dnu_by_difference(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    if (!bk_has_dnu(request) || request.in_quad || !is_moderate(request, point)) return false;

    complex above, below;
    if (!value_at(request, point, ORDER_STEP, &above) ||
        !value_at(request, point, -ORDER_STEP, &below))
        return false;
    complex f = mul(0.5, add(above, below)), dnu = mul(0.5 / ORDER_STEP, sub(above, below));
    if (less(mul(MOST_CANCELLATION, rough_size(dnu)), rough_size(f))) return false;
    if (request.form == BK_LOG_DNU) {
        /* Here the bound is 64 eps of the quotient. */
        if (less(mul(0x1p12, rough_size(f)), rough_size(dnu))) return false;
        dnu = divide(dnu, f);
    }
    /* A zero part has the sign that the kernels give it. */
    real im = equal(dnu.im, 0) ? flip_by(constant(0), tabulated(&point->y)) : dnu.im;
    *out = (bk_complex_record){record_of(unsigned_zero(dnu.re).value), record_of(im.value)};
    return true;
}
