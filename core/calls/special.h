/* The limits at z = 0 and at infinite order, each taken along the positive real axis. */
#ifndef BK_SPECIAL_H
#define BK_SPECIAL_H

#include "formats.h"

/* 0, 1/2, 1 or Inf with either sign, or NaN where there is no limit; a logarithm may add i pi. */
typedef struct {
    double value;
    bool plus_i_pi;
} bk_limit;

bk_limit bk_limit_at_zero(bk_request request, const bk_record *order);
bk_limit bk_limit_at_infinite_order(bk_request request, const bk_soft_point *point);

#endif
