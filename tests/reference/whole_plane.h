/* K and I as balls, at any exact real order and any exact z != 0 with Im z >= 0. */
#ifndef REFERENCE_WHOLE_PLANE_H
#define REFERENCE_WHOLE_PLANE_H

#include "besselk.h"

#include <acb.h>

/* `scale` may be null. It receives |value|, or near the function's zeros the size of the term that
 * cancels there. */
void ball_bessel(acb_t value, arb_t scale, besselk_function function, const arb_t nu, const acb_t z,
                 slong bits);

#endif
