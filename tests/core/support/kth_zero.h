/* Calls of besselk_zeros. A point names one zero: its `re` is the index. */
#ifndef TESTS_KTH_ZERO_H
#define TESTS_KTH_ZERO_H

#include "point.h"
#include "random.h"

/* In eps of the zero. */
static const double ZERO_BOUND = 1;

static const uint64_t LAST_INDEX = 1ULL << 53;

/* J and Y in four forms each, then Ai and Bi in two. */
enum { ZERO_KIND_COUNT = 12 };
point kind_of_zero(size_t index, bool in_quad);

/* The zeros from `first` on, of this kind and order. */
besselk_status list_zeros(point kind, uint64_t first, size_t count, quad *zeros);

result kth_zero(point p);

/* A random order and index, which favour the places where counting is hard or the method changes.
 */
point draw_kth_zero(random_source *source, point kind, double highest_order);

#endif
