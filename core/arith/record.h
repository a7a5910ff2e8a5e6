/* Software floats and triple-doubles as they are stored in tables, and passed to kernels. */
#ifndef BK_RECORD_H
#define BK_RECORD_H

#include <stdbool.h>
#include <stdint.h>

/* (-1)^negative 0.limb[0]limb[1]... 2^exponent, with the first bit set unless the number is 0. */
typedef struct {
    int32_t negative, exponent;
    uint64_t limb[4];
} bk_record;

/* The arithmetic knows zero; Inf and NaN exist only in records. */
enum { BK_ZERO_EXPONENT = -(1 << 29), BK_INF_EXPONENT = 1 << 29, BK_NAN_EXPONENT = (1 << 29) + 1 };

static inline bool bk_is_zero(const bk_record *a) { return a->exponent == BK_ZERO_EXPONENT; }
static inline bool bk_is_inf(const bk_record *a) { return a->exponent == BK_INF_EXPONENT; }
static inline bool bk_is_nan(const bk_record *a) { return a->exponent == BK_NAN_EXPONENT; }
static inline bool bk_is_negative(const bk_record *a) { return a->negative && !bk_is_zero(a); }

typedef struct {
    bk_record re, im;
} bk_complex_record;

/* A number as the sum of three doubles, each some 53 bits below the last. */
typedef struct {
    double high, middle, low;
} bk_triple;

/* In a kernel's arrays, the middle part of a triple lies this many doubles after the high one, and
 * the low part as many again. */
enum { BK_TRIPLE_STRIDE = 64, BK_MOST_TRIPLE_LANES = 8 };

/* Below this, the low part could underflow. */
#define BK_LEAST_TRIPLE 0x1p-880

#endif
