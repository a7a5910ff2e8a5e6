/* Between quads and triple-doubles. A batch does this for every number, so it is inline. */
#ifndef BK_TRIPLE_FORMATS_H
#define BK_TRIPLE_FORMATS_H

#include "formats.h"

#include <string.h>

/* A quad's exponent field exceeds that of a double of its size by this. */
enum { BK_QUAD_EXCESS = 16383 - 1023 };

static inline double bk_double_from_bits(uint64_t bits) {
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The value of these 52 bits, in the fraction of a double whose sign and exponent are `top`. */
static inline double bk_fraction_under(uint64_t top, uint64_t bits) {
    return bk_double_from_bits(top << 52 | bits) - bk_double_from_bits(top << 52);
}

/* Exact; but a quad beyond 2^-900 or 2^900 in size, other than 0, becomes NaN.
 * It is cut into the leading 53 bits, the next 52 and the last 8. */
static inline bk_triple bk_triple_of_quad(besselk_binary128 a) {
    bk_quad_halves view = {a};
    uint64_t upper = view.half[BK_UPPER], lower = view.half[BK_LOWER];
    uint64_t field = (upper >> 48 & 0x7fff) - BK_QUAD_EXCESS, top = upper >> 63 << 11 | field;
    if (field < 1023 - 900 || field >= 1023 + 900)
        return (bk_triple){upper << 1 || lower ? __builtin_nan("") : bk_double_from_bits(upper), 0,
                           0};
    double first = bk_double_from_bits(top << 52 | upper << 16 >> 12 | lower >> 60);
    double second = bk_fraction_under(top - 52, lower << 4 >> 12), high = first + second;
    return (bk_triple){high, second - (high - first),
                       bk_fraction_under(top - 104, lower << 56 >> 12)};
}

/* Rounded, for 0 or a finite triple no smaller than BK_LEAST_TRIPLE. */
static inline besselk_binary128 bk_quad_of_triple(bk_triple a) {
    uint64_t bits;
    memcpy(&bits, &a.high, sizeof bits);
    uint64_t upper = bits & 1ULL << 63, lower = 0;
    if (a.high != 0) {
        /* The lower parts are added in units of the quad's last place. Below a power of two, that
         * place is half as large. */
        bool falls = bits << 12 == 0 && ((a.middle + a.low < 0) != (a.high < 0));
        uint64_t field = bits >> 52 & 0x7ff;
        double unit = bk_double_from_bits(upper | (2 * 1023 + 112 + falls - field) << 52);
        double middle = a.middle * unit;
        int64_t whole = (int64_t)middle;
        double rest = middle - (double)whole + a.low * unit;
        int64_t units = whole + (int64_t)(rest + __builtin_copysign(0.5, rest));
        /* A carry or a borrow runs on into the exponent's field. */
        uint64_t leading = bits << 60;
        lower = leading + (uint64_t)units;
        upper += (bits << 1 >> 5) + ((uint64_t)BK_QUAD_EXCESS << 48);
        upper += (uint64_t)(lower < leading) - (units < 0);
    }
    return (bk_quad_halves){.half = {[BK_UPPER] = upper, [BK_LOWER] = lower}}.value;
}

#endif
