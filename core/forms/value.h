/* The value of the function. */
#ifndef BK_VALUE_FORM_H
#define BK_VALUE_FORM_H

#include "estimate.h"

/* The tolerance that keeps each part of K and I within 16 eps on the cut. */
enum { ON_THE_CUT = 4 };

INLINE estimate value_estimate(bk_request request, bounded_complex f, const solved_point *p) {
    estimate e = estimate_of_sum(f, p->z->below);
    if (BK_COMPLEX || p->need.imaginary) return e;
    if (request.function == BESSELK_K || request.function == BESSELK_I)
        e.tolerance = choose(p->z->left, ON_THE_CUT, e.tolerance);
    /* Rounding must not carry a correlation past 1. */
    if (family_of(request)->is_correlation && !request.scaled && !p->need.i)
        e.value.re = smaller(e.value.re, 1);
    return e;
}

INLINE estimate value_form(bk_request request, const weighed_point *p) {
    bounded_complex f;
    sum_of_function(&f, request, p);
    add_step(&f, request, p, 0, unity(), constant(0));
    find_exact_zero(&f);
    return value_estimate(request, f, &p->at);
}

#endif
