/* What each combination of options means, in ball arithmetic. */
#ifndef REFERENCE_FORMS_H
#define REFERENCE_FORMS_H

#include "besselk.h"

#include <acb.h>

typedef struct {
    acb_ptr value;                  /* the caller provides it */
    double own_scale, cancellation; /* as log2_error_scale takes them */
} ball_form;

/* For exact nu and z, with z != 0 and Im z >= 0. */
void evaluate_form(ball_form *form, besselk_function function, unsigned options, const arb_t nu,
                   const acb_t z, slong bits);

#endif
