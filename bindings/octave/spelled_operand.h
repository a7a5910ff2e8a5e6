/* An input that is read number by number: a string, the rows of a char matrix, or a cell array of
 * strings and numbers. */
#ifndef BESSELK_OCTAVE_SPELLED_OPERAND_H
#define BESSELK_OCTAVE_SPELLED_OPERAND_H

#include "gateway.h"

/* Gives doubles or quads, as `working` says. */
array read_spelled(gateway *octave, handle input, array described, const char *name,
                   storage working);

#endif
