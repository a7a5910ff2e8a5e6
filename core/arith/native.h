/* One register of doubles: all that differs between instruction sets. C's operators do the rest. */
#ifndef BK_NATIVE_H
#define BK_NATIVE_H

#include "variant.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || defined(__FP_FAST_FMA)
#define HAS_FMA 1
#else
#define HAS_FMA 0
#endif

#if !BK_VECTOR
#define NATIVE_LANES 1
#elif defined(__AVX512F__)
#define NATIVE_LANES 8
#elif defined(__AVX2__) && HAS_FMA
#define NATIVE_LANES 4
#else
#define NATIVE_LANES 2
#endif

#if NATIVE_LANES == 1
typedef double native;
typedef uint64_t native_bits;
#else
typedef double native __attribute__((vector_size(8 * NATIVE_LANES)));
typedef uint64_t native_bits __attribute__((vector_size(8 * NATIVE_LANES)));
#endif

typedef union {
    native number;
    native_bits bits;
} native_view;

PRIMITIVE native_bits bits_of(native a) { return (native_view){.number = a}.bits; }
PRIMITIVE native native_from_bits(native_bits a) { return (native_view){.bits = a}.number; }

#if NATIVE_LANES == 1

/* As wide as a double, so that a structure of both can be copied without a stall. */
typedef uint64_t native_mask;
PRIMITIVE native_mask native_less(native a, native b) { return a < b; }
PRIMITIVE native_mask native_equal(native a, native b) { return a == b; }
PRIMITIVE native_mask native_not(native_mask a) { return a ^ 1; }
PRIMITIVE bool native_any(native_mask a) { return a; }
PRIMITIVE native native_choose(native_mask m, native a, native b) { return m ? a : b; }
PRIMITIVE native native_min(native a, native b) { return a < b ? a : b; }
PRIMITIVE native native_max(native a, native b) { return a > b ? a : b; }
PRIMITIVE native native_abs(native a) { return __builtin_fabs(a); }
PRIMITIVE native native_sqrt(native a) { return __builtin_sqrt(a); }
PRIMITIVE native native_fused(native a, native b, native c) { return __builtin_fma(a, b, c); }
PRIMITIVE native native_lookup(const double *table, native_bits index) { return table[index & 15]; }

#elif NATIVE_LANES == 8

#include <immintrin.h>
typedef __mmask8 native_mask;
PRIMITIVE native_mask native_less(native a, native b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}
PRIMITIVE native_mask native_equal(native a, native b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ);
}
PRIMITIVE native_mask native_not(native_mask a) { return (native_mask)~a; }
PRIMITIVE bool native_any(native_mask a) { return a != 0; }
PRIMITIVE native native_choose(native_mask m, native a, native b) {
    return _mm512_mask_blend_pd(m, b, a);
}
PRIMITIVE native native_min(native a, native b) { return _mm512_min_pd(a, b); }
PRIMITIVE native native_max(native a, native b) { return _mm512_max_pd(a, b); }
PRIMITIVE native native_abs(native a) { return _mm512_abs_pd(a); }
PRIMITIVE native native_sqrt(native a) { return _mm512_sqrt_pd(a); }
PRIMITIVE native native_fused(native a, native b, native c) { return _mm512_fmadd_pd(a, b, c); }
PRIMITIVE native native_lookup(const double *table, native_bits index) {
    return _mm512_permutex2var_pd(_mm512_loadu_pd(table), (__m512i)index,
                                  _mm512_loadu_pd(table + 8));
}
#define HAS_NATIVE_SCALE
PRIMITIVE native native_scale(native a, native power) { return _mm512_scalef_pd(a, power); }

#elif NATIVE_LANES == 4

