/* K and I at large order, where Arb's own functions take time in proportion to the order. */
#ifndef REFERENCE_DEBYE_H
#define REFERENCE_DEBYE_H

#include "besselk.h"

#include <acb.h>

/* From here up, some order between 0 and nu is always far enough from the turning point. */
enum { DEBYE_LEAST_ORDER = 500 };

/* For exact nu and w, with w in the closed first quadrant. The ball covers rounding, and takes the
 * last term for the truncation of the series: 2^-280 at worst. Indeterminate next to the turning
 * point of an order far past 1e12. */
void debye_bessel(acb_t value, besselk_function function, const arb_t nu, const acb_t w,
                  slong bits);

#endif
