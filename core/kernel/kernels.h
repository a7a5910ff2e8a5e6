/* The kernels: kernel.c, compiled once for each kind of word and each kind of number.
 * A family holds the four that share a word, as kernel[is complex][is dual]. */
#ifndef BK_KERNELS_H
#define BK_KERNELS_H

#include "../arith/record.h"
#include "../functions/request.h"

/* The orders nu + offset, ..., nu + offset + count - 1, all negative or all not. */
typedef struct {
    size_t offset;
    int count;
    bool negative;
} bk_span;

/* A span is worked out in the order of rising |nu|; this is where its jth value belongs. */
static inline size_t bk_place_in_sequence(bk_span span, int j) {
    return span.offset + (size_t)(span.negative ? span.count - 1 - j : j);
}

/* Errors grow along a span, so a sequence starts afresh this often. */
enum { BK_LONGEST_SPAN = 128 };

typedef struct {
    double re, im;
} bk_pair;

typedef enum { BK_DECLINED, BK_ALL_ORDINARY, BK_SOME_EXTREME } bk_verdict;

/* Most results are plainly finite and normal; for these no more need be asked. */
static inline bool bk_is_ordinary(bk_pair f) {
    double size = __builtin_fabs(f.re) + __builtin_fabs(f.im);
    return size > 2 * DBL_MIN && size < DBL_MAX;
}

/* Hardware kernels answer NaN, or decline, where the soft ones must be asked.
 * Dual kernels have no spans. */
typedef struct {
    bk_pair (*value)(bk_request request, double nu, double x, double y);
    /* The same at the order nu + offset, exactly. */
    bk_pair (*member)(bk_request request, double nu, double offset, double x, double y);
    bk_verdict (*span)(bk_request request, double nu, bk_span span, double x, double y,
                       besselk_complex *sequence);
    bk_plan (*plan)(bk_request request, double nu, double x, double y);
    /* Whether the point is the real kernel's. */
    bool (*on_axis)(bk_request request, double nu, double x, double y);
} bk_scalar_kernel;

/* Arrays for a vector kernel, each padded with valid points to a multiple of BK_MOST_LANES.
 * Those of a triple kernel are laid out and padded as record.h says. */
enum { BK_MOST_LANES = 16 };
typedef struct {
    int count;
    bool one_order; /* nu is then BK_MOST_LANES copies of it */
    const double *nu, *x, *y;
} bk_points;

typedef struct {
    /* A real kernel takes every y as zero, and answers false if a point is not its own. */
    bool (*classify)(bk_request request, const bk_points *points, int32_t *keys);
    /* For points that share the key's plan. True if every result is a finite, normal number. */
    bool (*evaluate)(bk_request request, int key, const bk_points *points, double *re, double *im);
} bk_vector_kernel;

/* A finite order and a finite, nonzero argument, for a result of this many bits. */
typedef struct {
    bk_record nu, x, y;
    int bits;
    double offset; /* the order is nu + offset, exactly */
} bk_soft_point;

/* These answer false if their word is too narrow for the point. A member of a span that is in
 * doubt is NaN. */
typedef struct {
    bool (*value)(bk_request request, const bk_soft_point *point, bk_complex_record *out);
    bool (*span)(bk_request request, const bk_soft_point *point, bk_span span,
                 bk_complex_record *out);
    bk_plan (*plan)(bk_request request, const bk_soft_point *point);
    bool (*on_axis)(bk_request request, const bk_soft_point *point);
} bk_soft_kernel;

/* False where `normalized` is asked at an order for which it is not defined. */
bool bk_order_is_allowed(bk_request request, const bk_record *nu);

/* The limit at z = 0 or at an infinite order, with numbers beyond every format for Inf. False if
 * there is none. */
bool bk_limit(bk_request request, const bk_soft_point *point, bk_complex_record *out);

/* The same at an infinite argument, from the value at a point that stands in for it. */
bk_soft_point bk_far_point(const bk_soft_point *point);
bool bk_limit_from_far(bk_request request, const bk_soft_point *point, bk_complex_record *value);

#define BK_DECLARE_FAMILY(type, family)                                                            \
    extern const type family##_real_plain, family##_real_dual, family##_complex_plain,             \
        family##_complex_dual
#define BK_FAMILY(family)                                                                          \
    {                                                                                              \
        {&family##_real_plain, &family##_real_dual},                                               \
            {&family##_complex_plain, &family##_complex_dual},                                     \
    }

BK_DECLARE_FAMILY(bk_scalar_kernel, bk_scalar_generic);
BK_DECLARE_FAMILY(bk_scalar_kernel, bk_scalar_fma);
BK_DECLARE_FAMILY(bk_vector_kernel, bk_vector_generic);
BK_DECLARE_FAMILY(bk_vector_kernel, bk_vector_avx2);
BK_DECLARE_FAMILY(bk_vector_kernel, bk_vector_avx512);
extern const bk_vector_kernel bk_triple_avx2_real_plain, bk_triple_avx2_complex_plain;
extern const bk_vector_kernel bk_triple_avx512_real_plain, bk_triple_avx512_complex_plain;
BK_DECLARE_FAMILY(bk_soft_kernel, bk_soft_128);
BK_DECLARE_FAMILY(bk_soft_kernel, bk_soft_256);

#endif
