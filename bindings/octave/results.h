/* The outputs of a call: the values as numbers, quads or strings, ierr, and the low part of a quad.
 */
#ifndef BESSELK_OCTAVE_RESULTS_H
#define BESSELK_OCTAVE_RESULTS_H

#include "request.h"
#include "turns.h"

/* A string takes a few allocations. */
enum { BYTES_PER_STRING = 256 };

typedef struct {
    gateway *octave;
    shape size;
    precision precision;
    unsigned form;
    elements outputs[MOST_OUTPUTS]; /* as many as were asked for */
} results;

/* What the core made of some elements. */
typedef struct {
    size_t count;
    elements values; /* doubles or quads */
    uint8_t *status; /* NULL unless ierr was asked for */
} evaluated;

results new_results(gateway *octave, shape size, request asked, bool is_complex);

/* For values that the core did not write in place. Real outputs turn complex when they must. */
void store_values(results *answer, const evaluated *from, slice to, turns *timing);

/* Comes last, since a value may overflow as it is stored. */
void store_ierr(const results *answer, const evaluated *from, slice to);

/* Once all the values are stored. */
void finish_results(const results *answer);

double ierr_of(besselk_status status);

#endif
