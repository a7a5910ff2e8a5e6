/* Keeps a long call open to Ctrl-C. The core cannot be stopped within a batch, so each batch is
 * cut to a fraction of a second, and Octave gets a turn between them. */
#ifndef BESSELK_OCTAVE_PACE_H
#define BESSELK_OCTAVE_PACE_H

#include "block.h"
#include "options.h"

typedef struct {
    double last_turn, last_batch; /* times in seconds */
    size_t capacity;              /* the most values in a block */
    size_t budget;                /* the most work in the next batch, in ordinary values */
    bool is_dnu;
} pace;

pace start_pace(call_options options);

/* Gives Octave a turn if one is due. After Ctrl-C it does not return. */
void allow_interrupt(pace *timing);

/* How many values at the start of a filled block fit the budget; at least one. */
size_t affordable_count(const pace *timing, const block *values);

/* Fits the budget to the time that the last batch took, and allows an interrupt. */
void finish_batch(pace *timing);

#endif
