/* One block of a batch in double, through the vector kernels. */
#ifndef BK_BLOCK_H
#define BK_BLOCK_H

#include "../functions/request.h"

/* Enough points to fill the vectors of some fifty plans, and few enough to stay in cache. */
enum { BK_BLOCK = 8192 };

typedef struct {
    bk_request request;
    besselk_batch job;
} bk_batch;

/* The work of a bk_task, on a bk_batch. */
size_t bk_run_block(const void *whole, size_t first, size_t count);

#endif
