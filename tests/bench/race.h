/* Times several ways to compute the same points, and checks what each computed. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "peers.h"
#include "sample.h"

enum { SEQUENCE_LENGTH = MOST_AMOS_ORDERS };

/* Where a runner left its values; im is NULL if it wrote real parts only. */
typedef struct {
    double *re, *im;
    size_t step;
    bool in_quad; /* re then points to complex quads */
} results;

extern const char *const FUNCTION_LABELS[];

typedef struct entrant entrant;

/* Computes every point. The buffer has room for two numbers a value, or two quads if the points
 * have them. */
typedef results runner(const entrant *self, const sample *points, double *buffer);

struct entrant {
    runner *run;
    besselk_function function;
    unsigned options;
    bool sequence;       /* SEQUENCE_LENGTH orders at each point, in place of one */
    size_t point_limit;  /* a slow runner takes only the first points; 0: all */
    size_t batch_length; /* 0: one batch of all the points */
    bool two_threads;
    bool unchecked; /* for AMOS on points that it may refuse, and for a first look */
    double ns;      /* set by race: the best time for one value, or NaN if a value was wrong */
};

static inline size_t orders_per_point(const entrant *self) {
    return self->sequence ? SEQUENCE_LENGTH : 1;
}

/* The rounds are interleaved, so that a change in the machine's speed meets every entrant. */
void race(const sample *points, entrant *entrants, size_t count, int rounds);

/* Sorts the times, and returns the one that this share of them lie below. */
double quantile(double *times, size_t count, double share);

/* How many entrants have given wrong values so far. */
int race_failures(void);

#endif
