/* The zeros of a call, from its orders and indices. */
#ifndef BESSELK_OCTAVE_ZEROS_H
#define BESSELK_OCTAVE_ZEROS_H

#include "gateway.h"
#include "request.h"

/* Sets every output, or raises an error that names an index or an order at fault. */
void find_zeros(gateway *octave, request asked, array nu, array k);

#endif
