/* The rows of a char array. */
#ifndef BESSELK_OCTAVE_TEXT_H
#define BESSELK_OCTAVE_TEXT_H

#include "gateway.h"

/* It may hold a NUL, and need not end in one. */
typedef struct {
    const char *characters;
    size_t length;
} text;

/* Whether this is a char row, or the empty string. */
bool is_string(array described);

/* Space to gather any one row in, or NULL if that can be read where it lies. */
char *room_for_row(gateway *octave, array matrix);

/* A row of an opened char matrix. A matrix with no rows gives the empty string. */
text row_of(array matrix, size_t row, char *room);

/* False if the input is not a string. */
bool read_string(gateway *octave, handle input, text *string);

#endif
