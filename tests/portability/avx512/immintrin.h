/* Stands in for the compiler's <immintrin.h>, so that the AVX-512 kernels run under AVX2. Each
 * intrinsic that they use is written lane by lane, on vectors that the compiler splits by itself.
 * The compiler's own are left out, so one that is missing here is an error of the form
 * "implicit declaration of function '_mm512_...'". */
#ifndef TESTS_EMULATED_IMMINTRIN_H
#define TESTS_EMULATED_IMMINTRIN_H

/* With GCC's guard or Clang's, the narrower sets can be included by themselves, in this order. */
#define _IMMINTRIN_H_INCLUDED
#define __IMMINTRIN_H
#include <smmintrin.h>

#include <avxintrin.h>

#include <avx2intrin.h>
#include <fmaintrin.h>

#include <stdint.h>

#pragma GCC diagnostic error "-Wimplicit-function-declaration"
/* No such vector passes between a kernel and other code. */
#pragma GCC diagnostic ignored "-Wpsabi"

typedef double __m512d __attribute__((vector_size(64), may_alias));
typedef long long __m512i __attribute__((vector_size(64), may_alias));
typedef int32_t sixteen_integers __attribute__((vector_size(64), may_alias));
typedef uint8_t __mmask8;
typedef uint16_t __mmask16;

/* The vector, or the mask, whose lane j is this expression. */
#define DOUBLES(expression)                                                                        \
    __m512d result = {0};                                                                          \
    for (int j = 0; j < 8; j++) result[j] = (expression);                                          \
    return result
#define MASK(count, expression)                                                                    \
    unsigned result = 0;                                                                           \
    for (int j = 0; j < (count); j++) result |= (unsigned)(expression) << j;                       \
    return result

static inline __m512d _mm512_loadu_pd(const double *from) { DOUBLES(from[j]); }
static inline __m512d _mm512_abs_pd(__m512d a) { DOUBLES(__builtin_fabs(a[j])); }
static inline __m512d _mm512_sqrt_pd(__m512d a) { DOUBLES(__builtin_sqrt(a[j])); }
static inline __m512d _mm512_min_pd(__m512d a, __m512d b) { DOUBLES(a[j] < b[j] ? a[j] : b[j]); }
static inline __m512d _mm512_max_pd(__m512d a, __m512d b) { DOUBLES(a[j] > b[j] ? a[j] : b[j]); }

static inline __m512d _mm512_fmadd_pd(__m512d a, __m512d b, __m512d c) {
    DOUBLES(__builtin_fma(a[j], b[j], c[j]));
}

/* a 2^floor(power). An infinite power makes 0 or Inf of any other a, even of a NaN. */
static inline double scaled_lane(double a, double power) {
    if (__builtin_isnan(power)) return power;
    if (__builtin_isinf(power)) return (__builtin_isnan(a) ? 1 : a) * (power > 0 ? power : 0);
    return __builtin_scalbn(a, (int)__builtin_floor(power > 1e4    ? 1e4
                                                    : power < -1e4 ? -1e4
                                                                   : power));
}
static inline __m512d _mm512_scalef_pd(__m512d a, __m512d power) {
    DOUBLES(scaled_lane(a[j], power[j]));
}

/* These comparisons are quiet: a NaN raises no flag. */
static inline __mmask8 emulated_CMP_LT_OQ(__m512d a, __m512d b) {
    MASK(8, __builtin_isless(a[j], b[j]));
}
static inline __mmask8 emulated_CMP_EQ_OQ(__m512d a, __m512d b) { MASK(8, a[j] == b[j]); }
#define _mm512_cmp_pd_mask(a, b, predicate) emulated##predicate(a, b)

static inline __m512d _mm512_mask_blend_pd(__mmask8 m, __m512d a, __m512d b) {
    DOUBLES(m >> j & 1 ? b[j] : a[j]);
}

static inline __m512d _mm512_permutex2var_pd(__m512d low, __m512i index, __m512d high) {
    DOUBLES(index[j] & 8 ? high[index[j] & 7] : low[index[j] & 7]);
}

static inline __m512d _mm512_mask_compress_pd(__m512d rest, __mmask8 m, __m512d a) {
    for (int j = 0, next = 0; j < 8; j++)
        if (m >> j & 1) rest[next++] = a[j];
    return rest;
}

static inline __m512d _mm512_mask_expand_pd(__m512d rest, __mmask8 m, __m512d a) {
    for (int j = 0, next = 0; j < 8; j++)
        if (m >> j & 1) rest[j] = a[next++];
    return rest;
}

static inline __m512i _mm512_set1_epi32(int a) { return (__m512i)((sixteen_integers){0} + a); }

static inline __mmask16 _mm512_test_epi32_mask(__m512i a, __m512i b) {
    MASK(16, ((sixteen_integers)(a & b))[j] != 0);
}

static inline __m512i _mm512_mask_compress_epi32(__m512i rest, __mmask16 m, __m512i a) {
    sixteen_integers result = (sixteen_integers)rest;
    for (int j = 0, next = 0; j < 16; j++)
        if (m >> j & 1) result[next++] = ((sixteen_integers)a)[j];
    return (__m512i)result;
}

static inline int _mm512_reduce_or_epi32(__m512i a) {
    int result = 0;
    for (int j = 0; j < 16; j++) result |= ((sixteen_integers)a)[j];
    return result;
}

#undef DOUBLES
#undef MASK

#endif
