/* The derivatives in z and in the order, by themselves or over the function. */
#ifndef BK_DERIVATIVE_FORM_H
#define BK_DERIVATIVE_FORM_H

#include "quotient.h"

/* For 64 eps of the derivative, or of the function if that is more. */
enum { FOR_A_DERIVATIVE = 12 };

INLINE estimate derivative_estimate(bounded_complex derivative, real size_of_function, mask below) {
    find_exact_zero(&derivative);
    estimate e = estimate_of_sum(derivative, below);
    e.limit = mul(FOR_A_DERIVATIVE, larger(rough_size(derivative.value), size_of_function));
    return e;
}

INLINE estimate log_derivative_estimate(bk_request request, const solved_point *p,
                                        bounded_complex derivative, bounded_complex f, mask below) {
    estimate e = quotient_estimate(request, p, derivative, f, below);
    e.limit = mul(FOR_A_DERIVATIVE, larger(rough_size(e.value), 1));
    return e;
}

INLINE estimate dz_form(bk_request request, const weighed_point *p) {
    bounded_complex f, dz;
    combination c = FAMILY(dz, request, &p->at);
    sum_of_function(&f, request, p);
    sum_of_combination(&dz, p, &c);
    if (request.form == BK_LOG_DZ)
        return log_derivative_estimate(request, &p->at, dz, f, p->at.z->below);
    add_step(&dz, request, p, 1, c.unit, constant(0));
    return derivative_estimate(dz, total_of(f.size), p->at.z->below);
}

/* The methods find a derivative to a few eps of this fraction of the function. Far out it is small,
 * as the derivative is. At order 0 the weights alone give the derivative. */
INLINE real dnu_resolution(bk_request request, const weighed_point *p) {
    const order *o = &p->at.o->base;
    real fraction = constant(1);
    if ((p->method == BK_LARGE_Z || p->method == BK_DEBYE) && !family_of(request)->has_gamma)
        fraction = smaller(divide(add(absolute(o->nu), 1), rough_size(p->at.z->w)), 1);
    return choose(is_dnu_at_order_zero(o), 0, fraction);
}

/* Within a weight, the derivative of the exponential can cancel that of a small sine, which only a
 * reflection or a continuation has. This is the size of the former. */
INLINE sizes error_within_weights(const weighed_point *p) {
    mask has_sine = either(p->at.o->negative, p->at.z->left);
    if (!any(has_sine)) return sizes_of(nothing());
    bounded_number f[2];
    for (int of_i = !p->at.need.k; of_i <= p->at.need.i; of_i++) {
        real rate = absolute(dnu_of(re((of_i ? p->terms.i : p->terms.k).exponent.head)));
        real size = rough_size(factor_in_f(p->at.b, of_i).value);
        f[of_i] = (bounded_number){as_number(0), choose(has_sine, mul(rate, size), 0)};
    }
    bounded_complex s;
    sum_of_factors(&s, p, f, NULL);
    return without_dnu(s.size);
}

INLINE estimate dnu_form(bk_request request, const weighed_point *p) {
    bounded_complex dual;
    sum_of_function(&dual, request, p);
    add_step(&dual, request, p, 0, unity(), constant(0));
    bounded_complex f = {without_dnu(dual.value), without_dnu(dual.size)};
    sizes error = add(dnu_of(dual.size), error_within_weights(p));
    bounded_complex dnu = {dnu_of(dual.value), add(error, mul(dnu_resolution(request, p), f.size))};
    if (request.form == BK_LOG_DNU)
        return log_derivative_estimate(request, &p->at, dnu, f, p->at.z->below);
    estimate e = derivative_estimate(dnu, total_of(f.size), p->at.z->below);
    e.by_parts = takes_step(request, &p->at);
    return e;
}

#endif
