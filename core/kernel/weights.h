/* A value is the sum of a K term and an I term, each a moderate factor times an exponential.
 * The exponentials are applied last, and apart, so only a final result can leave the range. */
#ifndef BK_TERMS_H
#define BK_TERMS_H

#include "../methods/continuation.h"
#include "1_reduce.h"

/* coefficient e^exponent; the phase of the exponent is already in the coefficient. */
typedef struct {
    number coefficient;
    wide exponent;
} term;

typedef struct {
    term k, i;
} term_pair;

/* Applies the scaling and the continuation. The two phases are most often each other's mirror. */
INLINE term_pair terms_of(bk_request request, const reduced_order *o, const reduced_argument *z,
                          wide_number k_exponent, wide_number i_exponent, mask past, needs need) {
    if (bk_asks(request, BESSELK_SCALED)) {
        number shift = request.function == BESSELK_I ? as_number(neg(re(z->w)))
                                                     : choose(z->left, neg(z->w), z->w);
        if (need.k) k_exponent = normalised(wide_add(k_exponent, widen(shift)));
        if (need.i) i_exponent = normalised(wide_add(i_exponent, widen(shift)));
    }
    term_pair t = {{as_number(1), wide_re(k_exponent)}, {as_number(1), wide_re(i_exponent)}};
    if (BK_COMPLEX) {
        complex turn = rotation(wide_im(need.k ? k_exponent : i_exponent));
        t.k.coefficient = t.i.coefficient = as_number(turn);
        if (need.k && need.i) {
            bool mirrored = all(both(equal(im(k_exponent.head), neg(im(i_exponent.head))),
                                     equal(im(k_exponent.tail), neg(im(i_exponent.tail)))));
            t.i.coefficient = as_number(mirrored ? conjugate(turn) : rotation(wide_im(i_exponent)));
        }
    }
    if (request.function == BESSELK_K && !need.i) return t;
    blend b = request.function == BESSELK_K
                  ? blend_for_left_k(&o->base, past)
                  : blend_for_i(&o->base, o->negative, z->left, past, need);
    if (need.k) t.k.coefficient = mul(t.k.coefficient, b.k);
    t.i.coefficient = mul(t.i.coefficient, b.i);
    return t;
}

/* Divides both terms by the larger exponential, and returns its exponent. */
INLINE wide factor_out(term_pair *t, needs need) {
    wide common = need.k ? t->k.exponent : t->i.exponent;
    if (need.k && need.i) {
        mask absent = both(equal(re(t->k.coefficient), 0), equal(im(t->k.coefficient), 0));
        mask lesser = less(t->k.exponent.head, t->i.exponent.head);
        common = wide_choose(either(absent, lesser), t->i.exponent, common);
    }
    common = wide_steady(common);
    if (need.k) t->k.exponent = normalised(wide_sub(t->k.exponent, common));
    if (need.i) t->i.exponent = normalised(wide_sub(t->i.exponent, common));
    return common;
}

/* unit 2^power */
typedef struct {
    number unit;
    real power;
} weight;

typedef struct {
    weight k, i;
} weights;

INLINE weight weight_of(term t) {
    magnitude size = exponential(t.exponent);
    return (weight){mul(size.fraction, t.coefficient), size.power};
}

INLINE weights weights_of(const term_pair *t, needs need) {
    weight none = {as_number(0), constant(0)};
    return (weights){need.k ? weight_of(t->k) : none, need.i ? weight_of(t->i) : none};
}

INLINE number weighed(weight w, number factor) {
    number product = mul(w.unit, factor);
    return scale(product, w.power);
}

INLINE number weighed_sum(const weights *w, const number *k, const number *i, needs need) {
    if (!need.i) return weighed(w->k, *k);
    if (!need.k) return weighed(w->i, *i);
    return add(weighed(w->k, *k), weighed(w->i, *i));
}

#endif
