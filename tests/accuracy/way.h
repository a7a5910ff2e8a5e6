/* The ways in which the hunt asks for a result. */
#ifndef ACCURACY_WAY_H
#define ACCURACY_WAY_H

#include "../core/support/batch.h"

/* A point, and its place in a sequence or a table if its options suit those. */
typedef struct {
    point at;
    size_t before, after;
} trial;

/* The first are the paths of batch.h. */
enum { IN_SEQUENCE = PATH_COUNT, IN_TABLE, WAY_COUNT };
const char *way_name(int way);

static inline bool is_member(int way) { return way >= IN_SEQUENCE; }

/* The results of one trial, in those ways that were tried. */
typedef struct {
    bool tried[WAY_COUNT];
    result got[WAY_COUNT];
} outcome;

/* Tries one more way, unless it has been tried or does not take the trial's options. */
void try_way(outcome *found, trial asked, int way);

#endif
