/* The widest word has no other to retry in. There, what cancels in all of its bits is taken for an
 * exact zero, such as K_(3/2) has at -1. In the other words these functions do nothing. */
#ifndef BK_EXACT_ZEROS_H
#define BK_EXACT_ZEROS_H

#include "../arith/constants.h"
#include "../arith/running_error.h"

#define IS_WIDEST_WORD (BK_SOFT_BITS > 128)

INLINE void find_exact_zero(bounded_complex *s) {
#if IS_WIDEST_WORD
    sizes noise = mul(__builtin_ldexp(1, 8 - GOAL_BITS), s->size);
#if BK_COMPLEX
    if (less(rough_size(s->value), noise)) *s = sum_of_term(complex_of(constant(0)));
#else
    if (less(absolute(s->value.re), noise.re)) s->value.re = s->size.re = constant(0);
    if (less(absolute(s->value.im), noise.im)) s->value.im = s->size.im = constant(0);
#endif
#else
    (void)s;
#endif
}

INLINE bool is_exact_zero(complex f) { return IS_WIDEST_WORD && any(equal(rough_size(f), 0)); }

/* It rounds to Inf in every format. */
INLINE complex beyond_every_format(void) {
    return complex_of(scale(constant(1), constant(0x1p20)));
}

#endif
