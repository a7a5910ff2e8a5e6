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

bk_record bk_record_of_quad(besselk_binary128 a) {
    bk_quad_halves view = {a};
    return decoded((mantissa){{view.half[BK_UPPER], view.half[BK_LOWER]}}, BK_QUAD);
}

besselk_binary128 bk_quad_of_record(const bk_record *a) {
    mantissa code = encoded(a, BK_QUAD);
    return (bk_quad_halves){.half = {[BK_UPPER] = code.limb[0], [BK_LOWER] = code.limb[1]}}.value;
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
