/* Keeps the results of a batch from landing on inputs that have yet to be read. */
#ifndef BK_OVERLAP_H
#define BK_OVERLAP_H

#include "block.h"

typedef struct {
    _Alignas(16) besselk_binary128 repeated[3]; /* room for nu, re and im, in either precision */
    void *orders, *arguments;
} bk_copies;

/* Points the job, whose numbers have `size` bytes, at copies of the inputs that are in danger.
 * Returns false if there is no memory for them. Either way, bk_free_copies must follow. */
bool bk_protect_inputs(bk_job *job, size_t size, bk_copies *copies);
void bk_free_copies(bk_copies *copies);

#endif
