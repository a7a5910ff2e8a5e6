/* Any input at all, through the soft kernels: every quad call, and the rare double ones. */
#ifndef BK_PRECISE_H
#define BK_PRECISE_H

#include "formats.h"

/* The results are rounded to the point's format. */
besselk_status bk_precise_value(bk_request request, const bk_soft_point *point,
                                bk_complex_record *out);

/* The member of a sequence that lies this far above the point's order. */
besselk_status bk_precise_member(bk_request request, const bk_soft_point *first, size_t place,
                                 bk_complex_record *out);

/* There a recurrence would lose the lesser part of a value, so each order must go by itself. */
static inline bool bk_is_beside_axis(const bk_soft_point *point) {
    int x = point->x.exponent, y = point->y.exponent, along = x < y ? y : x, across = x < y ? x : y;
    return across != BK_ZERO_EXPONENT && across < (along < 1 ? along : 1) - 26;
}

/* In the order of rising |nu|. */
void bk_precise_span(bk_request request, const bk_soft_point *point, bk_span span,
                     bk_complex_record *out, uint8_t *status);

bk_plan bk_precise_plan(bk_request request, const bk_soft_point *point);

#endif
