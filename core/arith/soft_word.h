/* The word of the software kernels: a float of 128 or 256 bits on the integer unit.
 * It truncates where IEEE arithmetic rounds, and its exponent has room to spare, so it is several
 * times as fast as __float128, keeps guard bits beyond it, and neither overflows nor underflows. */
#ifndef BK_SOFT_WORD_H
#define BK_SOFT_WORD_H

#include "mantissa.h"
#include "record.h"

#include <math.h>
#include <string.h>

typedef bk_record coefficient;

/* As a record, with BK_SOFT_BITS bits. */
typedef struct {
    mantissa digits;
    int32_t exponent, negative;
} word;

typedef bool mask;

PRIMITIVE mask both(mask a, mask b) { return a && b; }
PRIMITIVE mask either(mask a, mask b) { return a || b; }
PRIMITIVE mask opposite(mask a) { return !a; }
PRIMITIVE bool any(mask a) { return a; }

PRIMITIVE bool word_is_zero(word a) { return a.digits.limb[0] == 0; }
PRIMITIVE word word_zero(void) { return (word){.exponent = BK_ZERO_EXPONENT}; }

PRIMITIVE word normalized_word(mantissa digits, int exponent, int negative) {
    int zeros = leading_zeros(digits);
    if (__builtin_expect(zeros == BK_SOFT_BITS, 0)) return word_zero();
    return (word){shifted_left(digits, zeros), exponent - zeros, negative};
}

/* For finite a. */
PRIMITIVE word word_of(double a) {
    uint64_t bits;
    memcpy(&bits, &a, sizeof bits);
    int field = (int)(bits >> 52 & 0x7ff), negative = (int)(bits >> 63);
    if (field) return (word){{{bits << 11 | 1ULL << 63}}, field - 1022, negative};
    return normalized_word((mantissa){{bits << 12}}, -1022, negative);
}

PRIMITIVE word word_of_coefficient(const bk_record *a) {
    word loaded = {.exponent = a->exponent, .negative = a->negative};
    for (int i = 0; i < LIMBS; i++) loaded.digits.limb[i] = a->limb[i];
    return loaded;
}

PRIMITIVE bk_record record_of(word a) {
    bk_record stored = {.negative = a.negative, .exponent = a.exponent};
    for (int i = 0; i < LIMBS; i++) stored.limb[i] = a.digits.limb[i];
    return stored;
}

/* An estimate: truncated, and held within 2^-1000 and 2^1000 unless it is 0. */
PRIMITIVE double word_to_double(word a) {
    int exponent = a.exponent < -1000 ? -1000 : a.exponent;
    exponent = exponent > 1000 ? 1000 : exponent;
    /* The leading bit adds one to the exponent's field. */
    uint64_t bits =
        ((uint64_t)(a.negative << 11 | (exponent + 1021)) << 52) + (a.digits.limb[0] >> 11);
    bits &= -(a.digits.limb[0] >> 63);
    double estimate;
    memcpy(&estimate, &bits, sizeof estimate);
    return estimate;
}

/* |a| < 1, as a fraction of 2^BK_SOFT_BITS. */
PRIMITIVE mantissa fixed_point(word a) {
    return -a.exponent < BK_SOFT_BITS ? shifted_right(a.digits, -a.exponent) : (mantissa){{0}};
}

PRIMITIVE word word_neg(word a) { return a.negative ^= 1, a; }
PRIMITIVE word word_abs(word a) { return a.negative = 0, a; }
PRIMITIVE word word_flip(word a, word b) { return a.negative ^= b.negative, a; }
PRIMITIVE word word_unsigned_zero(word a) { return a.negative &= !word_is_zero(a), a; }
PRIMITIVE word word_choose(mask m, word a, word b) { return m ? a : b; }

PRIMITIVE word word_shift(word a, int power) {
    if (!word_is_zero(a)) a.exponent += power;
    return a;
}

PRIMITIVE word word_scale(word a, word power) { return word_shift(a, (int)word_to_double(power)); }
PRIMITIVE word word_exponent(word a) { return word_of(a.exponent - 1); }

/* The operands need not be normalised. The first bit is cleared to take a carry, or show a borrow.
 */
INLINE __attribute__((flatten)) word word_add(word a, word b) {
    word large = a.exponent < b.exponent ? b : a, small = a.exponent < b.exponent ? a : b;
    int gap = large.exponent - small.exponent;
    if (gap >= BK_SOFT_BITS - 1)
        return normalized_word(large.digits, large.exponent, large.negative);
    bool subtract = a.negative != b.negative;
    mantissa sum = mantissa_add(shifted_right(large.digits, 1),
                                shifted_right(small.digits, gap + 1), subtract);
    if (subtract && sum.limb[0] >> 63) {
        sum = mantissa_add((mantissa){{0}}, sum, true);
        large.negative ^= 1;
    }
    return normalized_word(sum, large.exponent + 1, large.negative);
}

