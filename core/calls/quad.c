/* One value in quad, held as bytes, so that the compiler needs no type for it. */
#include "../arith/environment.h"
#include "retry.h"

besselk_status besselk_any128(besselk_function function, const besselk_binary128 *nu,
                              const besselk_binary128 z[2], unsigned options,
                              besselk_binary128 out[2]) {
    if (!out) return BESSELK_INVALID;
    bk_soft_point point = bk_quad_point_at(bk_takes_order(function) ? nu : &BK_NO_ORDER, z);
    bk_complex_record f;
    bk_environment host = bk_enter_environment();
    besselk_status status = bk_retry_point(bk_decode(function, options, true), &point, &f);
    bk_leave_environment(host);
    out[0] = bk_quad_of_record(&f.re);
    out[1] = bk_quad_of_record(&f.im);
    return status;
}
