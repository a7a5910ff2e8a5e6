/* One value in double: by a short path, the fast path, the careful path or a wider word, as each
 * declines. */
#include "../arith/environment.h"
#include "../functions/list.h"
#include "isa.h"
#include "retry.h"

/* For a result that is not a normal number: finds its status, or retries it in a wider word. */
__attribute__((noinline)) static besselk_status settle(bk_request request, double nu, double x,
                                                       double y, bk_pair f, besselk_complex *out) {
    uint8_t status = bk_status_of(request, nu, f);
    if (status == BK_PENDING) status = bk_retry_double(request, nu, (bk_pair){x, y}, &f);
    *out = __builtin_complex(f.re, f.im);
    return status;
}

/* This and general_value have the arguments of bk_single_call, so that a path that declines can
 * jump to them. */
static besselk_status careful_value(double nu, double x, double y, unsigned options,
                                    besselk_complex *out, besselk_function function,
                                    bk_environment host) {
    bk_request request = bk_decode(function, options, false);
    bk_pair f = {__builtin_nan(""), 0};
    if (bk_is_valid(request)) f = bk_scalar_kernel_for(request, nu, x, y)->value(request, nu, x, y);
    besselk_status status = BESSELK_OK;
    if (__builtin_expect(bk_is_ordinary(f), 1))
        *out = __builtin_complex(f.re, f.im);
    else
        status = settle(request, nu, x, y, f, out);
    bk_restore_flags(host);
    return status;
}

static inline besselk_status general_value(double nu, double x, double y, unsigned options,
                                           besselk_complex *out, besselk_function function,
                                           bk_environment host) {
    if (!bk_is_plain_or_scaled(function, options))
        return careful_value(nu, x, y, options, out, function, host);
    return bk_fast_path_for(bk_chosen_isa, x, y)(nu, x, y, options, out, function, host,
                                                 careful_value);
}

/* All ways are tail calls, so an entry point needs no frame of its own. */
static inline besselk_status dispatch(const bk_isa *isa, besselk_function function, double nu,
                                      double x, double y, unsigned options, besselk_complex *out,
                                      bk_environment host) {
    if (bk_may_be_short(function, nu, y) && bk_is_cylinder_function(function))
        return isa->short_scalar->value[function](nu, x, y, options, out, general_value, host);
    return general_value(nu, x, y, options, out, function, host);
}

/* The first call, a misuse, or a host that has changed the floating-point environment. */
__attribute__((cold, noinline)) static besselk_status unusual_call(double nu, double x, double y,
                                                                   unsigned options,
                                                                   besselk_complex *out,
                                                                   besselk_function function) {
    if (!out) return BESSELK_INVALID;
    bk_environment host = bk_enter_environment();
    besselk_status status =
        dispatch(bk_current_isa(), function, nu, x, y, options, out, bk_read_environment());
    bk_leave_environment(host);
    return status;
}

static inline besselk_status single(besselk_function function, double nu, besselk_complex z,
                                    unsigned options, besselk_complex *out) {
    const bk_isa *isa = bk_chosen_isa;
    bk_environment host = bk_read_environment();
    if (!isa || !out || !bk_is_default(host))
        return unusual_call(nu, __real__ z, __imag__ z, options, out, function);
    return dispatch(isa, function, nu, __real__ z, __imag__ z, options, out, host);
}

besselk_status besselk_any(besselk_function function, double nu, besselk_complex z,
                           unsigned options, besselk_complex *out) {
    return single(function, bk_takes_order(function) ? nu : 0, z, options, out);
}

#define DEFINE_VALUE(name, NAME)                                                                   \
    besselk_status besselk_##name(double nu, besselk_complex z, unsigned options,                  \
                                  besselk_complex *out) {                                          \
        return single(BESSELK_##NAME, nu, z, options, out);                                        \
    }
BK_FUNCTIONS(DEFINE_VALUE)

#define DEFINE_AIRY_VALUE(name, NAME)                                                              \
    besselk_status besselk_##name(besselk_complex z, unsigned options, besselk_complex *out) {     \
        return single(BESSELK_##NAME, 0, z, options, out);                                         \
    }
BK_AIRY_FUNCTIONS(DEFINE_AIRY_VALUE)
