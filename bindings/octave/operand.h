/* An input array, the orders or the arguments, of any class that Octave can pass. */
#ifndef BESSELK_OCTAVE_OPERAND_H
#define BESSELK_OCTAVE_OPERAND_H

#include "block.h"
#include "broadcast.h"
#include "precision.h"

typedef struct {
    shape shape;
    mxClassID storage;   /* mxCHAR_CLASS stands for quads that were read from strings */
    const void *re, *im; /* im NULL: real */
} operand;

/* Both raise an error that names the input, and the element, that is at fault. */
operand read_orders(const mxArray *input, precision target);
operand read_arguments(const mxArray *input, precision target);

/* Copies values->count elements into the block. */
void load_orders(block *values, const operand *nu, slice from);
void load_arguments(block *values, const operand *z, slice from);

#endif
