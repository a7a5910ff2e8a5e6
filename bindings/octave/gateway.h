/* One call from Octave, from its arguments to its outputs. */
#ifndef BESSELK_OCTAVE_GATEWAY_H
#define BESSELK_OCTAVE_GATEWAY_H

#include <mex.h>

#include "block.h"

#define MEX_EXPORT __attribute__((visibility("default")))

void answer_call(bessel_function function, int output_count, mxArray *outputs[], int input_count,
                 const mxArray *inputs[]);

#endif
