/* Points such as people type, which a random real number never hits: there terms cancel exactly, or
 * a result is far smaller than what it is made of. Every number is a double, in either precision.
 */
#ifndef TESTS_STRUCTURED_H
#define TESTS_STRUCTURED_H

#include "point.h"
#include "random.h"

/* Such as order 2.5 at 8e47, or order 1e-17 at 25 + 0.1i. A few orders are beyond 1e12. */
point draw_round_numbers(random_source *source, point kind);

/* At or beside a low multiple of 1/2, mostly 0 or -1/2, where a series loses or gains a term. */
point draw_beside_special_order(random_source *source, point kind);

/* A multiple of 1/2, at a z that is a tiny step off an axis. */
point draw_half_order_off_an_axis(random_source *source, point kind);

/* From any of these three. */
point draw_structured(random_source *source, point kind);

#endif
