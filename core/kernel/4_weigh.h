/* Step 4: the function is a K term plus an I term, each a weight times a factor from the basis.
 * The exponentials are applied last, and apart, so only a final result can leave the range. */
#ifndef BK_WEIGH_H
#define BK_WEIGH_H

#include "../methods/gamma.h"
#include "1_reduce.h"

/* coefficient e^exponent; the phase of the exponent is already in the coefficient. */
typedef struct {
    complex coefficient;
    dd exponent;
} term;

typedef struct {
    term k, i;
} term_pair;

/* a/2 + b, which is often exactly 0. A triple can write one number in two ways, and their
 * difference would swamp the effect of a small step. */
INLINE real half_plus(real a, real b) {
    real sum = mul_add(0.5, a, b);
    if (!BK_TRIPLE) return sum;
    return choose(less(absolute(sum), mul(__builtin_ldexp(1, -WORD_BITS), absolute(b))), 0, sum);
}

/* A function's weights are for its own pair, A and B of function.h; these are for the basis, with
 * K/pi in place of K. For u = e^(i pi nu/2), DLMF 10.27.6 and 10.27.8 give
 *     J(-i w) = I(w)/u,    H2(-i w)/2 = i u K(w)/pi.
 * The factor z^(-1/2) of a spherical function turns each by a further eighth, which joins u. */
INLINE blend in_basis(bk_request request, blend b, const exact_order *o, needs need) {
    bool rotated = traits_of(request)->rotated, spherical = bk_asks(request, BESSELK_SPHERICAL);
    if (rotated != is_imaginary(need)) {
        complex u = quarter_turns(add(o->n, spherical), o->alpha);
        complex k_turn = times_i(u), i_turn = spherical ? times_i(conjugate(u)) : conjugate(u);
        b.k = mul(b.k, rotated ? k_turn : conjugate(k_turn));
        b.i = mul(b.i, rotated ? i_turn : conjugate(i_turn));
    }
    /* H2/2 = J/2 + (i/pi) (-(pi/2) Y) */
    if (!is_imaginary(need)) return b;
    return (blend){times_i(b.k), {half_plus(b.k.re, b.i.re), half_plus(b.k.im, b.i.im)}, b.phase};
}

/* At order 0 the slope of K is 0, and that of I is -K, which may be far below the rounding of I.
 * Those of Y and J are multiples of each other too (DLMF 10.38.6, 10.15.3, 10.15.4). So there the
 * basis loses its slopes, and the weights make up for them. */
INLINE mask is_level(const order *o) { return BK_DUAL ? equal(o->nu, 0) : nowhere(); }

INLINE blend with_level_slopes(blend b, real sense, mask level, needs need) {
    complex of_k = mul(mul(tabulated(&PI), sense), without_dnu(b.i));
    complex of_i = mul(mul(mul(0.25, tabulated(&PI)), sense), without_dnu(b.k));
    b.k = choose(level, with_dnu(b.k, sub(dnu_of(b.k), of_k)), b.k);
    if (is_imaginary(need)) b.i = choose(level, with_dnu(b.i, add(dnu_of(b.i), of_i)), b.i);
    return b;
}

INLINE void level_off(basis *b, mask level, needs need) {
    if (!any(level)) return;
    b->exponent = dd_choose(level, dd_without_dnu(b->exponent), b->exponent);
    for (int j = !need.k; j <= need.i; j++) {
        solution *f = j ? &b->i : &b->k;
        f->here = choose(level, without_dnu(f->here), f->here);
        if (need.next) f->next = choose(level, without_dnu(f->next), f->next);
    }
}

/* The angle of z in the power that `spherical` or `normalized` applies. */
INLINE complex phase_of_power(bk_request request, real nu, const reduced_argument *z, needs need) {
    if (bk_asks(request, BESSELK_SPHERICAL))
        return choose(z->left,
                      ((complex){constant(0), constant(traits_of(request)->rotated ? -1 : 1)}),
                      unity());
    real quarters = right_angles(request, z, need);
    if (all(equal(quarters, 0))) return unity();
    order angle = order_of(mul(quarters, nu));
    return quarter_turns(angle.n, angle.alpha);
}

typedef struct {
    complex k, i;
} coefficients;

