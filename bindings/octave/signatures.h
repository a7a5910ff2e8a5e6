/* Which input of a call is which, and what its kind, flag and option words ask for. */
#ifndef BESSELK_OCTAVE_SIGNATURES_H
#define BESSELK_OCTAVE_SIGNATURES_H

#include "gateway.h"
#include "options.h"

typedef struct {
    call_options options;
    handle nu; /* NULL for Airy's functions */
    handle z;  /* for zeros, their indices */
} call_inputs;

call_inputs read_signature(gateway *octave, const octave_function_row *function);

#endif
