/* The kernels: kernel.c, compiled once for each word, for real or complex numbers, and with or
 * without derivatives in the order. This is all that the calls know of them. */
#ifndef BK_KERNELS_H
#define BK_KERNELS_H

#include "../arith/environment.h"
#include "../arith/record.h"
#include "../request.h"

typedef enum {
    BK_OUT_OF_RANGE, /* of this word */
    BK_ASCENDING,
    BK_TEMME,
    BK_HALF_INTEGER,
    BK_SEEDED, /* K of order alpha from a fit or from Miller's algorithm, then recurrence */
    BK_TURNING,
    BK_NEAR_ORIGIN, /* a family's own power series */
    BK_LARGE_Z,     /* from here on, the asymptotic expansions */
    BK_DEBYE,
    BK_DEBYE_OSCILLATORY,
    BK_METHODS
} bk_method;

/* Points of one plan run through the same instructions. */
typedef struct {
    bk_method method;
    int terms;
    bool needs_k, needs_i, imaginary;
} bk_plan;

/* A batch is sorted by keys. A key packs, from the top: the method, its tier, whether the point
 * is for the fast path, whether I is needed, whether K is, whether w is on the imaginary axis,
 * whether it is on either axis, and a rough count of recurrence steps. All but that count make up
 * the plan. */
enum {
    BK_KEYS_PER_PLAN = 16,
    BK_REAL_KEY = BK_KEYS_PER_PLAN,
    BK_IMAGINARY_KEY = 2 * BK_REAL_KEY,
    BK_K_KEY = 2 * BK_IMAGINARY_KEY,
    BK_I_KEY = 2 * BK_K_KEY,
    BK_ORDINARY_KEY = 2 * BK_I_KEY,
    BK_TIER_KEY = 2 * BK_ORDINARY_KEY,
    BK_HARDWARE_TIERS = 6,
    BK_QUAD_TIERS = 16
};

/* A point is beside an axis if its step off it is under this fraction of the distance in which the
 * function changes by its own size. A real kernel then serves it: see edges/complex_step.h. */
#define BK_LONGEST_STEP 0x1p-26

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
enum { BK_LONGEST_SPAN = 64 };

/* The key of a span is that of its first seed, plus a multiple of this for the rest of its plan. */
enum { BK_SECOND_KEY = 1 << 16 };

typedef struct {
    double re, im;
} bk_pair;

/* Where a kernel of doubles puts spans: member j of point k goes to [places[k] + j * order_stride].
 * It then calls `settle` for each member that is not ordinary. The places rise or fall evenly with
 * the points' indices, which rise, and are padded as the points are. `im` may be null. */
typedef struct bk_destination {
    void *re, *im;
    ptrdiff_t order_stride;
    const ptrdiff_t *places;
    void (*settle)(struct bk_destination *destination, int point, int member, bk_pair f);
} bk_destination;

/* Most results are plainly finite and normal; for these no more need be asked. */
static inline bool bk_is_ordinary(bk_pair f) {
    double size = __builtin_fabs(f.re) + __builtin_fabs(f.im);
    return size > 2 * DBL_MIN && size < DBL_MAX;
}

/* A single call. Its arguments are in the order of the public ones, which so stay in place. It
 * leaves the flags of the floating-point environment as `host` has them. */
typedef besselk_status bk_single_call(double nu, double x, double y, unsigned options,
                                      besselk_complex *out, besselk_function function,
                                      bk_environment host);
typedef besselk_status bk_fast_call(double nu, double x, double y, unsigned options,
                                    besselk_complex *out, besselk_function function,
                                    bk_environment host, bk_single_call *otherwise);

/* A kernel of doubles or triple-doubles declines a point by answering NaN, and a wider word must
 * then retry it. Dual kernels have no spans. */
