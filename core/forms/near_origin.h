/* The forms of a family's own power series, which needs no basis. */
#ifndef BK_NEAR_ORIGIN_H
#define BK_NEAR_ORIGIN_H

#include "derivative.h"
#include "logarithm.h"

INLINE bounded_complex with_scaling(bounded_complex f, dd_complex shift) {
    magnitude size = exponential((dd){shift.head.re, shift.tail.re});
    complex unit = mul(size.fraction, rotation((dd){shift.head.im, shift.tail.im}));
    sizes error = as_whole(mul(rough_size(unit), total_of(f.size)));
    return sum_scale((bounded_complex){mul(unit, f.value), error}, size.power);
}

/* Beside an axis, the smaller parts of two terms can cancel when the larger do not. A complex
 * kernel has one error bound for both parts, so it takes that of the worse. */
INLINE bounded_complex sum_by_parts(bounded_complex a, bounded_complex b) {
    bounded_complex sum = sum_add(a, b);
    if (!BK_COMPLEX || IS_WIDEST_WORD) return sum;
    real of_re = absolute(b.value.re), of_im = absolute(b.value.im);
    real worse = larger(choose(less(0, of_re), divide(of_re, absolute(sum.value.re)), 0),
                        choose(less(0, of_im), divide(of_im, absolute(sum.value.im)), 0));
    sum.size = add(sum.size, as_whole(mul(worse, rough_size(sum.value))));
    return sum;
}

/* Next to 1 the logarithm comes from the series without its leading 1. */
INLINE bounded_complex logarithm_of_series(const series_sums *s, dd_complex shift) {
    mask near = both(less(rough_size(s->less_one.value), 0.5), less(absolute(shift.head.im), 1));
    bounded_complex L = s->less_one;
    if (any(near)) {
        L.value = log_near_one(s->value.value, in_upper_half_plane(s->less_one.value, nowhere()));
        L = sum_add(L, sum_of_term(rounded(shift)));
    }
    if (!all(near)) {
        dd_complex phase = {{constant(0), shift.head.im}, {constant(0), shift.tail.im}};
        bounded_complex f = with_scaling(s->value, phase);
        real power = binary_exponent(total_of(f.size));
        f = sum_scale((bounded_complex){in_upper_half_plane(f.value, nowhere()), f.size},
                      neg(power));
        dd exponent = dd_add(((dd){shift.head.re, shift.tail.re}), ln2_times(power));
        L = sum_choose(near, L, logarithm_of_sum(&f, exponent));
    }
    return sum_by_parts(L, s->log_factor);
}

OUT_OF_LINE estimate series_form(bk_request request, const series_coefficients *prepared,
                                 const solved_point *p) {
    const reduced_argument *z = p->z;
    series_sums s;
    family_of(request)->sum_series(request, &s, prepared, p->o->given,
                                   (complex){z->x, absolute(z->y)});
    dd_complex shift = to_dd(nothing());
    if (request.scaled) {
        shift = family_of(request)->scaling(request, p->o, z);
        shift = dd_choose(z->below, ((dd_complex){conjugate(shift.head), conjugate(shift.tail)}),
                          shift);
    }
    if (!BK_DUAL && request.form == BK_LOG)
        return logarithm_estimate(logarithm_of_series(&s, shift), nowhere());

    bounded_complex f = BK_DUAL
                            ? (bounded_complex){dnu_of(s.less_one.value), dnu_of(s.less_one.size)}
                        : bk_has_dz(request) ? s.dz
                                             : s.value;
    if (bk_has_quotient(request)) {
        bounded_complex value = {without_dnu(s.value.value), without_dnu(s.value.size)};
        return log_derivative_estimate(request, p, f, value, nowhere());
    }
    estimate e = estimate_of_sum(request.scaled ? with_scaling(f, shift) : f, nowhere());
    e.by_parts = nowhere();
    return e;
}

#endif
