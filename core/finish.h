/* The last step: from a basis to the form that was asked for. */
#ifndef BK_FINISH_H
#define BK_FINISH_H

#include "terms.h"

/* A hardware kernel answers NaN where it doubts its result; the soft kernel is then asked. */
INLINE real doubted(mask doubt, real result) {
    return BK_SOFT_BITS ? result : choose(doubt, __builtin_nan(""), result);
}

/* On the imaginary axis I_n is i^n J_n: one part is exactly zero, and rounding must not fill it. */
INLINE number purified(number f, mask real_lanes, mask imaginary_lanes) {
    return number_of(choose(imaginary_lanes, 0, re(f)), choose(real_lanes, 0, im(f)));
}

INLINE mask i_on_imaginary_axis(bk_request request, const reduced_argument *z) {
    return BK_COMPLEX && !BK_DUAL && request.function == BK_I ? equal(re(z->w), 0) : nowhere();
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
    real f2 = norm(f);
    return (complex){doubted(opposite(both(less(0x1p-1000, f2), less(f2, 0x1p1000))), size), angle};
}

/* On the cut Im K = -(sin(pi nu) K + pi I) has zeros, and next to them needs more digits. */
INLINE mask cancels_on_cut(const reduced_argument *z, const weights *w, number k, number sum) {
    mask on_cut = equal(im(z->w), 0);
    if (BK_SOFT_BITS || !any(on_cut)) return nowhere();
    return both(on_cut, less(mul(3, absolute(im(sum))), absolute(im(weighed(w->k, k)))));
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
    return request.function == BK_K ? choose(equal(o->base.nu, 0), as_number(0), slope_of(f))
                                    : slope_of(f);
}

/* One order up, e^(i pi nu) and sin(pi nu) in the continuation change sign. */
INLINE number order_ratio(bk_function function, const basis *b, const weights *w, number f,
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
    return function == BK_I ? choose(z->left, neg(ratio), ratio) : ratio;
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
    return purified(quotient, nowhere(), i_on_imaginary_axis(request, z));
}

INLINE complex finish(bk_request request, const basis *b, const reduced_order *o,
                      const reduced_argument *z, needs need) {
    if (bk_asks_quotient(request))
        return on_own_bank(in_upper_half_plane(quotient_form(request, b, o, z, need), z), z);

    term_pair t = terms_of(request, o, z, wide_neg(b->exponent), b->exponent, b->past, need);
    wide common = widen(constant(0));
    if (bk_asks_logarithm(request)) common = factor_out(&t, need);
    weights w = weights_of(&t, need);

    number f;
    real parity = o->base.n;
    if (BK_DUAL) {
        f = order_derivative(request, weighed_sum(&w, &b->k, &b->i, need), o);
    } else if (bk_asks(request, BESSELK_DZ)) {
        f = z_derivative(b, &w, o, z, need);
        parity = add(parity, 1);
    } else {
        f = weighed_sum(&w, &b->k, &b->i, need);
        if (request.function == BK_K && need.i && !bk_asks_logarithm(request))
            f = number_of(doubted(cancels_on_cut(z, &w, b->k, f), re(f)), im(f));
    }
    f = purified_by_parity(f, i_on_imaginary_axis(request, z), parity, o->base.alpha);

    complex upper = in_upper_half_plane(f, z);
    return on_own_bank(!BK_DUAL && bk_asks_logarithm(request) ? logarithm_of(upper, common) : upper,
                       z);
}

#endif
