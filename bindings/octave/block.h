/* Working space for some values of a call, in double or in quad. */
#ifndef BESSELK_OCTAVE_BLOCK_H
#define BESSELK_OCTAVE_BLOCK_H

#include <stdbool.h>

#include "quad.h"

typedef enum { FUNCTION_K, FUNCTION_I } bessel_function;

/* Exactly one of the two is not NULL. */
typedef struct {
    double *doubles;
    quad *quads;
} column;

typedef struct {
    size_t count;
    bool has_one_order, has_real_arguments;
    column nu;     /* one value if has_one_order */
    column re, im; /* the arguments, and afterwards the results */
    uint8_t *status;
} block;

static inline double nearest_double(column values, size_t i) {
    return values.doubles ? values.doubles[i] : (double)values.quads[i];
}

static inline quad exact_value(column values, size_t i) {
    return values.doubles ? values.doubles[i] : values.quads[i];
}

static inline bool is_zero(column values, size_t i) {
    return values.doubles ? values.doubles[i] == 0 : values.quads[i] == 0;
}

static inline void set_value(column values, size_t i, quad value) {
    if (values.doubles)
        values.doubles[i] = (double)value;
    else
        values.quads[i] = value;
}

block new_block(size_t capacity, bool is_quad, bool has_one_order, bool has_real_arguments);

/* The same storage, without its first values. */
block rest_of_block(block values, size_t skipped);

/* Replaces the arguments by the results. */
void evaluate_block(block *values, bessel_function function, unsigned form);

#endif
