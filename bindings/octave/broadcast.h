/* The shape of a result, and a walk through it in runs of evenly spaced elements. */
#ifndef BESSELK_OCTAVE_BROADCAST_H
#define BESSELK_OCTAVE_BROADCAST_H

#include <mex.h>
#include <stddef.h>

typedef struct {
    size_t rank;
    const mwSize *extents;
} shape;

/* The elements first, first + step, ... of an array. */
typedef struct {
    size_t first, step;
} slice;

typedef struct {
    size_t length;
    slice nu, z, result;
} run;

/* Each axis at least doubles the number of elements, which fits 64 bits. */
enum { MAX_AXES = 64 };

typedef struct {
    size_t axis_count;
    run axes[MAX_AXES]; /* runs lie along the first */
    size_t run_count;
} walk;

shape shape_of(const mxArray *array);

/* A double, because broadcasting can ask for more than any integer holds. */
double element_count(shape array);

/* Raises an error if the two do not broadcast. */
shape broadcast_shape(shape nu, shape z);

/* For a result that is not empty, and fits in memory. */
void plan_walk(walk *plan, shape nu, shape z, shape result);

run nth_run(const walk *plan, size_t n);

void skip_elements(run *rest, size_t count);

#endif
