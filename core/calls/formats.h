/* Between records and the two IEEE formats, by bits alone. */
#ifndef BK_FORMATS_H
#define BK_FORMATS_H

#include "../kernel/kernels.h"

typedef struct {
    int bits, exponent_bits;
} bk_format;

static const bk_format BK_DOUBLE = {53, 11}, BK_QUAD = {113, 15};

static inline bk_format bk_format_of(bk_request request) {
    return request.in_quad ? BK_QUAD : BK_DOUBLE;
}

/* Rounds to the nearest number of the format, subnormals and Inf included. */
void bk_round(bk_record *a, bk_format format);
bool bk_is_below_normal(const bk_record *a, bk_format format);

/* The way back is exact, so the record must have been rounded. */
bk_record bk_record_of_double(double a);
double bk_double_of_record(const bk_record *a);

static inline bk_soft_point bk_double_point(double nu, double x, double y) {
    return (bk_soft_point){bk_record_of_double(nu), bk_record_of_double(x), bk_record_of_double(y),
                           0};
}

enum { BK_UPPER = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, BK_LOWER = !BK_UPPER };

typedef union {
    besselk_binary128 value;
    uint64_t half[2];
} bk_quad_halves;

bk_record bk_record_of_quad(besselk_binary128 a);
besselk_binary128 bk_quad_of_record(const bk_record *a);

/* From a double or a quad in memory, and back. */
bk_record bk_load(const void *number, bool in_quad);
void bk_store(void *number, const bk_record *a, bool in_quad);

/* 0 in either format, for an order or an imaginary part that is not given. */
static const _Alignas(16) besselk_binary128 BK_STORED_ZERO;

static inline bk_soft_point bk_quad_point(besselk_binary128 nu, besselk_binary128 x,
                                          besselk_binary128 y) {
    return (bk_soft_point){bk_record_of_quad(nu), bk_record_of_quad(x), bk_record_of_quad(y), 0};
}

/* A missing input counts as NaN. */
static inline bk_soft_point bk_quad_point_at(const besselk_binary128 *nu,
                                             const besselk_binary128 z[2]) {
    const bk_record missing = {0, BK_NAN_EXPONENT, {0}};
    return nu && z ? bk_quad_point(*nu, z[0], z[1]) : (bk_soft_point){missing, missing, missing, 0};
}

#endif
