/* Reads a real or complex number as people type it. docs/numbers.md lists the forms.
 * It allocates nothing, is reentrant, and depends on neither the locale nor the rounding mode. */
#ifndef BESSELK_COMMON_READ_NUMBER_H
#define BESSELK_COMMON_READ_NUMBER_H

#include "precision.h"
#include "quad.h"
#include "refusal.h"

enum { MAX_NUMBER_LENGTH = 20000 };

typedef struct {
    quad re, im;     /* exactly doubles, unless read at PRECISION_QUAD */
    bool is_complex; /* an imaginary part was written, even a zero one; if not, im is +0 */
} typed_number;

/* Rounds each part once: to quad at PRECISION_QUAD, and to double at every other precision.
 * The text need not end in NUL. */
bool read_number(const char *text, size_t length, precision target, typed_number *number,
                 refusal *why);

#endif
