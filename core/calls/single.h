/* One value in double: the scalar kernel, and the soft one where that declines. */
#ifndef BK_SINGLE_H
#define BK_SINGLE_H

#include "isa.h"

#include <math.h>

/* Whether a hardware kernel's result stands, and if so its status. */
bool bk_result_stands(bk_request request, double x, double y, bk_pair f, besselk_status *status);

/* Gives the status of a hardware kernel's result, after replacing it if it does not stand. */
besselk_status bk_settle(bk_request request, double nu, double x, double y, bk_pair *f);

static inline besselk_status bk_double_value(bk_request request, double nu, double x, double y,
                                             bk_pair *f) {
    *f = (bk_pair){NAN, NAN};
    if (bk_options_valid(request.options))
        *f = bk_scalar_kernel_for(request, x, y)->value(request, nu, x, y);
    return bk_is_ordinary(*f) ? BESSELK_OK : bk_settle(request, nu, x, y, f);
}

#endif
