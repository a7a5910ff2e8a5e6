/* The decimal digits of a binary number that is not zero. Its sign is ignored. */
#ifndef BESSELK_COMMON_DECIMAL_DIGITS_H
#define BESSELK_COMMON_DECIMAL_DIGITS_H

#include "binary_format.h"

enum { MAX_DECIMAL_DIGITS = 100 };

/* 0.digits * 10^exponent, where the last digit is not 0. */
typedef struct {
    char digits[MAX_DECIMAL_DIGITS + 1];
    int count, exponent;
} decimal;

/* The fewest that round back to the value, which is a number of the format; of those the nearest.
 */
decimal shortest_digits(unpacked value, binary_format format);

/* Rounded to 1 <= count <= MAX_DECIMAL_DIGITS digits: to nearest, ties to even. */
decimal rounded_digits(unpacked value, int count);

#endif
