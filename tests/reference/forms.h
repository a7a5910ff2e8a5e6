/* What each combination of options means, in ball arithmetic. */
#ifndef REFERENCE_FORMS_H
#define REFERENCE_FORMS_H

#include "../core/support/point.h"

#include <acb.h>

/* The result for p's function and options, at exact nu and z with z != 0 and Im z >= 0. Returns the
 * own_scale of log2_error_scale, where p's form has a use for it. */
double evaluate_form(acb_t value, point p, const arb_t nu, const acb_t z, slong bits);

/* Likewise for Airy's functions, at any z with Im z >= 0. */
double evaluate_airy_form(acb_t value, point p, const acb_t z, slong bits);

#endif
