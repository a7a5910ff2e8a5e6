/* Points next to zeros, found by the secant method on the library's own values. Those only say
 * where to look: a reference then says what is there. */
#ifndef TESTS_ZERO_H
#define TESTS_ZERO_H

#include "point.h"
#include "random.h"

/* As often as not the zero itself, and else a point at any distance from it. */
point at_some_distance(random_source *source, point zero);

/* Next to a zero of this kind's own result, or of the function under its logarithm or in its ratio.
 */
point draw_near_zero(random_source *source, point kind);

/* Likewise for a zero of the derivative that this kind asks for. */
point draw_near_zero_of_derivative(random_source *source, point kind);

/* Likewise for a zero of one part, along the line of a point from draw_with_lesser_part. */
point draw_near_zero_of_part(random_source *source, point kind);

#endif
