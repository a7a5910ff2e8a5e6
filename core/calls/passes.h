/* The passes over a block, from the narrowest word to the widest. Each serves the values that it
 * can, and leaves the others pending. A value's bits do not depend on the other values. */
#ifndef BK_PASSES_H
#define BK_PASSES_H

#include "block.h"

/* For a block in double whose statuses are all BESSELK_OK. Returns false, having touched nothing,
 * if no point has a short path. */
bool bk_short_pass(const bk_block *block);

/* The kernels of doubles, on the pending values; or on all, if their statuses are BESSELK_OK. */
void bk_double_pass(const bk_block *block, bool only_pending);

/* The triple-double kernels, where the processor has them. Returns false if told to stop. */
bool bk_triple_pass(const bk_block *block);

/* In its place, for a derivative in the order: the difference of two values from those kernels. */
void bk_difference_pass(const bk_block *block);

/* The triple-double kernels for one value, with the same bits. `z` and `out` are pairs of numbers
 * in the request's format. Returns false if it declines the point, and otherwise the status is
 * BESSELK_OK. */
bool bk_triple_value(bk_request request, const void *nu, const void *z, void *out);

#endif
