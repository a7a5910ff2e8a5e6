/* The outputs of a call: the values as numbers or strings, ierr, and the low part of a quad. */
#ifndef BESSELK_OCTAVE_RESULTS_H
#define BESSELK_OCTAVE_RESULTS_H

#include "block.h"
#include "broadcast.h"
#include "options.h"

typedef struct {
    precision precision;
    mxArray *values;
    mxArray *ierr, *low; /* NULL unless asked for */
} results;

results new_results(shape size, call_options options, int output_count, bool is_complex);

/* Stores an evaluated block, which it may round. Real arrays turn complex when they must. */
void store_results(results *outputs, block *values, slice to);

void hand_over_results(const results *outputs, mxArray *destination[]);

#endif
