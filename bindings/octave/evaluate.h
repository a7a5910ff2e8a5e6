/* The values of a call, from its orders and arguments. */
#ifndef BESSELK_OCTAVE_EVALUATE_H
#define BESSELK_OCTAVE_EVALUATE_H

#include "gateway.h"
#include "request.h"

/* Each sets every output. The first is for a number in double, and does nothing else. */
void evaluate_scalar(gateway *octave, call_options options, double nu, double re, double im);
void evaluate_arrays(gateway *octave, request asked, array nu, array z);

#endif