/* The weights of the basis's K and I. An entire function is I or J of the methods' own argument. */
OUT_OF_LINE void weights_in_basis(coefficients *out, bk_request request, const reduced_order *o,
                                  const reduced_argument *z, const mask *past_stokes, needs need) {
    sector s = sector_of(request, o, z, everywhere_if(is_imaginary(need)));
    bool entire = asks_entire(request);
    if (entire) s.left = nowhere(), request.function = BESSELK_I;
    exact_order exact = exact_order_of(request, o);
    blend b = blend_of(request, &s, &exact, *past_stokes);
    if (!entire) b = in_basis(request, b, &exact, need);
    if (!entire && bk_asks(request, BESSELK_SPHERICAL | BESSELK_NORMALIZED))
        b.phase = mul(b.phase, phase_of_power(request, o->given, z, need));
    if (BK_DUAL)
        b = with_level_slopes(b, dnu_of(o->base.nu), except(is_level(&o->base), *past_stokes),
                              need);
    if (traits_of(request)->times_pi)
        b.i = mul(tabulated(&PI), b.i);
    else
        b.k = mul(tabulated(&INVERSE_PI), b.k);
    *out = (coefficients){mul(b.k, b.phase), mul(b.i, b.phase)};
    /* The angle of z^nu undoes that of K exactly, but for right angles, and rounding must not leave
     * any. */
    if (bk_asks(request, BESSELK_NORMALIZED) && !entire)
        out->k = choose(o->negative, out->k,
                        ((complex){nearest_integer(out->k.re), nearest_integer(out->k.im)}));
}

typedef struct {
    dd_number k, i;
} exponents;

INLINE void multiply(term_pair *t, exponents *e, complex factor, dd_number shift, needs need) {
    if (need.k)
        t->k.coefficient = mul(t->k.coefficient, factor), e->k = renormalized(dd_add(e->k, shift));
    if (need.i)
        t->i.coefficient = mul(t->i.coefficient, factor), e->i = renormalized(dd_add(e->i, shift));
}

/* What the options multiply the function by, but for the angle of z in a power. The scaling comes
 * first, since it may cancel an exponent beside which the rest would be lost.
 * `normalized` is Gamma(nu + 1) (w/2)^-nu times I or J, and 2 nu over that times K. Its large
 * factors meet the exponent of the basis in two words, and are never formed. */
OUT_OF_LINE void apply_options(term_pair *t, exponents *e, bk_request request,
                               const reduced_order *o, const reduced_argument *z,
                               const large_real *gamma, needs need) {
    if (bk_asks(request, BESSELK_SCALED)) {
        sector s = sector_of(request, o, z, everywhere_if(is_imaginary(need)));
        complex shift = scaling_of(request, &s, z->w);
        multiply(t, e, BK_COMPLEX ? unity() : rotation(to_dd(shift.im)), to_dd(as_number(shift)),
                 need);
    }
    if (!bk_asks(request, BESSELK_SPHERICAL | BESSELK_NORMALIZED)) return;
    number w = argument_for(z, need), factor;
    dd_number power = to_dd(as_number(0));
    if (bk_asks(request, BESSELK_NORMALIZED)) {
        real nu = o->given;
        power =
            dd_add_real(dd_times(nu, dd_log(mul(0.5, w), is_high(nu))), dd_neg(gamma->exponent));
        if (asks_entire(request)) power = dd_neg(power);
        factor =
            as_number(asks_entire(request) ? gamma->factor : divide(add(nu, nu), gamma->factor));
    } else {
        factor = root_of_half_pi_over(w);
    }
    /* One word cannot add this phase to that of a huge w. */
    if (BK_COMPLEX && !USES_DD) {
        factor = mul(factor, as_number(rotation(dd_im(power))));
        power = dd_number_of(dd_re(power), to_dd(constant(0)));
    }
    multiply(t, e, as_complex(factor), power, need);
    if (!need.k || !need.i || bk_asks(request, BESSELK_LOG)) return;
    /* Two terms that are both far out of range keep their proportion, for the signs of the sum. */
    real excess = sub(smaller(re(e->k.head), re(e->i.head)), EXPONENT_LIMIT / 4);
    if (any(less(0, excess)))
        multiply(t, e, unity(), to_dd(as_number(neg(larger(excess, 0)))), need);
}

