/* Keeps a long call open to Ctrl-C, by giving Octave a turn now and then. */
#ifndef BESSELK_OCTAVE_TURNS_H
#define BESSELK_OCTAVE_TURNS_H

#include "gateway.h"

typedef struct {
    gateway *octave;
    double last; /* in seconds */
    unsigned short_steps;
} turns;

turns start_turns(gateway *octave);

/* Takes a `turns`. It is the poll of a besselk_watch, so it only answers. */
int is_turn_due(void *context);

/* After Ctrl-C it does not return, so no batch may be running. */
void give_turn_if_due(turns *timing);

/* The same, after a step so short that reading the clock each time would show. */
void count_short_step(turns *timing);

#endif
