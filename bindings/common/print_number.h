/* Prints the shortest text that read_number turns back into the same number, in every locale. */
#ifndef BESSELK_COMMON_PRINT_NUMBER_H
#define BESSELK_COMMON_PRINT_NUMBER_H

#include <stddef.h>

#include "precision.h"
#include "quad.h"

enum { PRINTED_NUMBER_SIZE = 96 }; /* two parts of 36 digits with signs and exponents, and NUL */

/* Writes "2", "0.1", "1e-300", "-inf", "nan", "1+2i" or "-1-0i", and returns its length.
 * An imaginary part of +0 is left out; -0 is kept, because it picks the bank of the cut.
 * The parts are quads at PRECISION_QUAD, and must be doubles at every other precision. */
size_t print_number(char text[PRINTED_NUMBER_SIZE], quad re, quad im, precision source);

#endif
