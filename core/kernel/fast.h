/* The fast path: the plain or scaled value of a cylinder function in double, as straight code. It
 * declines a point whose exponential or result is near either end of the range, one that takes a
 * step off an axis, and one that fails the error test. The careful path then takes its basis. */
#ifndef BK_FAST_H
#define BK_FAST_H

#include "../arith/fitted.h"
#include "careful.h"

/* weight e^exponent times a factor of the basis. The exponential comes last, so that a small weight
 * does not underflow with it. */
INLINE bounded_complex fast_term(complex weight, real size, const solution *f) {
    bounded_complex product = sum_of_product(weight, factor_of(f->here, f->amplitude));
    return (bounded_complex){mul(size, product.value), mul(size, product.size)};
}

/* e^exponent, as a size and a phase, for each term. */
typedef struct {
    real k_size, i_size;
    complex k_phase, i_phase;
    mask in_range;
} fast_exponentials;

INLINE mask is_moderate(dd exponent) { return less(absolute(exponent.head), 700); }

INLINE fast_exponentials plain_exponentials(dd_number exponent, needs need) {
    dd size = dd_re(exponent);
    fast_exponentials e = {constant(1), constant(1), unity(), unity(), is_moderate(size)};
    if (all(equal(rough_size(exponent.head), 0))) return e;
    if (need.k && need.i)
        exp_both_ways(&e.i_size, &e.k_size, size);
    else
        e.k_size = e.i_size = times_dd_exp(constant(1), need.k ? dd_neg(size) : size);
    if (BK_COMPLEX) e.i_phase = fitted_rotation(dd_im(exponent)), e.k_phase = conjugate(e.i_phase);
    return e;
}

OUT_OF_LINE void scaled_exponentials(fast_exponentials *e, const dd_number *exponent,
                                     const complex *shift, needs need) {
    *e = (fast_exponentials){constant(1), constant(1), unity(), unity(), everywhere_if(true)};
    dd_complex whole = {as_complex(exponent->head), as_complex(exponent->tail)};
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        dd_complex sum = renormalized(dd_add(of_i ? whole : dd_neg(whole), to_dd(*shift)));
        dd size = {sum.head.re, sum.tail.re}, angle = {sum.head.im, sum.tail.im};
        e->in_range = both(e->in_range, is_moderate(size));
        if (!all(equal(size.head, 0)))
            *(of_i ? &e->i_size : &e->k_size) = times_dd_exp(constant(1), size);
        if (!all(equal(angle.head, 0)))
            *(of_i ? &e->i_phase : &e->k_phase) = fitted_rotation(angle);
    }
}

INLINE outcome finish_fast(bk_request request, const solved_point *p) {
    const basis *b = p->b;
    needs need = p->need;
    fast_exponentials e;
    if (request.scaled) {
        fast_exponentials scaled;
        dd_number exponent = b->exponent;
        complex shift = cylinder_scaling(request, p->o, p->z).head;
        scaled_exponentials(&scaled, &exponent, &shift, need);
        e = scaled;
    } else {
        e = plain_exponentials(b->exponent, need);
    }
    if (!is_unweighted(request, p)) {
        weights w = completed(request, weights_in_basis(request, p), p);
        e.k_phase = mul(w.k, e.k_phase), e.i_phase = mul(w.i, e.i_phase);
    }
    bounded_complex f =
        need.k ? fast_term(e.k_phase, e.k_size, &b->k) : fast_term(e.i_phase, e.i_size, &b->i);
    if (need.k && need.i) f = sum_add(f, fast_term(e.i_phase, e.i_size, &b->i));

    estimate value = value_estimate(request, f, p);
    real size = rough_size(f.value);
    mask ordinary =
        both(e.in_range, both(less(2 * DBL_MIN, size), less(total_of(f.size), 0x1p1010)));
    return (outcome){at_own_point(value.value, p->z),
                     except(both(ordinary, stands(&value, constant(1))), takes_step(request, p))};
}

#endif