PRIMITIVE word word_sub(word a, word b) { return word_add(a, word_neg(b)); }

PRIMITIVE word unnormalised_product(word a, word b) {
    return (word){mantissa_mul(a.digits, b.digits), a.exponent + b.exponent,
                  a.negative ^ b.negative};
}

INLINE __attribute__((flatten)) word word_mul(word a, word b) {
    word product = unnormalised_product(a, b);
    if (word_is_zero(product)) return word_zero();
    int zeros = (int)(~product.digits.limb[0] >> 63);
    return (word){shifted_left(product.digits, zeros), product.exponent - zeros, product.negative};
}

INLINE __attribute__((flatten)) word word_mul_add(word a, word b, word c) {
    return word_add(unnormalised_product(a, b), c);
}

PRIMITIVE mask word_equal(word a, word b) {
    return a.exponent == b.exponent && (a.negative == b.negative || word_is_zero(a)) &&
           !mantissa_less(a.digits, b.digits) && !mantissa_less(b.digits, a.digits);
}

PRIMITIVE mask word_less(word a, word b) {
    if (a.negative != b.negative) return a.negative && !(word_is_zero(a) && word_is_zero(b));
    if (a.exponent != b.exponent) return (a.exponent < b.exponent) != a.negative;
    return a.negative ? mantissa_less(b.digits, a.digits) : mantissa_less(a.digits, b.digits);
}

PRIMITIVE word word_min(word a, word b) { return word_less(a, b) ? a : b; }
PRIMITIVE word word_max(word a, word b) { return word_less(b, a) ? a : b; }

/* Halves go to the even neighbour, as in hardware. */
OUT_OF_LINE __attribute__((flatten)) word word_nearest(word a) {
    if (a.exponent >= BK_SOFT_BITS - 1) return a;
    if (a.exponent < 0) return word_zero();
    mantissa half = {{1ULL << 63}}, unit = {{0}}, whole = {{0}};
    unit.limb[LIMBS - 1] = 1;
    if (a.exponent > 0) whole = shifted_right(a.digits, BK_SOFT_BITS - a.exponent);
    mantissa fraction = shifted_left(a.digits, a.exponent);
    bool odd = whole.limb[LIMBS - 1] & 1;
    if (odd ? !mantissa_less(fraction, half) : mantissa_less(half, fraction))
        whole = mantissa_add(whole, unit, false);
    return normalized_word(whole, BK_SOFT_BITS, a.negative);
}

/* Each step below triples the 52 bits of a first guess in double. */
enum { REFINEMENTS = BK_SOFT_BITS == 128 ? 1 : 2 };

/* In fixed point: with m the digits, r just below 1/2m and e = 1 - 2 m r, 1/2m = r (1 + e + e^2 +
 * ...). The reciprocal of 0 is taken as very large. */
OUT_OF_LINE __attribute__((flatten)) word word_reciprocal(word a) {
    if (word_is_zero(a)) return word_shift(word_of(1), 1 << 20);
    /* Four units short of 1/2, so that truncation cannot carry r past its mark. */
    mantissa half, r = {{0}};
    for (int i = 0; i < LIMBS; i++) half.limb[i] = i ? UINT64_MAX : INT64_MAX;
    half.limb[LIMBS - 1] -= 3;
    r.limb[0] =
        (uint64_t)(int64_t)(0x1.ffffffffffffcp123 / (double)(int64_t)(a.digits.limb[0] >> 1)) << 2;
    for (int step = 0; step < REFINEMENTS; step++) {
        mantissa e = shifted_left(mantissa_add(half, mantissa_mul(a.digits, r), true), 1);
        r = mantissa_add(r, mantissa_mul(r, mantissa_add(e, mantissa_mul(e, e), false)), false);
    }
    return normalized_word(r, 1 - a.exponent, a.negative);
}

PRIMITIVE word word_divide(word a, word b) { return word_mul(a, word_reciprocal(b)); }

/* With e = 1 - a r^2, a^(-1/2) = r (1 + e/2 + 3 e^2/8 + ...). */
OUT_OF_LINE word word_sqrt(word a) {
    if (word_is_zero(a)) return a;
    int half = a.exponent / 2;
    word r = word_shift(word_of(1 / sqrt(word_to_double(word_shift(a, -2 * half)))), -half);
    for (int step = 0; step < REFINEMENTS; step++) {
        word e = word_mul_add(word_neg(a), word_mul(r, r), word_of(1));
        r = word_mul_add(word_mul(r, e), word_mul_add(e, word_of(0.375), word_of(0.5)), r);
    }
    return word_mul(a, r);
}

/* A wide word keeps no tails: its guard bits do their work. */
PRIMITIVE word word_product_error(word a, word b, word product) {
    (void)a, (void)b, (void)product;
    return word_zero();
}

#endif
