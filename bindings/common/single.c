#include "single.h"

#include <math.h>
#include <stdbool.h>

single_result round_to_single(double re, double im, besselk_status status) {
    single_result result = {(float)re, (float)im, status};
    if (status != BESSELK_OK) return result;

    /* An exact zero or an infinite limit is no more out of single's range than of double's. */
    bool overflowed = (isinf(result.re) && !isinf(re)) || (isinf(result.im) && !isinf(im));
    bool is_tiny = fabsf(result.re) < FLT_MIN && fabsf(result.im) < FLT_MIN;
    if (overflowed) result.status = BESSELK_OVERFLOW;
    if (is_tiny && (re != 0 || im != 0)) result.status = BESSELK_UNDERFLOW;
    return result;
}