#include <immintrin.h>
typedef native_bits native_mask;
PRIMITIVE native_mask native_less(native a, native b) { return (native_mask)(a < b); }
PRIMITIVE native_mask native_equal(native a, native b) { return (native_mask)(a == b); }
PRIMITIVE native_mask native_not(native_mask a) { return ~a; }
PRIMITIVE bool native_any(native_mask a) { return _mm256_movemask_pd((native)a) != 0; }
PRIMITIVE native native_choose(native_mask m, native a, native b) {
    return _mm256_blendv_pd(b, a, (native)m);
}
PRIMITIVE native native_min(native a, native b) { return _mm256_min_pd(a, b); }
PRIMITIVE native native_max(native a, native b) { return _mm256_max_pd(a, b); }
PRIMITIVE native native_abs(native a) { return (native)(bits_of(a) & INT64_MAX); }
PRIMITIVE native native_sqrt(native a) { return _mm256_sqrt_pd(a); }
PRIMITIVE native native_fused(native a, native b, native c) { return _mm256_fmadd_pd(a, b, c); }
PRIMITIVE native native_lookup(const double *table, native_bits index) {
    index &= 15;
    return (native){table[index[0]], table[index[1]], table[index[2]], table[index[3]]};
}

#else

typedef native_bits native_mask;
PRIMITIVE native_mask native_less(native a, native b) { return (native_mask)(a < b); }
PRIMITIVE native_mask native_equal(native a, native b) { return (native_mask)(a == b); }
PRIMITIVE native_mask native_not(native_mask a) { return ~a; }
PRIMITIVE bool native_any(native_mask a) { return (a[0] | a[1]) != 0; }
PRIMITIVE native native_choose(native_mask m, native a, native b) {
    return (native)((m & bits_of(a)) | (~m & bits_of(b)));
}
PRIMITIVE native native_min(native a, native b) { return native_choose(native_less(a, b), a, b); }
PRIMITIVE native native_max(native a, native b) { return native_choose(native_less(b, a), a, b); }
PRIMITIVE native native_abs(native a) { return (native)(bits_of(a) & INT64_MAX); }
PRIMITIVE native native_sqrt(native a) {
    return (native){__builtin_sqrt(a[0]), __builtin_sqrt(a[1])};
}
PRIMITIVE native native_fused(native a, native b, native c) {
    return (native){__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])};
}
PRIMITIVE native native_lookup(const double *table, native_bits index) {
    return (native){table[index[0] & 15], table[index[1] & 15]};
}

#endif

PRIMITIVE native native_of(double a) { return a - (native){0}; }

/* Adding this leaves a small integer in the low bits of the significand. */
static const double INTEGER_SHIFT = 0x1.8p52;

PRIMITIVE native native_mul_add(native a, native b, native c) {
    return HAS_FMA ? native_fused(a, b, c) : a * b + c;
}

/* a b - product, exactly; without FMA, by Dekker's splitting into 26-bit halves. */
PRIMITIVE native native_product_error(native a, native b, native product) {
    if (HAS_FMA) return native_fused(a, b, -product);
    native a_spread = a * (0x1p27 + 1), a_high = a_spread - (a_spread - a), a_low = a - a_high;
    native b_spread = b * (0x1p27 + 1), b_high = b_spread - (b_spread - b), b_low = b - b_high;
    return a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low;
}

PRIMITIVE native native_exponent(native a) {
    native_bits field = bits_of(a) >> 52 & 0x7ff;
    return native_from_bits(field | bits_of(native_of(0x1p52))) - (0x1p52 + 1023);
}

#ifndef HAS_NATIVE_SCALE
PRIMITIVE native native_power_of_two(native power) {
    return native_from_bits(bits_of(power + (INTEGER_SHIFT + 1023)) << 52);
}

PRIMITIVE native native_normal_power(native power) {
    return native_min(native_max(power, native_of(-1022)), native_of(1022));
}

/* The largest step comes last, so that a subnormal result is rounded only once. */
PRIMITIVE native native_scale(native a, native power) {
    if (__builtin_expect(native_any(native_less(native_of(1022), native_abs(power))), 0)) {
        native last = native_normal_power(power), middle = native_normal_power(power - last);
        a *= native_power_of_two(native_normal_power(power - last - middle));
        a *= native_power_of_two(middle);
        power = last;
    }
    return a * native_power_of_two(power);
}
#endif

#endif
