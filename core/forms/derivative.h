/* The derivatives in z and in the order, by themselves or over the function. */
#ifndef BK_DERIVATIVE_FORM_H
#define BK_DERIVATIVE_FORM_H

#include "quotient.h"

/* The tolerance that keeps a derivative within 64 eps of itself, or of the function if that is
 * more. */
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

/* The methods find the derivative of K or of I to a few eps of this fraction of the function. Far
 * out it is small, as the derivative is; so it is for K at a small order, in which K is even. But
 * Hankel's expansion of I leaves out a multiple of K. */
INLINE real dnu_resolution(bk_request request, const weighed_point *p, int of_i) {
    if (family_of(request)->has_gamma || is_imaginary(p->at.need)) return constant(1);
    real fraction = absolute(p->at.o->base.nu);
    if (p->method != BK_LARGE_Z && p->method != BK_DEBYE)
        return smaller(of_i ? constant(1) : fraction, 1);
    return smaller(divide(add(fraction, of_i ? 0.125 : 0), rough_size(p->at.z->w)), 1);
}

/* The error that the sizes of the terms do not show. Besides the methods' own, the derivative of an
 * exponential can cancel that of a small sine within a weight, after a reflection or a
 * continuation. At order 0 the weights alone give the derivative. */
INLINE sizes hidden_error(bk_request request, const weighed_point *p) {
    mask has_sine = either(p->at.o->negative, p->at.z->left);
    bounded_number f[2];
    for (int of_i = !p->at.need.k; of_i <= p->at.need.i; of_i++) {
        real rate = absolute(dnu_of(re((of_i ? p->terms.i : p->terms.k).exponent.head)));
        real resolution =
            choose(is_dnu_at_order_zero(&p->at.o->base), 0, dnu_resolution(request, p, of_i));
        real fraction = add(resolution, choose(has_sine, rate, 0));
        f[of_i] = (bounded_number){as_number(0), mul(fraction, factor_in_f(p->at.b, of_i).size)};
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
    sizes hidden = hidden_error(request, p);
    /* A step gives the other part the same relative error. */
    real relative = divide(total_of(hidden), larger(total_of(f.size), total_of(hidden)));
    hidden = choose(both(takes_step(request, &p->at), less(0, total_of(hidden))),
                    add(hidden, mul(relative, f.size)), hidden);
    bounded_complex dnu = {dnu_of(dual.value), add(dnu_of(dual.size), hidden)};
    bool is_relative = request.form == BK_LOG_DNU;
    estimate e = is_relative ? log_derivative_estimate(request, &p->at, dnu, f, p->at.z->below)
                             : derivative_estimate(dnu, total_of(f.size), p->at.z->below);
    if (!is_relative) e.by_parts = takes_step(request, &p->at);
    /* By the product rule, a dual number takes twice the roundings that a value does. */
    e.tolerance = mul(0.5, e.tolerance);
    return e;
}

#endif
