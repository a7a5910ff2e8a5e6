/* What the word "sequence" requires of the orders. */
#ifndef BESSELK_OCTAVE_SEQUENCE_H
#define BESSELK_OCTAVE_SEQUENCE_H

#include "gateway.h"

/* The dimension along which the orders rise by 1, or NO_DIMENSION if they are one or none. Raises
 * an error unless they do, and the arguments have an extent of 1 there. */
size_t sequence_dimension(gateway *octave, array nu, shape z);

#endif