/* The two exponents are most often each other's mirror. */
INLINE mask mirrors(dd a, dd b) {
    return BK_DUAL ? nowhere() : both(equal(a.head, neg(b.head)), equal(a.tail, neg(b.tail)));
}

INLINE void apply_phases(term_pair *t, dd k_angle, dd i_angle, needs need) {
    complex turn = rotation(need.k ? k_angle : i_angle);
    if (need.k) t->k.coefficient = mul(t->k.coefficient, turn);
    if (!need.i) return;
    if (need.k) {
        mask mirror = mirrors(k_angle, i_angle);
        turn = conjugate(turn);
        if (!all(mirror)) {
            complex own = rotation(i_angle);
            turn = choose(mirror, turn, own);
        }
    }
    t->i.coefficient = mul(t->i.coefficient, turn);
}

/* The function is its basis as it stands: K or I, at the right of the plane. */
INLINE bool is_bare(bk_request request, const reduced_order *o, const reduced_argument *z,
                    needs need) {
    const function_traits *f = traits_of(request);
    return !(need.k && need.i) && !f->rotated && !is_imaginary(need) &&
           !(f->even ? any(z->left) : is_needed(either(z->left, o->negative)));
}

INLINE void weigh(term_pair *t, bk_request request, const reduced_order *o,
                  const reduced_argument *z, const large_real *gamma, exponents e,
                  const mask *past_stokes, needs need) {
    t->k.coefficient = t->i.coefficient = unity();
    if (!is_bare(request, o, z, need)) {
        coefficients c;
        weights_in_basis(&c, request, o, z, past_stokes, need);
        t->k.coefficient = c.k, t->i.coefficient = c.i;
    }
    if (bk_asks(request, BESSELK_SCALED | BESSELK_SPHERICAL | BESSELK_NORMALIZED)) {
        /* Through copies, so that a plain value keeps the originals in registers. */
        term_pair terms = {{t->k.coefficient, dd_re(e.k)}, {t->i.coefficient, dd_re(e.i)}};
        exponents shifted = e;
        apply_options(&terms, &shifted, request, o, z, gamma, need);
        *t = terms, e = shifted;
    }
    /* Of a lone exponential, only the slope is left in a quotient. */
    if (bk_asks_quotient(request) && !(need.k && need.i))
        e.k = e.i = to_dd(with_dnu(as_number(0), dnu_of(rounded(need.k ? e.k : e.i))));
    t->k.exponent = dd_re(e.k), t->i.exponent = dd_re(e.i);
    if (BK_COMPLEX) apply_phases(t, dd_im(e.k), dd_im(e.i), need);
}

/* Divides both terms by the larger exponential, and returns its exponent. */
INLINE dd factor_out(term_pair *t, needs need) {
    dd common = need.k ? t->k.exponent : t->i.exponent;
    if (need.k && need.i) {
        mask absent = equal(rough_size(t->k.coefficient), 0);
        mask lesser = less(t->k.exponent.head, t->i.exponent.head);
        common = dd_choose(either(absent, lesser), t->i.exponent, common);
    }
    common = dd_without_dnu(common);
    if (need.k) t->k.exponent = renormalized(dd_sub(t->k.exponent, common));
    if (need.i) t->i.exponent = renormalized(dd_sub(t->i.exponent, common));
    return common;
}

/* unit 2^power */
typedef struct {
    complex unit;
    real power;
} weight;

typedef struct {
    weight k, i;
} weights;

INLINE weight weight_of(term t, magnitude size) {
    return (weight){mul(size.fraction, t.coefficient), size.power};
}

/* In hardware, e^-x has the same bits by either way. */
INLINE weights weights_of(const term_pair *t, needs need) {
    weight none = {nothing(), constant(0)};
    if (IS_BUSY_KERNEL && need.k && need.i && all(mirrors(t->k.exponent, t->i.exponent))) {
        exponentials e = both_exponentials(t->i.exponent);
        return (weights){weight_of(t->k, e.down), weight_of(t->i, e.up)};
    }
    return (weights){need.k ? weight_of(t->k, exponential(t->k.exponent)) : none,
                     need.i ? weight_of(t->i, exponential(t->i.exponent)) : none};
}

#endif
