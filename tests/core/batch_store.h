/* A batch whose arrays are places in one store of numbers, in either precision. */
#ifndef TESTS_BATCH_STORE_H
#define TESTS_BATCH_STORE_H

#include "support/point.h"

/* Places and steps count numbers. */
enum { NOWHERE = -1 };
typedef struct {
    point kind;
    void *store;
    size_t count;
    ptrdiff_t nu, nu_step, re, im, z_step, out_re, out_im, out_step;
    uint8_t *status;
    int threads;
} stored_batch;

void *new_store(size_t numbers, bool in_quad);
void put_number(const stored_batch *b, ptrdiff_t place, quad value);
quad number_at(const stored_batch *b, ptrdiff_t place);

/* The batch from the value `first` on. Returns what the library does. */
size_t run_stored(const stored_batch *b, size_t first, besselk_watch *watch);

/* The first `count` results of the two batches have the same bits. */
void claim_same_results(const stored_batch *got, const stored_batch *wanted, size_t count);

#endif
