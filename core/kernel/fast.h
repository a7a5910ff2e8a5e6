/* The fast path: the plain or scaled value of a cylinder function in double, as straight code. It
 * takes the points that choose.h calls ordinary. It declines one whose exponential or result is
 * near either end of the range, or that fails the error test, and the careful path then starts
 * again. */
#ifndef BK_FAST_H
#define BK_FAST_H

#include "careful.h"

#define HAS_FAST_PATH (!BK_QUAD_WORD && !BK_DUAL)

PRIMITIVE bool suits_fast_path(bk_request request) {
    return HAS_FAST_PATH && bk_is_cylinder_value(request);
}

/* The same request, in which the compiler can see that it suits the fast path. */
PRIMITIVE bk_request known_to_suit(bk_request request) {
    return (bk_request){request.function, BK_CYLINDER, BK_VALUE, request.scaled, false};
}

#if HAS_FAST_PATH

#include "../arith/fitted.h"

/* At one order, the weights change only if the points lie in other sectors than those before. */
typedef struct {
    bool are_known;
    mask left, lower, past_stokes;
    weights w;
} kept_weights;

OUT_OF_LINE void find_weights(kept_weights *kept, bk_request request,
                              const order_constants *constants, const reduced_order *o,
                              needs need) {
    reduced_argument z =
        cylinder_argument(request, choose(kept->left, -1, 1), choose(kept->lower, -1, 1));
    basis b;
    b.past_stokes = kept->past_stokes;
    solved_point p = {need, o, &z, constants, &b};
    kept->w = completed(request, weights_in_basis(request, &p), &p);
    kept->are_known = true;
}

INLINE weights weights_for(kept_weights *kept, bk_request request, const solved_point *p) {
    if (!kept) return completed(request, weights_in_basis(request, p), p);
    mask left = p->z->left, lower = less(flip_by(constant(1), p->z->y), 0);
    mask past_stokes = p->need.i ? p->b->past_stokes : nowhere();
    if (!BK_VECTOR || !kept->are_known ||
        any(either(either(differ(left, kept->left), differ(lower, kept->lower)),
                   differ(past_stokes, kept->past_stokes)))) {
        kept->left = left, kept->lower = lower, kept->past_stokes = past_stokes;
        reduced_order o = *p->o; /* so that the original can stay in registers */
        find_weights(kept, request, p->constants, &o, p->need);
    }
    return kept->w;
}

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
    if (all(equal(rough_size(exponent.head), 0)) || !any(e.in_range)) return e;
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

INLINE outcome finish_fast(bk_request request, const solved_point *p, kept_weights *kept) {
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
    if (!any(e.in_range)) return (outcome){nothing(), nowhere()};
    if (!is_unweighted(request, p)) {
        weights w = weights_for(kept, request, p);
        if (need.k) e.k_phase = BK_COMPLEX || request.scaled ? mul(w.k, e.k_phase) : w.k;
        if (need.i) e.i_phase = BK_COMPLEX || request.scaled ? mul(w.i, e.i_phase) : w.i;
    }
    bounded_complex f =
        need.k ? fast_term(e.k_phase, e.k_size, &b->k) : fast_term(e.i_phase, e.i_size, &b->i);
    if (need.k && need.i) f = sum_add(f, fast_term(e.i_phase, e.i_size, &b->i));

    estimate value = value_estimate(request, f, p);
    real size = rough_size(f.value);
    mask passes = both(e.in_range, both(less(2 * DBL_MIN, size), less(size, 0x1p1000)));
    /* K has no zeros in the first quadrant, so a multiple of it cannot fail the test. */
    if (need.i || is_imaginary(need)) passes = both(passes, stands(&value, constant(1)));
    return (outcome){at_own_point(value.value, p->z), passes};
}

#endif

#endif
