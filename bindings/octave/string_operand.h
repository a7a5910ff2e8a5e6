/* An input given as text: a string, the rows of a char matrix, or a cell array of strings. */
#ifndef BESSELK_OCTAVE_STRING_OPERAND_H
#define BESSELK_OCTAVE_STRING_OPERAND_H

#include "operand.h"

operand read_strings(const mxArray *input, const char *name, precision target);

/* Whether this is a char row, or the empty string. */
bool is_string(const mxArray *input);

/* The characters of a string, which may hold a NUL and need not end in one. */
const char *characters_of(const mxArray *string);

#endif
