/* The MEX gateway as it is under MATLAB, whose characters have 16 bits. Octave cannot pass such
 * text, so a uint16 array plays its part. */
#include <mex.h>
#include <stdint.h>

#define mxChar uint16_t
#define mxIsChar mxIsUint16

#include "../../bindings/octave/mex_gateway.c" // NOLINT(bugprone-suspicious-include)
