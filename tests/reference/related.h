/* A function itself, or its spherical or normalized relative, as the kind's options say. */
#ifndef REFERENCE_RELATED_H
#define REFERENCE_RELATED_H

#include "../core/support/point.h"

#include <acb.h>

/* The function of order nu + shift, times the factor that makes the relative of order nu.
 * `k_term` is that of ball_bessel, times the same factor. */
void related_function(acb_t value, acb_t k_term, point kind, const arb_t nu, slong shift,
                      const acb_t z, slong bits);

#endif
