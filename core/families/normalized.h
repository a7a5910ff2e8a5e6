/* What the two normalized families share: the factor (w/2)^nu / Gamma(nu + 1). It is never formed.
 * Its logarithm joins the exponent of the basis, where the large parts cancel as double-doubles. */
#ifndef BK_NORMALIZED_H
#define BK_NORMALIZED_H

#include "cylinder.h"

static void normalized_prepare(bk_request request, order_constants *out, const reduced_order *o,
                               const reduced_argument *z, needs need) {
    /* The weights of an entire function are those of I, which may pass its Stokes line. */
    request.function = request.function == BESSELK_K ? BESSELK_K : BESSELK_I;
    cylinder_prepare(request, out, o, z, need);
    out->gamma = gamma_of_any_next(o->given);
}

/* Multiplies the terms by `by`, and by ((w/2)^nu e^-gamma.exponent)^sign. */
OUT_OF_LINE void apply_power(bk_request request, term_pair *t, const solved_point *p, real by,
                             int sign) {
    real nu = p->o->given;
    dd_number power = dd_times(nu, dd_log(mul(0.5, argument_for(p->z, p->need)), is_high(nu)));
    power = dd_add_real(power, dd_neg(p->constants->gamma.exponent));
    if (sign < 0) power = dd_neg(power);
    /* Without a tail, this phase would be lost beside that of a huge w. */
    bool turns_apart = BK_COMPLEX && !USES_DD;
    complex unit = turns_apart ? mul(by, rotation(dd_im(power))) : complex_of(by);
    if (turns_apart) power = dd_number_of(dd_re(power), to_dd(constant(0)));

    multiply_terms(t, unit, power, p->need);
    if (!p->need.k || !p->need.i || !bk_is_linear(request)) return;
    /* If both terms overflow by far, both exponents are lowered alike. That keeps their proportion,
     * and so the signs of their sum. */
    real excess = sub(smaller(re(t->k.exponent.head), re(t->i.exponent.head)), EXPONENT_LIMIT / 4);
    if (any(less(0, excess)))
        multiply_terms(t, unity(), to_dd(as_number(neg(larger(excess, 0)))), p->need);
}

/* At z = 0 the function is 1, and its logarithm and derivatives are 0. */
INLINE complex normalized_at_origin(bk_request request, real nu, real *power) {
    (void)nu;
    *power = constant(0);
    return request.form == BK_VALUE ? unity() : nothing();
}

#endif
