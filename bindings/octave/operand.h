/* An input array, the orders or the arguments, of any class that Octave can pass. */
#ifndef BESSELK_OCTAVE_OPERAND_H
#define BESSELK_OCTAVE_OPERAND_H

#include "gateway.h"

/* An input that has been described, but not yet read. */
typedef struct {
    handle input;
    array described;
} operand;

/* Numbers keep their storage, and strings are read into the working one. Both raise an error that
 * names the input, and the element, that is at fault. */
array read_orders(gateway *octave, operand nu, storage working);
array read_arguments(gateway *octave, operand z, storage working);

#endif
