/* The principal logarithm of the function. Its absolute error is the function's relative one. */
#ifndef BK_LOGARITHM_FORM_H
#define BK_LOGARITHM_FORM_H

#include "estimate.h"

/* The tolerance that keeps a logarithm within 16 eps of itself, or of 1 if that is more. */
enum { FOR_A_LOGARITHM = 5 };

/* A logarithm that is no larger than its error is that of an exact 1. */
INLINE estimate logarithm_estimate(bounded_complex L, mask by_parts) {
    find_exact_zero(&L);
    real scale = larger(larger(absolute(L.value.re), absolute(L.value.im)), 1);
    return (estimate){in_upper_half_plane(L.value, nowhere()), L.size, constant(TWELVE_DIGITS),
                      mul(FOR_A_LOGARITHM, scale), by_parts};
}

/* The parts of (error of f)/f. */
INLINE sizes error_by_parts(bounded_complex f) {
#if BK_COMPLEX
    return condition_of(f);
#else
    complex unit = mul(reciprocal(norm(f.value)), sizes_of(f.value));
    return (complex){mul_add(unit.re, f.size.re, mul(unit.im, f.size.im)),
                     mul_add(unit.re, f.size.im, mul(unit.im, f.size.re))};
#endif
}

/* log(f e^exponent), for an f of moderate size in the upper half-plane. */
OUT_OF_LINE bounded_complex logarithm_of_sum(const bounded_complex *f, dd exponent) {
    if (is_exact_zero(f->value)) return sum_of_term(neg(beyond_every_format()));
    dd_complex L = principal_log(f->value);
    complex value = {rounded(dd_add(exponent, ((dd){L.head.re, L.tail.re}))), rounded(L).im};
    return (bounded_complex){value, as_whole(condition_of(*f))};
}

/* The function is brought near 1 before any step, so that the step keeps its digits. */
INLINE estimate logarithm_form(bk_request request, const weighed_point *p) {
    bounded_complex f;
    sum_of_function(&f, request, p);
    real power = binary_exponent(total_of(f.size));
    f = sum_scale(f, neg(power));
    add_step(&f, request, p, 0, unity(), neg(power));
    find_exact_zero(&f);
    f.value = in_upper_half_plane(f.value, p->at.z->below);
    bounded_complex L = logarithm_of_sum(&f, dd_add(p->left_out, ln2_times(power)));
    mask steps = takes_step(request, &p->at);
    if (any(steps) && !is_exact_zero(f.value)) L.size = choose(steps, error_by_parts(f), L.size);
    /* A double-double holds the exponent to 2^-77 nu. */
    if (USES_DD) L.size = add(L.size, as_whole(mul(0x1p-25, absolute(p->at.o->base.nu))));
    return logarithm_estimate(L, steps);
}

#endif
