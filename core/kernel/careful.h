/* The careful path: any family and any form, over the whole range of the word. */
#ifndef BK_CAREFUL_H
#define BK_CAREFUL_H

#include "../edges/overflow.h"
#include "../forms/forms.h"

typedef struct {
    complex f;
    mask stands;
} outcome;

/* Forms the result from the weighed terms, and tests it. `tolerance` may tighten the form's own,
 * and `leeway` multiplies all that the form allows. */
OUT_OF_LINE void finish_form(outcome *out, bk_request request, weighed_point *p, double tolerance,
                             double leeway) {
    estimate e;
    estimate_form(&e, request, p, bk_is_linear(request));
    mask passes;
    if (IS_WIDEST_WORD) {
        passes = BK_COMPLEX ? widest_has_signs(request, &e, &p->at.o->base) : everywhere_if(true);
    } else {
        real guard = guard_of(request, p->method, p->at.o, p->at.z);
        if (USES_DD) guard = mul(leeway, guard);
        e.tolerance = smaller(e.tolerance, tolerance);
        passes = with_true_signs(stands(&e, guard), &e, request, p, guard);
    }
    *out = (outcome){at_own_point(e.value, p->at.z), passes};
}

OUT_OF_LINE void finish_carefully(outcome *out, bk_request request, bk_method method,
                                  const solved_point *at) {
    weighed_point p;
    p.at = *at, p.method = method;
    dd_number k_exponent = dd_neg(at->b->exponent);
    weigh(request, &p.terms, at, &k_exponent, &at->b->exponent);
    finish_form(out, request, &p, TWELVE_DIGITS, 1);
}

OUT_OF_LINE void finish_series(outcome *out, bk_request request,
                               const series_coefficients *prepared, const solved_point *at) {
    estimate e = series_form(request, prepared, at);
    mask passes = IS_WIDEST_WORD ? everywhere_if(true)
                                 : stands(&e, guard_of(request, BK_NEAR_ORIGIN, at->o, at->z));
    *out = (outcome){at_own_point(e.value, at->z), passes};
}

#endif
