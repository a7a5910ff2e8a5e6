/* The ratio f_(nu+1) / f_nu, and its logarithm. */
#ifndef BK_RATIO_FORM_H
#define BK_RATIO_FORM_H

#include "logarithm.h"
#include "quotient.h"

/* The tolerances that keep a ratio within 64 eps, and for K and I its logarithm too. */
enum { FOR_A_RATIO = 14, FOR_A_LOG_RATIO = 32 };

/* Doubles and software floats subtract two close numbers exactly. Triple-doubles leave this error,
 * in units of rounding. */
#define ERROR_OF_A_DIFFERENCE (BK_TRIPLE ? 0x1p-28 : 0)

/* The function at the order further from 0, less that at the nearer. Where one term dominates and
 * the two are close, the tails of the basis give the difference to a few eps of (nu + 1)/w times
 * the function. */
INLINE bounded_complex outward_difference(const weighed_point *p, real unit) {
    const reduced_order *o = p->at.o;
    needs need = p->at.need;
    number w = argument_for(p->at.z, need);
    real resolution = smaller(divide(add(absolute(o->base.nu), 1), rough_size(w)), 1);
    resolution = larger(resolution, ERROR_OF_A_DIFFERENCE);
    number from_recurrence = choose(o->below_basis, divide(mul(2, o->base.nu), w), as_number(0));
    bounded_number f[2];
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        const solution *s = of_i ? &p->at.b->i : &p->at.b->k;
        real sign = mul(sign_in_g(of_i, need), unit);
        /* The heads are subtracted before any product rounds them, so that the tails still
         * match. */
        number heads = sub(choose(less(sign, 0), neg(s->next), s->next), s->here);
        number tails = mul_add(sign, s->next_tail, neg(s->here_tail));
        real size = mul(choose(less(0, sign), resolution, 1), rough_size(s->here));
        f[of_i] = (bounded_number){mul_add(mul(unit, from_recurrence), s->here, add(heads, tails)),
                                   larger(size, s->amplitude)};
    }
    bounded_complex difference;
    sum_of_factors(&difference, p, f, NULL);
    return difference;
}

/* At a large argument the ratio tends to 1, and its logarithm comes from the difference. */
OUT_OF_LINE estimate log_ratio_estimate(bk_request request, const weighed_point *p,
                                        const estimate *ratio, const bounded_complex *lower,
                                        const bounded_complex *upper) {
    if (is_exact_zero(ratio->value))
        return logarithm_estimate(sum_of_term(neg(beyond_every_format())), nowhere());
    real error = add(condition_of(*lower), condition_of(*upper));
    complex less_one = sub(ratio->value, 1);
    mask near = less(rough_size(less_one), 0.5);
    if (right_angles(request, p->at.need) == 0 && any(near)) {
        bounded_complex difference = outward_difference(p, outward_unit(request, &p->at).re);
        complex top = choose(is_downwards(p->at.o), neg(difference.value), difference.value);
        complex refined = quotient_of(request, &p->at, top, lower->value);
        less_one = choose(near, in_upper_half_plane(refined, p->at.z->below), less_one);
        error = choose(near, divide(total_of(difference.size), rough_size(lower->value)), error);
    }
    complex L = log_near_one(ratio->value, in_upper_half_plane(less_one, nowhere()));
    estimate e = logarithm_estimate((bounded_complex){L, as_whole(error)}, nowhere());
    if (!traits_of(request)->rotated) e.tolerance = constant(FOR_A_LOG_RATIO);
    return e;
}

INLINE estimate ratio_form(bk_request request, const weighed_point *p) {
    bounded_complex f[2];
    for (which_order which = LOWER; which <= UPPER; which++) {
        combination c = neighbour(request, &p->at, which);
        sum_of_combination(&f[which], p, &c);
        find_exact_zero(&f[which]);
    }
    estimate e = quotient_estimate(request, &p->at, f[UPPER], f[LOWER], p->at.z->below);
    e.tolerance = constant(FOR_A_RATIO);
    return request.form == BK_RATIO ? e : log_ratio_estimate(request, p, &e, &f[LOWER], &f[UPPER]);
}

#endif
