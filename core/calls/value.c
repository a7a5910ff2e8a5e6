#include "value.h"

#include "../arith/environment.h"
#include "../functions/list.h"
#include "precise.h"

/* An infinite quotient may be no more than a square that overflowed; and after an overflow next to
 * the imaginary axis, the lesser part may be only rounding. */
bool bk_result_stands(bk_request request, double x, double y, bk_pair f, besselk_status *status) {
    if (isnan(f.re) || isnan(f.im)) return false;
    if (isinf(f.re) || isinf(f.im)) {
        *status = BESSELK_OVERFLOW;
        return !bk_asks_quotient(request) && fabs(x) >= BK_UPRIGHT_SLOPE * fabs(y);
    }
    bool tiny = fabs(f.re) < DBL_MIN && fabs(f.im) < DBL_MIN;
    *status = tiny && !bk_asks_logarithm(request) ? BESSELK_UNDERFLOW : BESSELK_OK;
    return !(tiny && bk_asks_quotient(request));
}

besselk_status bk_settle(bk_request request, double nu, double x, double y, bk_pair *f) {
    besselk_status status;
    bool is_level = request.function == BESSELK_K && bk_asks(request, BESSELK_DNU) && nu == 0;
    if (is_level && !isnan(f->re)) return BESSELK_OK;
    if (bk_result_stands(request, x, y, *f, &status)) return status;
    bk_soft_point point = bk_double_point(nu, x, y);
    bk_complex_record precise;
    status = bk_precise_value(request, &point, &precise);
    *f = (bk_pair){bk_double_of_record(&precise.re), bk_double_of_record(&precise.im)};
    return status;
}

static inline besselk_status single(bk_request request, double nu, besselk_complex z,
                                    besselk_complex *out) {
    if (!out) return BESSELK_INVALID;
    bk_environment host = bk_enter_environment();
    bk_pair f;
    besselk_status status = bk_double_value(request, nu, __real__ z, __imag__ z, &f);
    bk_leave_environment(host);
    *out = __builtin_complex(f.re, f.im);
    return status;
}

besselk_status besselk_any(besselk_function function, double nu, besselk_complex z,
                           unsigned options, besselk_complex *out) {
    return single((bk_request){function, options}, nu, z, out);
}

#define DEFINE_VALUE(name, NAME)                                                                   \
    besselk_status besselk_##name(double nu, besselk_complex z, unsigned options,                  \
                                  besselk_complex *out) {                                          \
        return single((bk_request){BESSELK_##NAME, options}, nu, z, out);                          \
    }
BK_FUNCTIONS(DEFINE_VALUE)
