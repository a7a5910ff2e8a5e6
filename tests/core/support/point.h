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

enum { FUNCTION_COUNT = BESSELK_H2 + 1 };
extern const char *const FUNCTION_NAMES[FUNCTION_COUNT];

/* ENTRY_POINT(BESSELK_J, q_batch) is besselk_jq_batch. */
#define ENTRY_POINT(function, ending)                                                              \
    ((__typeof__(besselk_k##ending) *const[]){besselk_k##ending, besselk_i##ending,                \
                                              besselk_j##ending, besselk_y##ending,                \
                                              besselk_h1##ending, besselk_h2##ending})[function]

/* Every combination of options that has a meaning. The first few are those of sequences. */
enum { FORM_COUNT = 11, SEQUENCE_FORM_COUNT = 4 };
extern const unsigned FORMS[FORM_COUNT];
const char *form_name(unsigned options);

/* Each function with each form, as a point whose numbers are still to be set. */
enum { KIND_COUNT = 2 * FORM_COUNT };
point kind_of_call(size_t index, bool in_quad);
bool same_kind(point a, point b);

/* The point of this kind at these numbers, rounded to its precision. */
point point_at(point kind, quad nu, quad re, quad im);

static inline point as_quad(point p) {
    p.in_quad = true;
    return p;
}

result evaluate(point p);

/* Returns the library's count of statuses that are not OK. */
size_t evaluate_sequence(point first, size_t count, bool with_status, result *results);

/* Tells 0 from -0, but no NaN from another. */
bool same_number(quad a, quad b);
bool same_result(result a, result b);

#endif
