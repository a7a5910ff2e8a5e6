/* The pending values of a block, on the triple word: those of a quad batch, or the doubts of a
 * double one. A value's bits do not depend on the others. Whatever is out of the word's range, or
 * in doubt there too, stays pending; so does a derivative in the order, and everything if the
 * processor has no such word. */
#ifndef BK_TRIPLE_PASS_H
#define BK_TRIPLE_PASS_H

#include "job.h"
#include "threads.h"

/* The points that are sorted together: enough to fill the vectors of a hundred plans. */
enum { BK_TRIPLE_BLOCK = 4096 };

/* Returns false if the worker, which may be NULL, was told to stop. */
bool bk_triple_pass(const bk_batch *block, bool in_quad, bk_worker *worker);

#endif
