/* The fewest decimal digits that round back to a binary number, and of those the nearest. */
#ifndef BESSELK_COMMON_SHORTEST_DIGITS_H
#define BESSELK_COMMON_SHORTEST_DIGITS_H

#include "binary_format.h"
#include "quad.h"

enum { MAX_SHORTEST_DIGITS = 36 };

/* 0.digits * 10^exponent */
typedef struct {
    char digits[MAX_SHORTEST_DIGITS + 1];
    int count, exponent;
} decimal;

/* The value must be positive, finite, and a number of that format. */
decimal shortest_digits(quad value, binary_format format);

#endif
