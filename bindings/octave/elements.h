/* Reading and writing the elements of a numeric array, whatever their storage. */
#ifndef BESSELK_OCTAVE_ELEMENTS_H
#define BESSELK_OCTAVE_ELEMENTS_H

#include "gateway.h"
#include "quad.h"

size_t element_bytes(storage stored);

/* Uninitialised, and freed when the call ends. */
elements new_elements(gateway *octave, size_t count, storage stored, bool is_complex);

/* A 1x1 array, for an operand that is missing. */
array scalar_zero(void);

elements slice_of(elements whole, slice part);

/* Exact, since a quad holds every number of Octave's. */
complex_quad element_at(elements numbers, size_t i);

/* Rounds to the storage, which is a floating one. A real array takes the real part. */
void set_element(elements numbers, size_t i, complex_quad value);

/* Rounds to the storage of `to`, which is a floating one. A missing imaginary part is 0. */
void copy_elements(elements to, elements from, size_t count);

/* Copies a slice to the start of a buffer, and gives the copy. A repeated element is copied once.
 */
elements load_elements(elements buffer, elements whole, slice part, size_t count);

bool are_real(elements numbers, size_t count);

#endif
