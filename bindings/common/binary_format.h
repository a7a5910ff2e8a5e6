/* The IEEE 754 formats that numbers are read into and printed from. */
#ifndef BESSELK_COMMON_BINARY_FORMAT_H
#define BESSELK_COMMON_BINARY_FORMAT_H

#include "besselk.h"
#include "precision.h"

#define LOG2_OF_FIVE 2.321928094887362

typedef struct {
    int bits;       /* in the significand */
    int lowest_bit; /* 2^lowest_bit is the smallest subnormal number */
    int overflow;   /* 2^overflow is the first power of two that is too large */
} binary_format;

static inline binary_format format_of(precision chosen) {
    if (chosen == PRECISION_QUAD && BESSELK_HAS_QUAD) return (binary_format){113, -16494, 16384};
    return (binary_format){53, -1074, 1024};
}

#endif
