/* The methods of besselk_quad that compute. Each is called as __besselk_quad__ (NAME, ...). */
#ifndef BESSELK_OCTAVE_QUAD_METHODS_H
#define BESSELK_OCTAVE_QUAD_METHODS_H

#include "gateway.h"

typedef struct {
    gateway *octave;
    const char *name;
} method_call;

/* Each of these answers the call, or returns false if the method is none of its own. */
bool answer_conversion(method_call call);
bool answer_elementwise(method_call call);
bool answer_reduction(method_call call);

/* Picks among them. */
void answer_quad_method(gateway *octave);

/* The operands are the inputs after NAME, counted from 1. */
int operand_count(method_call call);
void require_operands(method_call call, int least, int most);

/* Numbers of any class, or strings, which are read in quad. */
array read_method_operand(method_call call, int position);

/* One whole number from 1 to `most`, such as a dimension. */
size_t read_method_count(method_call call, int position, const char *meaning, size_t most);

/* Raises the error that Octave does for its own arrays. */
_Noreturn void refuse_shapes(method_call call, shape a, shape b);

#endif
