/* The IEEE 754 formats that numbers are read into and printed from, and rounding to them. */
#ifndef BESSELK_COMMON_BINARY_FORMAT_H
#define BESSELK_COMMON_BINARY_FORMAT_H

#include "quad.h"

#define LOG2_OF_FIVE 2.321928094887362

typedef struct {
    int bits;       /* in the significand */
    int lowest_bit; /* 2^lowest_bit is the smallest subnormal number */
    int overflow;   /* 2^overflow is the first power of two that is too large */
} binary_format;

static const binary_format SINGLE_FORMAT = {24, -149, 128};
static const binary_format DOUBLE_FORMAT = {53, -1074, 1024};
static const binary_format QUAD_FORMAT = {113, -16494, 16384};

/* (high 2^-64 + low 2^-128) 2^exponent, with a sign. */
typedef struct {
    uint64_t high, low;
    int exponent;
    bool negative;
} unpacked;

/* For finite x. The first bit is set, unless x is zero. */
unpacked unpack(quad x);

/* To nearest, ties to even, with overflow to infinity and gradual underflow. An inexact x must
 * have its last bit set, so that it is not taken for a tie. */
quad round_to_format(unpacked x, binary_format format);

#endif
