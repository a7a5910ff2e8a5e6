/* What the manual promises of a result's digits, and where. All bounds are in eps. */
#ifndef TESTS_PROMISE_H
#define TESTS_PROMISE_H

#include "error.h"

enum {
    SEQUENCE_BOUND = 64,       /* of the scale, over SEQUENCE_LENGTH orders */
    RELATIVE_BOUND = 4096,     /* of the true size, however near a zero */
    SMALL_LOGARITHM_BOUND = 64 /* of the true size, in single calls and batches */
};

/* Against the scale. */
error_summary promised_errors(point kind);

/* Likewise for a member of a sequence or a table. */
double bound_of_members(point kind);

/* Where RELATIVE_BOUND holds for each part by itself, and not just for the result as a whole. */
bool parts_are_promised(point p);

/* Where a call may give NaN and "out of reach" in place of the right result. */
bool may_be_refused(point p);

/* Whether a part is so far below a result which overflows that not even its sign is promised. */
bool is_drowned(point p, double log2_part, double log2_whole);

/* Whether p lies in a region over which its logarithm is small, and has a formula of its own. */
bool is_small_logarithm(point p);

/* The largest Im z that counts as a complex step from this real part. */
double largest_step(point p);

/* Whether the result can be exactly 0. */
bool may_vanish(point p);

/* The one exception is the zeros next to which 256 bits run out. At these, no bound holds. */
bool is_beside_exact_zero(point p);

/* At the others, those of `dnu` of I at a tiny order in quad, RELATIVE_BOUND is of the term that
 * cancels. This is the logarithm to base 2 of that term next to one, and -Inf elsewhere. */
double log2_term_at_deep_zero(point p);

#endif
