/* The shape of a result, cut into lines of evenly spaced elements. */
#ifndef BESSELK_OCTAVE_BROADCAST_H
#define BESSELK_OCTAVE_BROADCAST_H

#include "gateway.h"

typedef struct {
    size_t length;
    slice nu, z, result;
} line;

/* Each axis at least doubles the number of elements, which fits 64 bits. */
enum { MAX_AXES = 64 };

typedef struct {
    size_t axis_count;
    line axes[MAX_AXES]; /* lines lie along the first */
    size_t line_count;
} grid;

/* Raises an error if the two do not broadcast. */
shape broadcast_shape(gateway *octave, shape nu, shape z);

/* For a result that is not empty, and fits in memory. */
void cut_into_lines(grid *lines, shape nu, shape z, shape result);

line nth_line(const grid *lines, size_t n);

void skip_elements(line *rest, size_t count);

#endif
