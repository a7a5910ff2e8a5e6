/* Steps 3 to 6 in their order, for points that share a plan. */
#ifndef BK_EVALUATE_H
#define BK_EVALUATE_H

#include "3_solve.h"
#include "6_check.h"
#include "near_one.h"

INLINE complex on_own_bank(complex f, const reduced_argument *z) {
    return (complex){f.re, flip_by(f.im, z->y)};
}

/* A correlation cannot pass 1, though its rounding could. */
INLINE complex held_to_one(complex f, const weighed_point *p) {
    unsigned options = p->request.options & ~(unsigned)(BESSELK_LOG | BK_IN_DOUBLE);
    if (options != BESSELK_NORMALIZED || p->need.i || BK_COMPLEX) return f;
    return (complex){smaller(f.re, bk_asks(p->request, BESSELK_LOG) ? 0 : 1), f.im};
}

INLINE mask doubts_answer(answer *a, weighed_point *p, const term_pair *t, real spare, bool direct,
                          double allowed) {
    mask doubt = direct && !bk_asks(p->request, BESSELK_DZ | BESSELK_DNU)
                     ? doubts_value(a->function, p, spare, allowed)
                     : doubts_other_forms(a, p, spare, allowed);
    mask again = direct ? must_sum_again(p->request, a->f) : nowhere();
    if (!any(again)) return doubt;
    complex settled = a->f;
    doubt = either(doubt, both(again, doubts_overflow(&settled, p, t, spare)));
    a->f = choose(again, settled, a->f);
    return doubt;
}

/* Steps 5 and 6 for any form. `allowed` is the cancellation that leaves twelve digits. */
OUT_OF_LINE void finish_any(outcome *out, weighed_point *p, const term_pair *t, bk_method method,
                            double allowed) {
    bool direct = !bk_asks(p->request, BESSELK_LOG | BESSELK_RATIO);
    answer a;
    combine(&a, p, t, direct);
    mask doubt =
        HAS_DOUBTS ? doubts_answer(&a, p, t, spare_of(p, method), direct, allowed) : nowhere();
    *out = (outcome){on_own_bank(held_to_one(a.f, p), p->z), doubt};
}

PRIMITIVE bool asks_value(bk_request request, needs need) {
    return !BK_DUAL && !need.next && !bk_asks(request, BESSELK_LOG);
}

/* Steps 4 to 6. Doubles have a short way for a plain value, which gives the same bits. */
OUT_OF_LINE void finish(outcome *out, bk_request request, bk_method method, basis *b,
                        const large_real *gamma, const reduced_order *o, const reduced_argument *z,
                        needs need) {
    level_off(b, is_level(&o->base), need);
    term_pair t;
    weigh(&t, request, o, z, gamma, (exponents){dd_neg(b->exponent), b->exponent}, &b->past_stokes,
          need);
    if (IS_BUSY_KERNEL && asks_value(request, need)) {
        weighed_point p;
        p.request = request, p.need = need, p.z = z;
        weights w = weights_of(&t, need);
        sum f = function_sum(&w, b, need);
        complex upper = in_upper_half_plane(f.value, is_described_below(request, z));
        *out = (outcome){on_own_bank(held_to_one(upper, &p), z),
                         doubts_value(f, &p, constant(1), FOR_TWELVE_DIGITS)};
        if (!any(must_sum_again(request, upper))) return;
    }
    weighed_point p;
    p.request = request, p.need = need, p.o = o, p.z = z, p.b = b;
    term_pair terms = t;
    finish_any(out, &p, &terms, method, FOR_TWELVE_DIGITS);
}

/* Most calls ask for K or I as the basis has it, and away from any zero. False if this is not one.
 */
INLINE bool finish_bare(outcome *out, bk_request request, const basis *b, const reduced_order *o,
                        const reduced_argument *z, needs need) {
    if (BK_DUAL || need.next || request.options & ~(unsigned)BK_IN_DOUBLE ||
        !is_bare(request, o, z, need))
        return false;
    if (BK_COMPLEX && need.i && any(less(0, b->i.amplitude))) return false;
    dd_number exponent = need.k ? dd_neg(b->exponent) : b->exponent;
    magnitude size = exponential(dd_re(exponent));
    number unit = BK_COMPLEX ? mul(size.fraction, as_number(rotation(dd_im(exponent))))
                             : as_number(size.fraction);
    number f = mul(unit, need.k ? b->k.here : b->i.here);
    complex upper = in_upper_half_plane(as_complex(scale(f, size.power)), nowhere());
    *out = (outcome){on_own_bank(upper, z), nowhere()};
    return !BK_COMPLEX || !any(overflows(request, upper));
}

INLINE outcome evaluate_prepared(bk_request request, bk_plan plan, prepared_order *prepared,
                                 const reduced_order *o, const reduced_argument *z, needs need) {
    if (plan.method == BK_ENTIRE) {
        outcome upper = near_one(request, &prepared->entire, o, z, need);
        return (outcome){on_own_bank(upper.f, z), upper.doubt};
    }
    basis b;
    outcome bare, general;
    solve(&b, prepared, plan, &o->base, argument_for(z, need), need);
    if (finish_bare(&bare, request, &b, o, z, need)) return bare;
    finish(&general, request, plan.method, &b, &prepared->gamma, o, z, need);
    return general;
}

/* A word of doubles shows its doubt as NaN. */
#if !BK_SOFT_BITS
INLINE complex unless_doubted(outcome result) {
    return (complex){choose(result.doubt, __builtin_nan(""), result.f.re), result.f.im};
}
#endif

INLINE outcome evaluate_point(bk_request request, bk_plan plan, const reduced_order *o,
                              const reduced_argument *z) {
    needs need = needs_of(request, plan, !BK_COMPLEX && any(less(0, smaller(z->w.re, z->w.im))));
    prepared_order prepared;
    prepare(&prepared, request, plan, o, need);
    return evaluate_prepared(request, plan, &prepared, o, z, need);
}

#endif
