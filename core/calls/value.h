/* One value in double: the scalar kernel, and the soft one where that declines. */
#ifndef BK_VALUE_H
#define BK_VALUE_H

#include "isa.h"

#include <math.h>

/* Whether a hardware kernel's result stands, and if so its status. */
bool bk_result_stands(bk_request request, double x, double y, bk_pair f, besselk_status *status);

/* Gives the status of a hardware kernel's result, after replacing it if it does not stand. */
besselk_status bk_settle(bk_request request, double nu, double x, double y, bk_pair *f);

static inline besselk_status bk_double_value(bk_request request, double nu, double x, double y,
                                             bk_pair *f) {
    *f = bk_request_valid(request) ? bk_scalar_kernel_for(request, x, y)->value(request, nu, x, y)
                                   : (bk_pair){NAN, NAN};
    if (__builtin_expect(bk_is_ordinary(*f), 1)) return BESSELK_OK;
    /* Through a copy, so that the common path keeps its result in registers. */
    bk_pair settled = *f;
    besselk_status status = bk_settle(request, nu, x, y, &settled);
    *f = settled;
    return status;
}

#endif
