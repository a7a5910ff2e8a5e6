/* The shape of a result, cut into lines of evenly spaced elements. It has two operands: for a
 * Bessel function, the orders on the left and the arguments on the right. */
#ifndef BESSELK_OCTAVE_BROADCAST_H
#define BESSELK_OCTAVE_BROADCAST_H

#include "gateway.h"

typedef struct {
    size_t length;
    slice left, right, result;
} line;

/* Each axis at least doubles the number of elements, which fits 64 bits. */
enum { MAX_AXES = 64 };

typedef struct {
    size_t axis_count;
    line axes[MAX_AXES]; /* lines lie along the first */
    size_t line_count;
} grid;

typedef struct {
    char text[96];
} shape_name;

/* Such as "2x3". */
shape_name name_of_shape(shape size);

/* The second is for shapes that pass the first. */
bool do_broadcast(shape left, shape right);
shape broadcast_shape(gateway *octave, shape left, shape right);

/* The same shape, with an extent of 1 along the dimension. */
shape collapsed(gateway *octave, shape size, size_t dimension);

/* The first whose extent is not 1, or else 0. */
size_t first_long_dimension(shape size);

/* How many elements apart the neighbours along a dimension lie. */
size_t stride_of(shape size, size_t dimension);

#define NO_DIMENSION SIZE_MAX

/* For a result that is not empty, and fits in memory. The lines cover only the first place along
 * the dimension `left_out`, which may be NO_DIMENSION. */
void cut_into_lines(grid *lines, shape left, shape right, shape result, size_t left_out);

line nth_line(const grid *lines, size_t n);

void skip_elements(line *rest, size_t count);

#endif
