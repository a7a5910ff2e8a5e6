/* Step 5: from the weighted basis to the form that was asked for. */
#ifndef BK_COMBINE_H
#define BK_COMBINE_H

#include "logarithms.h"
#include "taylor.h"

/* A result, and the sums that it came from: the function, and any derivative or upper order. */
typedef struct {
    complex f;
    sum function, other;
    dd common; /* the exponent that both sums leave out */
    real loss; /* for the logarithm of a ratio, its error in units of rounding */
} answer;

/* The function one order further from 0 is this times G. */
INLINE complex outward_unit(const weighed_point *p, mask downwards) {
    if (asks_entire(p->request)) return complex_of(choose(downwards, 1, sign_in_g(1, p->need)));
    const function_traits *f = traits_of(p->request);
    return mul(choose(downwards, f->down, f->up), dw_by_dz(p->request, p->z, p->need));
}

/* The lower or the upper of two neighbouring orders, times a unit. */
OUT_OF_LINE void neighbour(sum *out, const weighed_point *p, bool upper, complex unit) {
    mask downwards = either(p->o->negative, p->o->lifted);
    mask moves = upper ? opposite(downwards) : downwards, below = both(moves, p->o->lifted);
    number of_f = as_number(choose(moves, 0, 1));
    if (any(below))
        of_f = choose(below, divide(mul(2, p->o->base.nu), argument_for(p->z, p->need)), of_f);
    combination c = {mul(unit, choose(moves, outward_unit(p, downwards), unity())), constant(0),
                     of_f, as_number(choose(moves, 1, 0))};
    combined(out, &p->w, p->b, &c, p->need);
}

/* The function itself, without any step. */
OUT_OF_LINE void function_of(sum *out, const weighed_point *p) {
    if (!asks_neighbours(p->request))
        *out = function_sum(&p->w, p->b, p->need);
    else
        neighbour(out, p, bk_asks(p->request, BESSELK_NORMALIZED) && !asks_entire(p->request),
                  unity());
}

INLINE void z_derivative_of(sum *out, const weighed_point *p) {
    complex unit = dw_by_dz(p->request, p->z, p->need);
    if (bk_asks(p->request, BESSELK_NORMALIZED)) {
        bool entire = asks_entire(p->request);
        neighbour(out, p, entire, entire ? mul(sign_in_g(1, p->need), unit) : neg(unity()));
        return;
    }
    combination c = first_derivative(p, unit);
    combined(out, &p->w, p->b, &c, p->need);
    if (any_step(p)) add_step(out, p, 2, unit, constant(0));
}

/* The error of a slope is small beside the function too, unless the weights alone give it. The
 * widest word must not take that for noise: far out, a slope is nu/w of the function. */
INLINE sum slope_of_sum(sum f, mask level) {
    mask alone = either(level, everywhere_if(!HAS_DOUBTS));
    return (sum){dnu_of(f.value),
                 choose(alone, dnu_of(f.size), add(dnu_of(f.size), without_dnu(f.size)))};
}

/* Within a weight, the slope of its exponential can cancel that of a small sine, which only a
 * reflection or a continuation has. This is the size of the former. */
INLINE bulk slopes_within_weights(const weighed_point *p, const term_pair *t) {
    mask has_sine = either(p->o->negative, p->z->left);
    if (!any(has_sine)) return bulk_of(nothing());
    factor f[2];
    for (int j = !p->need.k; j <= p->need.i; j++) {
        real rise = absolute(dnu_of(j ? t->i.exponent.head : t->k.exponent.head));
        real size = rough_size(j ? p->b->i.here : p->b->k.here);
        f[j] = (factor){as_number(0), choose(has_sine, mul(rise, size), 0)};
    }
    return without_dnu(sum_of_factors(&p->w, f, p->need).size);
}

/* On an axis the phase of a recessive function cancels from a quotient, but for a right angle. */
INLINE complex quotient_of(const weighed_point *p, complex top, complex bottom) {
    complex quotient = divide(top, bottom);
    if (BK_COMPLEX || BK_DUAL || !traits_of(p->request)->recessive) return quotient;
    bool is_real = traits_of(p->request)->rotated == is_imaginary(p->need);
    return is_real ? complex_of(quotient.re) : (complex){constant(0), quotient.im};
}

/* The order further from 0, less the nearer. Where one term rules and its two orders are alike,
 * the tails of the basis give their difference as nearly as they give (nu + 1)/w. */
INLINE sum outward_difference(const weighed_point *p, real unit) {
    number w = argument_for(p->z, p->need);
    real fineness = smaller(divide(add(absolute(p->o->base.nu), 1), rough_size(w)), 1);
    number lift = choose(p->o->lifted, divide(mul(2, p->o->base.nu), w), as_number(0));
    factor f[2];
    for (int j = !p->need.k; j <= p->need.i; j++) {
        const solution *s = j ? &p->b->i : &p->b->k;
        real sign = mul(sign_in_g(j, p->need), unit);
        /* No product comes before this difference, which the tail was made to undo. */
        number heads = sub(choose(less(sign, 0), neg(s->next), s->next), s->here);
        number tails = mul_add(sign, s->next_tail, neg(s->here_tail));
        real size = mul(choose(less(0, sign), fineness, 1), rough_size(s->here));
        f[j] = (factor){mul_add(mul(unit, lift), s->here, add(heads, tails)),
                        larger(size, s->amplitude)};
    }
    return sum_of_factors(&p->w, f, p->need);
}

