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

/* In the order of rising |nu|. */
void bk_precise_span(bk_request request, const bk_soft_point *point, bk_span span,
                     bk_complex_record *out, uint8_t *status);

bk_plan bk_precise_plan(bk_request request, const bk_soft_point *point);

#endif
