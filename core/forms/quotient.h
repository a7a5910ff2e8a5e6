/* The quotient of two sums, which ratios and logarithmic derivatives share. */
#ifndef BK_QUOTIENT_H
#define BK_QUOTIENT_H

#include "estimate.h"

/* On an axis a quotient of I or J is exactly real or imaginary, so its other part is only
 * rounding. */
INLINE complex quotient_of(bk_request request, const solved_point *p, complex top, complex bottom) {
    if (is_exact_zero(bottom)) return mul(top, beyond_every_format());
    complex quotient = divide(top, bottom);
    if (BK_COMPLEX || BK_DUAL || !traits_of(request)->recessive) return quotient;
    bool is_real = traits_of(request)->rotated == is_imaginary(p->need);
    return is_real ? complex_of(quotient.re) : (complex){constant(0), quotient.im};
}

OUT_OF_LINE estimate quotient_estimate(bk_request request, const solved_point *p,
                                       bounded_complex top, bounded_complex bottom, mask below) {
    find_exact_zero(&top), find_exact_zero(&bottom);
    complex quotient = quotient_of(request, p, top.value, bottom.value);
    real error = larger(total_of(top.size), mul(rough_size(quotient), total_of(bottom.size)));
    estimate e = estimate_of_sum(
        (bounded_complex){quotient, as_whole(divide(error, rough_size(bottom.value)))}, below);
    e.by_parts = nowhere();
    return e;
}

#endif
