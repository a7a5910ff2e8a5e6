#include "single.h"

#include <math.h>
#include <stdbool.h>

single_result round_to_single(double re, double im, besselk_status status, unsigned form) {
    single_result result = {(float)re, (float)im, status};
    if (status != BESSELK_OK) return result;

    /* An exact zero or an infinite limit is no more out of single's range than of double's. */
    bool overflowed = (isinf(result.re) && !isinf(re)) || (isinf(result.im) && !isinf(im));
    bool is_tiny = fabsf(result.re) < FLT_MIN && fabsf(result.im) < FLT_MIN;
    /* A tiny logarithm is that of a value next to 1, which is well within the range. */
    bool is_logarithm = (form & (BESSELK_LOG | BESSELK_DZ | BESSELK_DNU)) == BESSELK_LOG;
    if (overflowed) result.status = BESSELK_OVERFLOW;
    if (is_tiny && !is_logarithm && (re != 0 || im != 0)) result.status = BESSELK_UNDERFLOW;
    return result;
}
