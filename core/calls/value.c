#include "value.h"

#include "../arith/environment.h"
#include "../functions/list.h"
#include "precise.h"
#include "triple_pass.h"

/* An infinite or vanishing quotient may be no more than a square that left the range. */
bool bk_result_stands(bk_request request, bk_pair f, besselk_status *status) {
    if (isnan(f.re) || isnan(f.im)) return false;
    bool infinite = isinf(f.re) || isinf(f.im), tiny = fabs(f.re) < DBL_MIN && fabs(f.im) < DBL_MIN;
    *status = infinite                              ? BESSELK_OVERFLOW
              : tiny && !bk_asks_logarithm(request) ? BESSELK_UNDERFLOW
                                                    : BESSELK_OK;
    return !((infinite || tiny) && bk_asks_quotient(request));
}

besselk_status bk_software_value(bk_request request, double nu, double x, double y, bk_pair *f) {
    bk_soft_point point = bk_double_point(nu, x, y);
    bk_complex_record precise;
    besselk_status status = bk_precise_value(request, &point, &precise);
    *f = (bk_pair){bk_double_of_record(&precise.re), bk_double_of_record(&precise.im)};
    return status;
}

besselk_status bk_settle(bk_request request, double nu, double x, double y, bk_pair *f) {
    besselk_status status;
    /* K is even in the order, so this zero is no underflow. */
    bool is_level = request.function == BESSELK_K && nu == 0 &&
                    (request.options & (BESSELK_DNU | BESSELK_SPHERICAL)) == BESSELK_DNU;
    if (is_level && !isnan(f->re)) return BESSELK_OK;
    if (bk_result_stands(request, *f, &status)) return status;

    /* The same words in the same order as for a batch, and so the same bits. */
    uint8_t mark = BK_PENDING;
    bk_batch one = {request, {1, &nu, 1, &x, &y, 1, &f->re, &f->im, 1, &mark}};
    bk_triple_pass(&one, false, NULL);
    return mark == BESSELK_OK ? BESSELK_OK : bk_software_value(request, nu, x, y, f);
}

besselk_status bk_general_value(double nu, double x, double y, unsigned options,
                                besselk_complex *out, besselk_function function) {
    bk_request request = {function, options};
    bk_pair f = bk_request_valid(request)
                    ? bk_scalar_kernel_for(request, nu, x, y)->value(request, nu, x, y)
                    : (bk_pair){NAN, NAN};
    if (__builtin_expect(bk_is_ordinary(f), 1)) {
        *out = __builtin_complex(f.re, f.im);
        return BESSELK_OK;
    }
    /* Through a copy, so that the common path keeps its result in registers. */
    bk_pair settled = f;
    besselk_status status = bk_settle(request, nu, x, y, &settled);
    *out = __builtin_complex(settled.re, settled.im);
    return status;
}

/* The first call, a misuse, or a host that has changed the floating-point environment. */
__attribute__((cold, noinline)) static besselk_status unusual_call(double nu, double x, double y,
                                                                   unsigned options,
                                                                   besselk_complex *out,
                                                                   besselk_function function) {
    if (!out) return BESSELK_INVALID;
    bk_environment host = bk_enter_environment();
    besselk_status status =
        bk_dispatch(bk_current_isa(), (bk_request){function, options}, nu, x, y, out);
    bk_leave_environment(host);
    return status;
}

static inline besselk_status single(bk_request request, double nu, besselk_complex z,
                                    besselk_complex *out) {
    const bk_isa *isa = bk_chosen_isa;
    if (!isa || !out || !bk_is_default(bk_read_control()))
        return unusual_call(nu, __real__ z, __imag__ z, request.options, out, request.function);
    return bk_dispatch(isa, request, nu, __real__ z, __imag__ z, out);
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
