/* One value in double: a short path, the scalar kernel, or the soft one, as each declines. */
#ifndef BK_VALUE_H
#define BK_VALUE_H

#include "isa.h"

#include <math.h>

/* Whether a hardware kernel's result stands, and if so its status. */
bool bk_result_stands(bk_request request, bk_pair f, besselk_status *status);

besselk_status bk_software_value(bk_request request, double nu, double x, double y, bk_pair *f);

/* Gives the status of a hardware kernel's result, after replacing it if it does not stand. */
besselk_status bk_settle(bk_request request, double nu, double x, double y, bk_pair *f);

/* A single call that leaves out the short paths. */
bk_single_call bk_general_value;

static inline bool bk_has_short_path(bk_request request, double nu) {
    return bk_short_path_for(request, nu) != BK_NO_SHORT_PATH;
}

/* For inspect.c: the short method whose range holds this point, or null. */
static inline const char *bk_short_method_name(bk_request request, double nu, double x, double y) {
    return y == 0 ? bk_current_isa()->short_scalar->method(request, nu, x) : NULL;
}

/* See bk_short_vector_kernel. Its values have the bits of bk_double_value's. */
static inline int bk_short_stream(bk_request request, const double *nu, bool one_order, int count,
                                  const double *x, double *re, double *im, uint16_t *declined) {
    return bk_current_isa()->short_vector(request, nu, one_order, count, x, re, im, declined);
}

/* Both ways are tail calls, so an entry point needs no frame of its own. */
static inline besselk_status bk_dispatch(const bk_isa *isa, bk_request request, double nu, double x,
                                         double y, besselk_complex *out) {
    if (bk_may_be_short(request.function, nu, y) && (unsigned)request.function <= BESSELK_H2)
        return isa->short_scalar->value[request.function](nu, x, y, request.options, out,
                                                          bk_general_value);
    return bk_general_value(nu, x, y, request.options, out, request.function);
}

static inline besselk_status bk_double_value(bk_request request, double nu, double x, double y,
                                             bk_pair *f) {
    besselk_complex value;
    besselk_status status = bk_dispatch(bk_current_isa(), request, nu, x, y, &value);
    *f = (bk_pair){__real__ value, __imag__ value};
    return status;
}

#endif
