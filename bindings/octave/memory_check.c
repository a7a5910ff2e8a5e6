/* A call needs several large arrays, and Octave's copy of each. Linux grants every one by itself
 * and kills the process when they fill up, so we first ask for their sum.
 *
 * Asking pays at modest sizes too. glibc keeps twice the largest block that it has seen freed, and
 * returns the rest to the system; without the question, repeated calls can spend longer on page
 * faults than on values. */
#include "memory_check.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include "errors.h"

enum { TOO_LITTLE_TO_ASK_ABOUT = 1 << 16 };
enum { BYTES_OF_BUFFERS = 3 << 20 };

static bool would_be_granted(size_t bytes) {
    void *volatile trial = malloc(bytes); /* volatile, or the compiler assumes success */
    bool granted = trial != NULL;
    free(trial);
    return granted;
}

void require_memory(gateway *octave, double bytes) {
    if (bytes < TOO_LITTLE_TO_ASK_ABOUT) return;
    double total = bytes + BYTES_OF_BUFFERS;
    if (total >= (double)PTRDIFF_MAX || !would_be_granted((size_t)total))
        raise_error(octave, "Octave:bad-alloc",
                    "out of memory or dimension too large for Octave's index type");
}
