/* One block of a batch in quad. */
#ifndef BK_QUAD_H
#define BK_QUAD_H

#include "triple_pass.h"

/* The most values in a block, and the fewest that repay the start of a thread. */
enum { BK_QUAD_BLOCK = BK_TRIPLE_BLOCK, BK_QUAD_SHARE = 256 };

/* Returns how many leading values are finished. */
size_t bk_run_quad_block(const bk_batch *block, bk_worker *worker);

#endif
