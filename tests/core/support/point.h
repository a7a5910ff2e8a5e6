/* One call of the library and its result, described alike for both precisions. */
#ifndef TESTS_POINT_H
#define TESTS_POINT_H

#include <stdbool.h>

#include "quad.h"

typedef struct {
    quad nu, re, im; /* doubles, unless in_quad */
    unsigned options;
    besselk_function function;
    bool in_quad;
} point;

typedef struct {
    quad re, im;
    besselk_status status;
} result;

typedef struct {
    const char *name;
    quad epsilon, least, least_normal, greatest;
} format;

enum { PRECISION_COUNT = 1 + BESSELK_HAS_QUAD };
format format_of(bool in_quad);

/* The Bessel functions, and those with Airy's two. */
enum { FUNCTION_COUNT = BESSELK_H2 + 1, ANY_FUNCTION_COUNT = BESSELK_BI + 1 };
extern const char *const FUNCTION_NAMES[ANY_FUNCTION_COUNT];

/* ENTRY_POINT(BESSELK_J, q_batch) is besselk_jq_batch. */
#define ENTRY_POINT(function, ending)                                                              \
    ((__typeof__(besselk_k##ending) *const[]){besselk_k##ending, besselk_i##ending,                \
                                              besselk_j##ending, besselk_y##ending,                \
                                              besselk_h1##ending, besselk_h2##ending})[function]
#define AIRY_ENTRY_POINT(function, ending)                                                         \
    ((function) == BESSELK_AI ? besselk_ai##ending : besselk_bi##ending)

/* Options are a form, and at most one word that picks a related function. */
enum { DERIVATIVE = BESSELK_DZ | BESSELK_DNU, RELATED = BESSELK_SPHERICAL | BESSELK_NORMALIZED };

/* Every form that has a meaning: values and logarithms, then `dz`, then `dnu`, then ratios. */
enum { FORM_COUNT = 12, SEQUENCE_FORM_COUNT = 9, AIRY_FORM_COUNT = 7, NORMALIZED_FORM_COUNT = 10 };
extern const unsigned FORMS[FORM_COUNT];

/* Such as "plain", "scaled+log" or "spherical+dz". */
const char *form_name(unsigned options);

static inline unsigned form_of(point p) { return p.options & ~(unsigned)RELATED; }
static inline bool is_logarithm(point p) {
    return (p.options & (BESSELK_LOG | DERIVATIVE)) == BESSELK_LOG;
}

/* K and I, as against the four that oscillate along the real axis. */
static inline bool is_modified(point p) { return p.function <= BESSELK_I; }
static inline bool is_hankel(point p) {
    return p.function == BESSELK_H1 || p.function == BESSELK_H2;
}
static inline bool is_airy(point p) { return p.function == BESSELK_AI || p.function == BESSELK_BI; }

/* Whether the function takes these options, and whether they admit this order. */
bool has_meaning(point kind);
bool admits_order(point p);

/* Each Bessel function with each set of options, as a point whose numbers are still to be set. The
 * function changes fastest, then the form; the spherical and normalized kinds come last. */
enum {
    KIND_COUNT = 2 * FUNCTION_COUNT * FORM_COUNT + 3 * NORMALIZED_FORM_COUNT,
    SEQUENCE_KIND_COUNT = 2 * FUNCTION_COUNT * SEQUENCE_FORM_COUNT,
    AIRY_KIND_COUNT = 2 * AIRY_FORM_COUNT
};
point kind_of_call(size_t index, bool in_quad);
point kind_of_airy(size_t index, bool in_quad);
point kind_of_sequence(size_t index, bool in_quad);
bool same_kind(point a, point b);

/* The point of this kind at these numbers, rounded to its precision. */
point point_at(point kind, quad nu, quad re, quad im);

static inline point as_quad(point p) {
    p.in_quad = true;
    return p;
}

static inline point in_form(point p, unsigned form) {
    p.options = (p.options & RELATED) | form;
    return p;
}

/* The point whose value is the conjugate of p's. */
static inline point mirror_image(point p) {
    if (is_hankel(p)) p.function = p.function == BESSELK_H1 ? BESSELK_H2 : BESSELK_H1;
    p.im = -p.im;
    return p;
}

static inline double modulus_of(point p) { return hypot((double)p.re, (double)p.im); }
static inline bool is_finite(quad x) { return QUAD_MATH(fabs)(x) < INFINITY; }

result evaluate(point p);

/* Returns the library's count of statuses that are not OK. */
size_t evaluate_sequence(point first, size_t count, bool with_status, result *results);

static inline bool suits_sequences(point kind) {
    return !is_airy(kind) && !(kind.options & (BESSELK_DNU | BESSELK_NORMALIZED));
}

/* The start of a sequence that has this many members before p and after it. There are none before
 * if the first order would not be exact, and none at all if they would pass the order 1e12. */
point first_member(point p, size_t *before, size_t *after);

/* The value at p from such a sequence. */
result evaluate_as_member(point p, size_t before, size_t after);

/* Tells 0 from -0, but no NaN from another. */
bool same_number(quad a, quad b);
bool same_result(result a, result b);

#endif
