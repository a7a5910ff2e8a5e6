#ifndef BESSELK_OCTAVE_MEMORY_CHECK_H
#define BESSELK_OCTAVE_MEMORY_CHECK_H

#include "gateway.h"

/* Raises Octave's ordinary out-of-memory error unless the system would grant this much. */
void require_memory(gateway *octave, double bytes);

#endif
