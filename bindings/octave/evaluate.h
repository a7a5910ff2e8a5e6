/* The values of a call, from its orders and arguments. */
#ifndef BESSELK_OCTAVE_EVALUATE_H
#define BESSELK_OCTAVE_EVALUATE_H

#include "gateway.h"
#include "options.h"

/* What the core computes in: a single is rounded from a double. */
static inline storage working_storage(call_options options) {
    return options.precision == PRECISION_QUAD ? STORAGE_QUAD : STORAGE_DOUBLE;
}

/* Each sets every output. The first is for a number in double, and does nothing else. */
void evaluate_scalar(gateway *octave, call_options options, double nu, double re, double im);
void evaluate_arrays(gateway *octave, call_options options, array nu, array z);

#endif
