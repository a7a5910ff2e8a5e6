/* Memory for the tests. Without it nothing can be tested, so a failure ends the program. */
#ifndef TESTS_ALLOCATE_H
#define TESTS_ALLOCATE_H

#include <stddef.h>

/* Zeroed; release it with free. */
void *allocate(size_t count, size_t size);

/* Bytes between two pages that fault when touched. */
typedef struct {
    void *start;
    unsigned char *pages;
    size_t page_bytes;
} guarded;

/* The bytes around `start` that can be touched hold this at first, and so do its own. */
enum { FILLER_BYTE = 0xA5 };

/* `offset` is the distance from the first guard page, below 1024; or else: */
enum { AT_THE_END = -1 };
guarded allocate_guarded(size_t bytes, int offset);
void make_read_only(guarded memory);
void free_guarded(guarded memory);

#endif
