/* The six functions as balls, at any exact real order and any exact z != 0 with Im z >= 0. */
#ifndef REFERENCE_WHOLE_PLANE_H
#define REFERENCE_WHOLE_PLANE_H

#include "besselk.h"

#include <acb.h>

/* z^power f_nu(z). On an axis each part is computed by itself, and one that vanishes is exactly 0.
 * `k_term` may be null. It receives z^power K_nu(w), where w is z turned into the right
 * half-plane: by a right angle for J, Y and H. */
void ball_bessel(acb_t value, acb_t k_term, besselk_function function, const arb_t nu,
                 const acb_t z, const arb_t power, slong bits);

#endif
