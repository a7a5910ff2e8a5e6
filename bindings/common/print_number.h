/* Prints numbers as text that read_number accepts, in every locale and rounding mode. */
#ifndef BESSELK_COMMON_PRINT_NUMBER_H
#define BESSELK_COMMON_PRINT_NUMBER_H

#include <stddef.h>

#include "precision.h"
#include "quad.h"

enum { MAX_PRINTED_DIGITS = 100 };
enum { PRINTED_NUMBER_SIZE = 2 * (MAX_PRINTED_DIGITS + sizeof "-.e-4966i") };

/* Writes "2", "0.1", "1e-300", "-inf", "nan", "1+2i" or "-1-0i", and returns its length. Each part
 * is rounded to the precision, and gets the fewest digits that read back to it there.
 * An imaginary part of +0 is left out; -0 is kept, because it picks the bank of the cut. */
size_t print_number(char text[PRINTED_NUMBER_SIZE], quad re, quad im, precision source);

/* The same, with each part as "%.*g" prints it, for 1 <= digits <= MAX_PRINTED_DIGITS. */
size_t print_rounded(char text[PRINTED_NUMBER_SIZE], quad re, quad im, int digits);

#endif
