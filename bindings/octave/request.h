/* What a call of a special function asks for. */
#ifndef BESSELK_OCTAVE_REQUEST_H
#define BESSELK_OCTAVE_REQUEST_H

#include "array.h"
#include "options.h"

typedef struct {
    call_options options;
    bool wants_quad_object; /* a besselk_quad came in, so one goes out */
} request;

/* What the core computes in: a single is rounded from a double. */
static inline storage working_storage(call_options options) {
    return options.precision == PRECISION_QUAD ? STORAGE_QUAD : STORAGE_DOUBLE;
}

#endif
