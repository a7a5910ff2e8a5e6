/* The precisions that a user can ask for. */
#ifndef BESSELK_COMMON_PRECISION_H
#define BESSELK_COMMON_PRECISION_H

#include "binary_format.h"

typedef enum {
    PRECISION_DEFAULT, /* none was named: the binding follows its inputs */
    PRECISION_SINGLE,  /* read and computed in double, then rounded once */
    PRECISION_DOUBLE,
    PRECISION_QUAD
} precision;

static inline binary_format format_of(precision chosen) {
    if (chosen == PRECISION_QUAD) return QUAD_FORMAT;
    return chosen == PRECISION_SINGLE ? SINGLE_FORMAT : DOUBLE_FORMAT;
}

#endif
