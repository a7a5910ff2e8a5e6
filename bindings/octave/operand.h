/* An input array, of any class that Octave can pass. */
#ifndef BESSELK_OCTAVE_OPERAND_H
#define BESSELK_OCTAVE_OPERAND_H

#include "gateway.h"

/* An input that has been described, but not yet read. */
typedef struct {
    handle input;
    array described;
} operand;

operand describe_operand(gateway *octave, handle input);
operand describe_input(gateway *octave, int index);

bool is_one_number(operand from);

/* For a numeric operand. */
elements open_operand(gateway *octave, operand from);

/* NaN unless the input is one real number, of any class. */
double read_real_scalar(gateway *octave, int index);

/* Numbers keep their storage, and strings are read into the working one. Both raise an error that
 * names the input, and the element, that is at fault. */
array read_operand(gateway *octave, operand from, const char *name, storage working);
array read_orders(gateway *octave, operand nu, storage working);

#endif
