/* Times several ways to compute the same points, and checks what each computed. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "peers.h"
#include "sample.h"

/* Where a runner left its values; im is NULL if it wrote real parts only. */
typedef struct {
    double *re, *im;
    size_t step;
    bool in_quad; /* re then points to quads, complex ones unless im is NULL */
} results;

extern const char *const FUNCTION_LABELS[];

typedef struct entrant entrant;

/* Computes every point. The buffer has room for two numbers a value, or two quads if the points
 * have them. */
typedef results runner(const entrant *self, const sample *points, double *buffer);

/* Whether the values are right. */
typedef bool checker(const entrant *self, const sample *points, results values);

struct entrant {
    runner *run;
    besselk_function function;
    unsigned options;
    size_t list_length;  /* so many orders, or zeros, at each point; 0: one value */
    size_t point_limit;  /* a slow runner takes only the first points; 0: all */
    size_t batch_length; /* 0: one batch of all the points */
    bool two_threads;
    bool unchecked; /* for AMOS on points that it may refuse, and for a first look */
    checker *check; /* null: as values of the function */
    double ns;      /* set by race: the best time for one value, or NaN if a value was wrong */
};

static inline size_t values_per_point(const entrant *self) {
    return self->list_length ? self->list_length : 1;
}

/* The rounds are interleaved, so that a change in the machine's speed meets every entrant. */
void race(const sample *points, entrant *entrants, size_t count, int rounds);

/* Sorts the times, and returns the one that this share of them lie below. */
double quantile(double *times, size_t count, double share);

/* How many entrants have given wrong values so far. */
int race_failures(void);

#endif
