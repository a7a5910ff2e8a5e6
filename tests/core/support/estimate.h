/* Error scales and expectations from the library itself, for more points than Arb has time for.
 * The reference tables vouch for what is used here: quad, and the logs in double. */
#ifndef TESTS_ESTIMATE_H
#define TESTS_ESTIMATE_H

#include "error.h"

/* The logarithm to base 2 of the error scale, where the result is `value`. */
double estimate_scale(point p, result value);

/* What p should give, if `precise` is what it gives in quad. */
expectation expect_like(point p, result precise, bool by_parts);

#endif
