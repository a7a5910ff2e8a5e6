/* Between records and the two IEEE formats, by bits alone. */
#ifndef BK_FORMATS_H
#define BK_FORMATS_H

#include "../kernel/kernels.h"

typedef struct {
    int bits, exponent_bits;
} bk_format;

static const bk_format BK_DOUBLE = {53, 11}, BK_QUAD = {113, 15};

static inline bool bk_is_zero(const bk_record *a) { return a->exponent == BK_ZERO_EXPONENT; }
static inline bool bk_is_inf(const bk_record *a) { return a->exponent == BK_INF_EXPONENT; }
static inline bool bk_is_nan(const bk_record *a) { return a->exponent == BK_NAN_EXPONENT; }
static inline bool bk_is_negative(const bk_record *a) { return a->negative && !bk_is_zero(a); }
static inline bool bk_is_positive(const bk_record *a) { return !a->negative && !bk_is_zero(a); }

/* Rounds to the nearest number of the format, subnormals and Inf included. */
void bk_round(bk_record *a, bk_format format);
bool bk_is_below_normal(const bk_record *a, bk_format format);

/* The way back is exact, so the record must have been rounded. */
bk_record bk_record_of_double(double a);
double bk_double_of_record(const bk_record *a);

static inline bk_soft_point bk_double_point(double nu, double x, double y) {
    return (bk_soft_point){bk_record_of_double(nu), bk_record_of_double(x), bk_record_of_double(y),
                           BK_DOUBLE.bits, 0};
}

bk_record bk_record_of_quad(besselk_binary128 a);
besselk_binary128 bk_quad_of_record(const bk_record *a);

/* Exact; but a quad beyond 2^-900 or 2^900 in size, other than 0, becomes NaN. */
bk_triple bk_triple_of_quad(besselk_binary128 a);

/* Rounded, for 0 or a finite triple no smaller than BK_LEAST_TRIPLE. */
besselk_binary128 bk_quad_of_triple(bk_triple a);

static inline bk_soft_point bk_quad_point(besselk_binary128 nu, besselk_binary128 x,
                                          besselk_binary128 y) {
    return (bk_soft_point){bk_record_of_quad(nu), bk_record_of_quad(x), bk_record_of_quad(y),
                           BK_QUAD.bits, 0};
}

/* A missing input counts as NaN. */
static inline bk_soft_point bk_quad_point_at(const besselk_binary128 *nu,
                                             const besselk_binary128 z[2]) {
    const bk_record missing = {0, BK_NAN_EXPONENT, {0}};
    return nu && z ? bk_quad_point(*nu, z[0], z[1])
                   : (bk_soft_point){missing, missing, missing, BK_QUAD.bits, 0};
}

#endif
