/* One block of a batch in quad. */
#ifndef BK_QUAD_H
#define BK_QUAD_H

#include "../functions/request.h"

/* This many values take several times as long as starting a thread. */
enum { BK_QUAD_BLOCK = 64 };

typedef struct {
    bk_request request;
    besselk_batch128 job;
} bk_quad_batch;

/* A missing array holds zeros. */
static inline besselk_binary128 bk_quad_element(const besselk_binary128 *array, ptrdiff_t step,
                                                size_t j) {
    return array ? array[(ptrdiff_t)j * step] : (besselk_binary128){{0}};
}

/* The work of a bk_task, on a bk_quad_batch. */
size_t bk_run_quad_block(const void *whole, size_t first, size_t count);

#endif