/* A logarithm that is no larger than its error is that of an exact 1. */
INLINE complex without_noise(complex L, real loss) {
    sum s = {L, bulk_of(complex_of(loss))};
    if (DROPS_EXACT_ZEROS) drop_noise(&s);
    return s.value;
}

/* At order -1/2 the ratio of I is tanh w, which differs from 1 by less than any expansion holds. */
INLINE complex tanh_less_one(number w) {
    dd_number exponent = to_dd(mul(-2, w));
    magnitude size = exponential(dd_re(exponent));
    complex decay = mul(size.fraction, rotation(dd_im(exponent)));
    decay = scale(decay, size.power);
    return divide(mul(-2, decay), add(1, decay));
}

/* At a large argument the ratio tends to 1, and its logarithm comes from the difference. */
OUT_OF_LINE void logarithm_of_ratio(answer *a, const weighed_point *p) {
    real lower = rough_size(a->function.value);
    a->loss = add(divide(whole_of(a->function.size), lower),
                  divide(whole_of(a->other.size), rough_size(a->other.value)));
    complex excess = sub(a->f, 1);
    mask near = less(rough_size(excess), 0.5), downwards = either(p->o->negative, p->o->lifted);
    if (traits_of(p->request)->rotated == is_imaginary(p->need) && any(near)) {
        sum gap = outward_difference(p, outward_unit(p, downwards).re);
        complex refined =
            quotient_of(p, choose(downwards, neg(gap.value), gap.value), a->function.value);
        excess = choose(near, refined, excess);
        a->loss = choose(near, divide(whole_of(gap.size), lower), a->loss);
        mask hyperbolic = both(near, equal(p->o->base.nu, -0.5));
        if (traits_of(p->request)->recessive && !is_imaginary(p->need) && any(hyperbolic)) {
            excess = choose(hyperbolic, tanh_less_one(argument_for(p->z, p->need)), excess);
            a->loss = choose(hyperbolic, 0, a->loss);
        }
    }
    mask below = is_described_below(p->request, p->z);
    a->f =
        logarithm_beside_one(in_upper_half_plane(a->f, below), in_upper_half_plane(excess, below));
    a->f = without_noise(a->f, a->loss);
}

/* Doubles are brought near 1 before a step, so that it keeps its digits. In software the step comes
 * first, since at an exact zero it is all that there is. */
INLINE complex logarithm_of_function(sum *f, const weighed_point *p, dd common) {
    if (BK_SOFT_BITS && any_step(p)) add_step(f, p, 1, unity(), constant(0));
    real power = binary_exponent(rough_size(f->value));
    *f = scaled_sum(*f, neg(power));
    if (!BK_SOFT_BITS && any_step(p)) add_step(f, p, 1, unity(), power);
    dd_complex L = logarithm(in_upper_half_plane(f->value, is_described_below(p->request, p->z)));
    dd size = dd_add(dd_add(common, ln2_times(power)), ((dd){L.head.re, L.tail.re}));
    return without_noise((complex){rounded(size), add(L.head.im, L.tail.im)}, constant(1));
}

/* The form, in the upper half-plane. Without `exponential`, it lacks that of the larger term. */
OUT_OF_LINE void combine(answer *a, weighed_point *p, const term_pair *terms,
                         bool with_exponential) {
    bk_request request = p->request;
    term_pair t = *terms;
    a->common = with_exponential ? to_dd(constant(0)) : factor_out(&t, p->need);
    p->w = weights_of(&t, p->need);
    function_of(&a->function, p);
    if (!BK_DUAL && bk_asks_logarithm(request) && !bk_asks_quotient(request)) {
        a->f = logarithm_of_function(&a->function, p, a->common);
        return;
    }
    if (!BK_DUAL && bk_asks(request, BESSELK_DZ)) {
        z_derivative_of(&a->other, p);
    } else if (!BK_DUAL && bk_asks(request, BESSELK_RATIO)) {
        neighbour(&a->other, p, true, unity());
    } else {
        if (any_step(p)) add_step(&a->function, p, 1, unity(), constant(0));
        a->other = BK_DUAL ? slope_of_sum(a->function, is_level(&p->o->base)) : a->function;
        if (BK_DUAL) a->other.size = add(a->other.size, slopes_within_weights(p, &t));
    }
    if (!HAS_DOUBTS && !bk_asks_logarithm(request)) drop_noise(&a->function), drop_noise(&a->other);
    a->f = a->other.value;
    if (bk_asks_quotient(request)) a->f = quotient_of(p, a->f, without_dnu(a->function.value));
    if (!BK_DUAL && bk_asks_logarithm(request))
        logarithm_of_ratio(a, p);
    else
        a->f = in_upper_half_plane(a->f, is_described_below(request, p->z));
}

#endif
