/* The exact quotient of two numerals, rounded once. strtod cannot do that, and follows the locale.
 */
#ifndef BESSELK_COMMON_ROUND_FRACTION_H
#define BESSELK_COMMON_ROUND_FRACTION_H

#include "ascii.h"
#include "binary_format.h"
#include "quad.h"

/* The limits that bound the work: on the digits of both numerals together, and on each exponent
 * unless the denominator is 1. */
enum { MAX_FRACTION_DIGITS = 20000, MAX_FRACTION_EXPONENT = 20000 };

/* An unsigned number as written: "12.5" with exponent -3, say. */
typedef struct {
    const char *digits; /* with at most one point among them */
    size_t length;
    int base;      /* 10 or 16 */
    long exponent; /* of 10 in base 10, and of 2 in base 16 */
} numeral;

/* 16 for a character that is no digit. */
static inline int digit_value(char c) {
    int lower = ascii_lower(c);
    if (lower >= '0' && lower <= '9') return lower - '0';
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
}

/* To nearest, ties to even, with overflow to infinity and gradual underflow.
 * NaN if the denominator is zero. */
quad round_fraction(numeral numerator, numeral denominator, binary_format format);

#endif
