/* The true value of any form, from Arb alone. */
#ifndef REFERENCE_TRUTH_H
#define REFERENCE_TRUTH_H

#include "../core/support/error.h"

/* At the exact order p.nu + order_offset, for finite inputs and z != 0. The value is good to 20
 * bits more than quad holds; if that cannot be had, the program ends with a message. */
expectation true_value(point p, int order_offset, bool by_parts);

#endif
