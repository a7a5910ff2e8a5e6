/* One value in quad, held as bytes, so that the compiler needs no type for it. */
#include "../arith/environment.h"
#include "retry.h"

besselk_status besselk_any128(besselk_function function, const besselk_binary128 *nu,
                              const besselk_binary128 z[2], unsigned options,
                              besselk_binary128 out[2]) {
    if (!out) return BESSELK_INVALID;
    bk_request request = bk_decode(function, options, true);
    if (!bk_takes_order(function)) nu = &BK_STORED_ZERO;
    bk_environment host = bk_enter_environment();
    besselk_status status = bk_quad_value(request, nu, z, out);
    bk_leave_environment(host);
    return status;
}
