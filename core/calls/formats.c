#include "formats.h"

#define BK_SOFT_BITS 128
#include "../arith/soft_word.h"

/* The exponents of records: the largest number is below 2^most, the least normal is 2^(least - 1).
 */
static inline int most_exponent(bk_format format) { return 1 << (format.exponent_bits - 1); }
static inline int least_exponent(bk_format format) { return 3 - most_exponent(format); }

bool bk_is_below_normal(const bk_record *a, bk_format format) {
    return a->exponent < least_exponent(format);
}

/* A half rounds away from zero: the record is no exact value, so there are no true ties. */
void bk_round(bk_record *a, bk_format format) {
    if (bk_is_zero(a) || a->exponent >= BK_INF_EXPONENT) return;
    int shortfall = least_exponent(format) - a->exponent;
    int kept = format.bits - (shortfall > 0 ? shortfall : 0), negative = a->negative;
    word whole = word_zero();
    if (kept >= 0) {
        mantissa halves = shifted_right(word_of_coefficient(a).digits, BK_SOFT_BITS - 1 - kept);
        mantissa units = shifted_right(mantissa_add(halves, (mantissa){{0, 1}}, false), 1);
        whole = normalized_word(units, a->exponent - kept + BK_SOFT_BITS, negative);
    }
    *a = record_of(whole);
    a->negative = negative;
    if (a->exponent > most_exponent(format)) a->exponent = BK_INF_EXPONENT;
}

/* An encoding sits at the top of 128 bits: sign, exponent field, fraction. */
static inline bk_record decoded(mantissa code, bk_format format) {
    int negative = (int)(code.limb[0] >> 63), all_ones = 2 * most_exponent(format) - 1;
    int field = (int)(code.limb[0] >> (63 - format.exponent_bits)) & all_ones;
    mantissa digits = shifted_left(code, format.exponent_bits);
    digits.limb[0] &= INT64_MAX;
    if (field == all_ones)
        return (bk_record){
            negative, leading_zeros(digits) < 128 ? BK_NAN_EXPONENT : BK_INF_EXPONENT, {0}};
    digits.limb[0] |= (uint64_t)(field > 0) << 63;
    int exponent = least_exponent(format) + (field > 0 ? field - 1 : 0);
    bk_record a = record_of(normalized_word(digits, exponent, negative));
    a.negative = negative;
    return a;
}

static inline mantissa encoded(const bk_record *a, bk_format format) {
    int field = a->exponent - least_exponent(format) + 1;
    mantissa digits = {{a->limb[0], a->limb[1]}};
    if (a->exponent >= BK_INF_EXPONENT) {
        field = 2 * most_exponent(format) - 1;
        digits = (mantissa){{(uint64_t)bk_is_nan(a) << 62}};
    } else if (field <= 0) {
        if (!bk_is_zero(a)) digits = shifted_right(digits, 1 - field);
        field = 0;
    }
    digits.limb[0] &= INT64_MAX;
    mantissa code = shifted_right(digits, format.exponent_bits);
    code.limb[0] |= (uint64_t)a->negative << 63 | (uint64_t)field << (63 - format.exponent_bits);
    return code;
}

bk_record bk_record_of_double(double a) {
    mantissa code = {{0}};
    memcpy(&code.limb[0], &a, sizeof a);
    return decoded(code, BK_DOUBLE);
}

double bk_double_of_record(const bk_record *a) {
    mantissa code = encoded(a, BK_DOUBLE);
    double value;
    memcpy(&value, &code.limb[0], sizeof value);
    return value;
}

enum { HIGH = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, LOW = !HIGH };

typedef union {
    besselk_binary128 value;
    uint64_t half[2];
} quad_view;

bk_record bk_record_of_quad(besselk_binary128 a) {
    quad_view view = {a};
    return decoded((mantissa){{view.half[HIGH], view.half[LOW]}}, BK_QUAD);
}

besselk_binary128 bk_quad_of_record(const bk_record *a) {
    mantissa code = encoded(a, BK_QUAD);
    return (quad_view){.half = {[HIGH] = code.limb[0], [LOW] = code.limb[1]}}.value;
}

bk_record bk_load(const void *number, bool in_quad) {
    if (in_quad) return bk_record_of_quad(*(const besselk_binary128 *)number);
    double a;
    memcpy(&a, number, sizeof a);
    return bk_record_of_double(a);
}

void bk_store(void *number, const bk_record *a, bool in_quad) {
    if (in_quad)
        *(besselk_binary128 *)number = bk_quad_of_record(a);
    else
        memcpy(number, &(double){bk_double_of_record(a)}, sizeof(double));
}

static inline double power_of_two(int power) {
    uint64_t bits = (uint64_t)(power + 1023) << 52;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

enum { QUAD_BIAS = 16383 };

/* The leading 53 bits, the next 53 and the last 7; then the first two are rounded to one. */
bk_triple bk_triple_of_quad(besselk_binary128 a) {
    quad_view view = {a};
    uint64_t upper = view.half[HIGH], lower = view.half[LOW];
    double sign = upper >> 63 ? -1 : 1;
    int exponent = (int)(upper >> 48 & 0x7fff) - QUAD_BIAS;
    if (exponent < -900 || exponent >= 900)
        return (bk_triple){upper << 1 || lower ? NAN : sign * 0, 0, 0};
    double unit = sign * power_of_two(exponent - 112);
    double first = (double)(int64_t)(1ULL << 52 | upper << 16 >> 12 | lower >> 60) * 0x1p60 * unit;
    double second = (double)(int64_t)(lower << 4 >> 11) * 0x1p7 * unit, high = first + second;
    return (bk_triple){high, second - (high - first), (double)(int64_t)(lower & 0x7f) * unit};
}

static inline mantissa signed_mantissa(int64_t a, int shift) {
    return shifted_left((mantissa){{a < 0 ? UINT64_MAX : 0, (uint64_t)a}}, shift);
}

/* The parts are summed as integers, with the first bit of the high one at 2^126. */
besselk_binary128 bk_quad_of_triple(bk_triple a) {
    uint64_t bits;
    memcpy(&bits, &a.high, sizeof bits);
    mantissa code = {{bits & 1ULL << 63}};
    if (a.high != 0) {
        int exponent = (int)(bits >> 52 & 0x7ff) - 1023;
        double unit = copysign(power_of_two(105 - exponent), a.high), middle = a.middle * unit;
        int64_t whole = (int64_t)middle;
        int64_t rest = (int64_t)((middle - (double)whole + a.low * unit) * 0x1p21);
        mantissa sum = {{(bits << 11 | 1ULL << 63) >> 1}};
        sum = mantissa_add(sum, signed_mantissa(whole, 21), false);
        sum = mantissa_add(sum, signed_mantissa(rest, 0), false);
        if (!(sum.limb[0] >> 62)) sum = shifted_left(sum, 1), exponent--;
        sum = shifted_right(mantissa_add(sum, (mantissa){{0, 1 << 13}}, false), 14);
        /* The leading bit adds one to the exponent's field. */
        code.limb[0] |= (uint64_t)(exponent + QUAD_BIAS - 1) << 48;
        code = mantissa_add(code, sum, false);
    }
    return (quad_view){.half = {[HIGH] = code.limb[0], [LOW] = code.limb[1]}}.value;
}
