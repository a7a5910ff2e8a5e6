/* Random points from the parts of the domain that differ in what can go wrong. */
#ifndef TESTS_SAMPLE_H
#define TESTS_SAMPLE_H

#include "point.h"
#include "random.h"

typedef enum {
    EVERYDAY,           /* orders to 60, |z| from 0.01 to 300, the axes included */
    POSITIVE_AXIS,      /* the same orders at real arguments */
    NEAR_HALF_ORDERS,   /* orders next to a multiple of 1/2 */
    WIDE,               /* orders to 1e5, |z| from 1e-8 to 1e7 */
    TURNING_POINT,      /* z near i nu for K and I, or near nu; orders to 1e4 */
    LARGE_ORDER,        /* orders to 1e12, where the plain value is in range or nearly so */
    RANGE_EDGES,        /* |z| over the whole format, and results about to leave it */
    HUGE_TURNING_POINT, /* orders to 1e12; slow, so that it is last */
    FAMILY_COUNT
} family;

extern const char *const FAMILY_NAMES[FAMILY_COUNT];

/* Each draw has an order that the kind admits. */
point draw(random_source *source, family from, point kind);

/* The same point, or one at another order if its options do not admit this one. */
point with_admitted_order(random_source *source, point p);

/* From any family but the slow one. This and the next serve Airy's functions too. */
point draw_any(random_source *source, point kind);

/* Where the function's two terms are about the same size: there it may have a zero, or be 1. */
point draw_where_terms_balance(random_source *source, point kind);

point any_kind(random_source *source, bool in_quad);
point with_any_options(random_source *source, point kind);

/* On the cut or at x + i tiny, where each part of plain K and I has the bound of the whole. */
point draw_with_separate_parts(random_source *source, point kind);

/* These two keep the kind's function and precision, and pick options for which parts_are_promised,
 * or is_small_logarithm. The second is for K, I and J. */
point draw_with_lesser_part(random_source *source, point kind);
point draw_small_logarithm(random_source *source, point kind);

/* The start of a sequence of `count` orders, all of them exact and within reach. */
point draw_sequence(random_source *source, point kind, size_t count);

#endif
