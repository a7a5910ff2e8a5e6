/* The last step: from a basis to the form that was asked for. */
#ifndef BK_FINISH_H
#define BK_FINISH_H

#include "5_check.h"

/* On the imaginary axis I_n is i^n J_n: one part is exactly zero, and rounding must not fill it. */
INLINE number purified(number f, mask real_lanes, mask imaginary_lanes) {
    return number_of(choose(imaginary_lanes, 0, re(f)), choose(real_lanes, 0, im(f)));
}

INLINE mask i_on_imaginary_axis(bk_request request, const reduced_argument *z) {
    return BK_COMPLEX && !BK_DUAL && request.function == BESSELK_I ? equal(re(z->w), 0) : nowhere();
}

INLINE number purified_by_parity(number f, mask on_axis, real n, real alpha) {
    if (!any(on_axis)) return f;
    mask whole = both(on_axis, equal(alpha, 0)), odd = is_odd(n);
    return purified(f, except(whole, odd), both(whole, odd));
}

/* The continuation reached the left half-plane from below; this turns to the upper half.
 * Zeros lose their signs, which depend on the path taken. */
INLINE complex in_upper_half_plane(number f, const reduced_argument *z) {
    return (complex){unsigned_zero(re(f)), unsigned_zero(choose(z->left, neg(im(f)), im(f)))};
}

INLINE complex on_own_bank(complex f, const reduced_argument *z) {
    return (complex){f.re, flip_by(f.im, z->y)};
}

/* log(f) + common */
INLINE complex logarithm_of(complex f, wide common) {
    wide_number L = wide_log(BK_COMPLEX ? as_number(f) : as_number(absolute(f.re)));
    real size = rounded(wide_add(common, wide_re(L)));
    real angle = BK_COMPLEX ? rounded(wide_im(L)) : choose(less(f.re, 0), tabulated(&PI), 0);
    return doubted(defeats_logarithm(f), (complex){size, angle});
}

OUT_OF_LINE complex logarithm_of_sum(bk_request request, term_pair t, const number *k,
                                     const number *i, const order *o, const reduced_argument *z,
                                     needs need) {
    wide common = factor_out(&t, need);
    weights w = weights_of(&t, need);
    number f = purified_by_parity(weighed_sum(&w, k, i, need), i_on_imaginary_axis(request, z),
                                  o->n, o->alpha);
    complex logarithm = logarithm_of(in_upper_half_plane(f, z), common);
    return need.k && need.i ? doubted(cancels_in_sum(&w, *k, f), logarithm) : logarithm;
}

/* K' = (nu/w) K - K_(nu+1) and I' = (nu/w) I + I_(nu+1), DLMF 10.29.2. */
INLINE number z_derivative(const basis *b, const weights *w, const reduced_order *o,
                           const reduced_argument *z, needs need) {
    number nu_over_w = divide(o->base.nu, z->w), k = as_number(0), i = as_number(0);
    if (need.k) k = mul_add(nu_over_w, b->k, neg(b->k_next));
    if (need.i) i = mul_add(nu_over_w, b->i, b->i_next);
    number slope = weighed_sum(w, &k, &i, need);
    return choose(z->left, neg(slope), slope);
}

/* K is even in nu; on the left, the slopes of its two terms cancel only to rounding. */
INLINE number order_derivative(bk_request request, number f, const reduced_order *o) {
    return request.function == BESSELK_K ? choose(equal(o->base.nu, 0), as_number(0), slope_of(f))
                                         : slope_of(f);
}

/* One order up, e^(i pi nu) and sin(pi nu) in the continuation change sign. */
INLINE number order_ratio(besselk_function function, const basis *b, const weights *w, number f,
                          const reduced_order *o, const reduced_argument *z, needs need) {
    number k = as_number(0);
    if (need.k) k = need.i ? neg(b->k_next) : b->k_next;
    number next = weighed_sum(w, &k, &b->i_next, need);
    if (any(o->lifted)) {
        number below = mul_add(divide(mul(2, o->base.nu), z->w), f, next);
        next = choose(o->lifted, below, next);
    }
    mask inverted = either(o->negative, o->lifted);
    number ratio = divide(choose(inverted, f, next), choose(inverted, next, f));
    return function == BESSELK_I ? choose(z->left, neg(ratio), ratio) : ratio;
}

INLINE number quotient_form(bk_request request, const basis *b, const reduced_order *o,
                            const reduced_argument *z, needs need) {
    wide_number exponent = b->exponent;
    if (!(need.k && need.i)) exponent = widen(with_slope(as_number(0), slope_of(exponent.head)));
    term_pair t = terms_of(request, o, z, wide_neg(exponent), exponent, b->past, need);
    if (need.k && need.i) factor_out(&t, need);
    weights w = weights_of(&t, need);
    number f = weighed_sum(&w, &b->k, &b->i, need);
    if (BK_DUAL) return divide(order_derivative(request, f, o), steady(f));
    number quotient = bk_asks(request, BESSELK_RATIO)
                          ? order_ratio(request.function, b, &w, f, o, z, need)
                          : divide(z_derivative(b, &w, o, z, need), f);
    /* On the cut, the phase of I cancels from a quotient. */
    mask real_lanes = BK_COMPLEX && request.function == BESSELK_I ? equal(im(z->w), 0) : nowhere();
    return purified(quotient, real_lanes, i_on_imaginary_axis(request, z));
}

INLINE complex logarithmic_form(bk_request request, const basis *b, const reduced_order *o,
                                const reduced_argument *z, needs need) {
    term_pair t = terms_of(request, o, z, wide_neg(b->exponent), b->exponent, b->past, need);
    return logarithm_of_sum(request, t, &b->k, &b->i, &o->base, z, need);
}

INLINE complex direct_form(bk_request request, const basis *b, const reduced_order *o,
                           const reduced_argument *z, needs need) {
    term_pair t = terms_of(request, o, z, wide_neg(b->exponent), b->exponent, b->past, need);
    weights w = weights_of(&t, need);
    if (BK_DUAL)
        return in_upper_half_plane(
            order_derivative(request, weighed_sum(&w, &b->k, &b->i, need), o), z);

    bool derivative = bk_asks(request, BESSELK_DZ);
    number f = derivative ? z_derivative(b, &w, o, z, need) : weighed_sum(&w, &b->k, &b->i, need);
    f = purified_by_parity(f, i_on_imaginary_axis(request, z), add(o->base.n, derivative),
                           o->base.alpha);
    complex upper = in_upper_half_plane(f, z);
    return request.function == BESSELK_K && need.i && !derivative
               ? doubted(cancels_on_cut(z, &w, b->k, f), upper)
               : upper;
}

INLINE complex finish(bk_request request, const basis *b, const reduced_order *o,
                      const reduced_argument *z, needs need) {
    complex f;
    if (bk_asks_quotient(request))
        f = in_upper_half_plane(quotient_form(request, b, o, z, need), z);
    else if (!BK_DUAL && bk_asks_logarithm(request))
        f = logarithmic_form(request, b, o, z, need);
    else
        f = direct_form(request, b, o, z, need);
    return on_own_bank(doubted(derivative_may_cancel(request, o, z), f), z);
}

#endif
