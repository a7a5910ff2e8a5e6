/* The true value of any form, from Arb alone. */
#ifndef REFERENCE_TRUTH_H
#define REFERENCE_TRUTH_H

#include "../core/support/error.h"

/* At the exact order p.nu + order_offset, for finite inputs; z may be 0 for Ai and Bi. The value is
 * good to 20 bits more than the precision holds, by every measure that is promised at p. Returns
 * false if that cannot be had, as for a part that is far the lesser at a large order. */
bool find_truth(expectation *truth, point p, int order_offset, bool by_parts);

#endif