typedef struct {
    /* For plain or scaled cylinder functions; the real kernel's takes the points on the axes. Like
     * a short path it stores the value, or else hands the call on to `otherwise`. */
    bk_fast_call *fast;
    /* The careful path. */
    bk_pair (*value)(bk_request request, double nu, double x, double y);
    /* The same at the order nu + offset, exactly. */
    bk_pair (*member)(bk_request request, double nu, double offset, double x, double y);
    /* False if it declines the whole span. */
    bool (*span)(bk_request request, double nu, bk_span span, double x, double y,
                 bk_destination *out);
    bk_plan (*plan)(bk_request request, double nu, double x, double y);
    /* Whether the point is for a real kernel. The one without derivatives answers for all four. */
    bool (*on_axis)(bk_request request, double nu, double x, double y);
} bk_scalar_kernel;

/* Arrays for a vector kernel, each padded with valid points to a multiple of BK_MOST_LANES.
 * Those of a triple-double kernel are laid out and padded as record.h says. */
enum { BK_MOST_LANES = 16 };
typedef struct {
    int count;
    bool one_order; /* nu is then BK_MOST_LANES copies of it */
    const double *nu, *x, *y;
} bk_points;

typedef struct {
    /* The complex kernel without derivatives does this for all four; in doubles, the real one does
     * it sooner where y is null. The key 0 declines its point. */
    void (*classify)(bk_request request, const bk_points *points, int32_t *keys);
    /* For points that share the key's plan. True if every result is a finite, normal number. */
    bool (*evaluate)(bk_request request, int key, const bk_points *points, double *re, double *im);
    /* The same two for a span at each point, in the kernels of doubles without derivatives. */
    void (*classify_spans)(bk_request request, const bk_points *points, bk_span span,
                           int32_t *keys);
    void (*evaluate_spans)(bk_request request, int32_t key, const bk_points *points, bk_span span,
                           bk_destination *out);
} bk_vector_kernel;

typedef struct {
    bk_record nu, x, y;
    double offset; /* the order is nu + offset, exactly */
} bk_soft_point;

/* For a finite order and argument. These decline a point by answering false, and a member of a span
 * by NaN. */
typedef struct {
    bool (*value)(bk_request request, const bk_soft_point *point, bk_complex_record *out);
    bool (*span)(bk_request request, const bk_soft_point *point, bk_span span,
                 bk_complex_record *out);
    bk_plan (*plan)(bk_request request, const bk_soft_point *point);
    bool (*on_axis)(bk_request request, const bk_soft_point *point);
} bk_soft_kernel;

/* The four kernels of one word, as kernel[is complex][is dual]. */
#define BK_DECLARE_KERNELS(type, word)                                                             \
    extern const type word##_real_plain, word##_real_dual, word##_complex_plain, word##_complex_dual
#define BK_KERNELS(plain, dual)                                                                    \
    { {&plain##_real_plain, &dual##_real_dual}, {&plain##_complex_plain, &dual##_complex_dual}, }
#define BK_KERNELS_OF(word) BK_KERNELS(word, word)

BK_DECLARE_KERNELS(bk_scalar_kernel, bk_scalar_generic);
BK_DECLARE_KERNELS(bk_scalar_kernel, bk_scalar_fma);
BK_DECLARE_KERNELS(bk_vector_kernel, bk_vector_generic);
BK_DECLARE_KERNELS(bk_vector_kernel, bk_vector_avx2);
extern const bk_vector_kernel bk_vector_avx512_real_plain, bk_vector_avx512_complex_plain;
extern const bk_vector_kernel bk_triple_generic_real_plain, bk_triple_generic_complex_plain;
extern const bk_vector_kernel bk_triple_avx2_real_plain, bk_triple_avx2_complex_plain;
extern const bk_vector_kernel bk_triple_avx512_real_plain, bk_triple_avx512_complex_plain;
BK_DECLARE_KERNELS(bk_soft_kernel, bk_soft_128);
BK_DECLARE_KERNELS(bk_soft_kernel, bk_soft_256);

#endif
