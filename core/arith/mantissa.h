/* Unsigned integers of BK_SOFT_BITS bits, on which the software floats are built. */
#ifndef BK_MANTISSA_H
#define BK_MANTISSA_H

#include "variant.h"

#include <stdbool.h>
#include <stdint.h>

enum { LIMBS = BK_SOFT_BITS / 64 };
#define EACH_LIMB _Pragma("GCC unroll 4")

/* The most significant limb comes first. */
typedef struct {
    uint64_t limb[LIMBS];
} mantissa;

typedef struct {
    uint64_t high, low;
} limb_pair;

/* a b + c + d, which cannot overflow. */
PRIMITIVE limb_pair limb_mul_add(uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
#ifdef __SIZEOF_INT128__
    __uint128_t sum = (__uint128_t)a * b + c + d;
    return (limb_pair){(uint64_t)(sum >> 64), (uint64_t)sum};
#else
    const uint64_t half = UINT32_MAX;
    uint64_t low = (a & half) * (b & half) + (c & half) + (d & half);
    uint64_t cross = (a >> 32) * (b & half) + (low >> 32) + (c >> 32);
    uint64_t middle = (a & half) * (b >> 32) + (cross & half) + (d >> 32);
    return (limb_pair){(a >> 32) * (b >> 32) + (cross >> 32) + (middle >> 32),
                       middle << 32 | (low & half)};
#endif
}

#if BK_SOFT_BITS == 128 && defined(__SIZEOF_INT128__)

PRIMITIVE __uint128_t joined(mantissa a) { return (__uint128_t)a.limb[0] << 64 | a.limb[1]; }
PRIMITIVE mantissa parted(__uint128_t a) { return (mantissa){{a >> 64, (uint64_t)a}}; }

PRIMITIVE bool mantissa_less(mantissa a, mantissa b) { return joined(a) < joined(b); }

/* A compiler shifts two limbs at once only if it sees that the count is below 64. */
PRIMITIVE mantissa shifted_left(mantissa a, int bits) {
    if (bits >= 64) return (mantissa){{a.limb[1] << (bits - 64), 0}};
    return parted(joined(a) << (bits & 63));
}

PRIMITIVE mantissa shifted_right(mantissa a, int bits) {
    if (bits >= 64) return (mantissa){{0, a.limb[0] >> (bits - 64)}};
    return parted(joined(a) >> (bits & 63));
}

/* a + b or a - b, modulo 2^BK_SOFT_BITS. */
PRIMITIVE mantissa mantissa_add(mantissa a, mantissa b, bool subtract) {
    return parted(subtract ? joined(a) - joined(b) : joined(a) + joined(b));
}

/* The upper half of the product, short by at most two units. */
PRIMITIVE mantissa mantissa_mul(mantissa a, mantissa b) {
    return parted((__uint128_t)a.limb[0] * b.limb[0] + ((__uint128_t)a.limb[0] * b.limb[1] >> 64) +
                  ((__uint128_t)a.limb[1] * b.limb[0] >> 64));
}

#else

PRIMITIVE bool mantissa_less(mantissa a, mantissa b) {
    EACH_LIMB
    for (int i = 0; i < LIMBS; i++)
        if (a.limb[i] != b.limb[i]) return a.limb[i] < b.limb[i];
    return false;
}

/* Whole limbs move first; there are seldom any. */
PRIMITIVE mantissa shifted_left(mantissa a, int bits) {
    for (; bits >= 64; bits -= 64) {
        EACH_LIMB
        for (int i = 0; i < LIMBS; i++) a.limb[i] = i + 1 < LIMBS ? a.limb[i + 1] : 0;
    }
    EACH_LIMB
    for (int i = 0; i < LIMBS; i++)
        a.limb[i] = a.limb[i] << bits | (i + 1 < LIMBS ? a.limb[i + 1] >> 1 >> (63 - bits) : 0);
    return a;
}

PRIMITIVE mantissa shifted_right(mantissa a, int bits) {
    for (; bits >= 64; bits -= 64) {
        EACH_LIMB
        for (int i = LIMBS - 1; i >= 0; i--) a.limb[i] = i > 0 ? a.limb[i - 1] : 0;
    }
    EACH_LIMB
    for (int i = LIMBS - 1; i >= 0; i--)
        a.limb[i] = a.limb[i] >> bits | (i > 0 ? a.limb[i - 1] << 1 << (63 - bits) : 0);
    return a;
}

PRIMITIVE mantissa mantissa_add(mantissa a, mantissa b, bool subtract) {
    uint64_t flip = -(uint64_t)subtract, carry = subtract;
    EACH_LIMB
    for (int i = LIMBS - 1; i >= 0; i--) {
        limb_pair sum = limb_mul_add(a.limb[i], 1, b.limb[i] ^ flip, carry);
        a.limb[i] = sum.low, carry = sum.high;
    }
    return a;
}

PRIMITIVE mantissa mantissa_mul(mantissa a, mantissa b) {
    uint64_t product[2 * LIMBS] = {0};
    EACH_LIMB
    for (int i = LIMBS - 1; i >= 0; i--) {
        EACH_LIMB
        for (int j = LIMBS - 1; j >= 0; j--) {
            limb_pair sum = limb_mul_add(a.limb[i], b.limb[j], product[i + j + 1], product[i]);
            product[i] = sum.high;
            product[i + j + 1] = sum.low;
        }
    }
    EACH_LIMB
    for (int i = 0; i < LIMBS; i++) a.limb[i] = product[i];
    return a;
}

#endif

/* BK_SOFT_BITS for zero. */
PRIMITIVE int leading_zeros(mantissa a) {
    EACH_LIMB
    for (int i = 0; i < LIMBS; i++)
        if (__builtin_expect(a.limb[i] != 0, 1)) return 64 * i + __builtin_clzll(a.limb[i]);
    return BK_SOFT_BITS;
}

#endif
