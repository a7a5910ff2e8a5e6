/* A besselk_quad array, as C reads and makes it. Its field `words` is a cell of uint64 arrays, each
 * of the array's shape: the high and the low 64 bits of the real parts and then, if it is complex,
 * those of the imaginary parts. Octave's own indexing and concatenation thus serve the class. */
#ifndef BESSELK_OCTAVE_QUAD_OBJECT_H
#define BESSELK_OCTAVE_QUAD_OBJECT_H

#include "gateway.h"

/* Raises an error unless the input's words are as described above. */
array open_quad_object(gateway *octave, handle input);

/* Zeros. A call can make one such array. */
array new_quad_object(gateway *octave, shape size, bool is_complex);

/* Copies quads into a new array, which turns complex if it must. */
void store_in_quad_object(gateway *octave, array *made, slice to, elements from, size_t count);

/* Makes it the first output: a real one if all its imaginary parts are 0, as Octave would. */
void return_quad_object(gateway *octave, array made);

#endif
