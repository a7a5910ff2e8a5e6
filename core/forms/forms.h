/* The list of the forms. */
#ifndef BK_FORMS_H
#define BK_FORMS_H

#include "derivative.h"
#include "logarithm.h"
#include "near_origin.h"
#include "ratio.h"
#include "value.h"

/* With `whole`, the sums include their exponentials. Otherwise the larger exponent is left out of
 * them, and kept in p->left_out. */
OUT_OF_LINE void estimate_form(estimate *out, bk_request request, weighed_point *p, bool whole) {
    set_multipliers(p, whole);
    *out = BK_DUAL                  ? dnu_form(request, p)
           : bk_has_dz(request)     ? dz_form(request, p)
           : bk_has_ratio(request)  ? ratio_form(request, p)
           : request.form == BK_LOG ? logarithm_form(request, p)
                                    : value_form(request, p);
}

#endif
