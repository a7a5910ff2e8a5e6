/* From the basis to sums of its two terms. The exponentials are applied last, as powers of two, so
 * only a final result can leave the range. */
#ifndef BK_WEIGH_H
#define BK_WEIGH_H

#include "../families/families.h"
#include "kernels.h"

/* fraction 2^power: a weight times its exponential. */
typedef struct {
    complex fraction;
    real power;
} multiplier;

/* A point with its two weighted terms. This is all that the forms read. */
typedef struct {
    solved_point at;
    bk_method method;
    term_pair terms; /* their phases are in their weights */
    multiplier k, i;
    dd left_out; /* the exponent that the multipliers lack */
} weighed_point;

/* The two exponents are most often each other's negative, and then share their work. */
INLINE mask are_opposite(dd a, dd b) {
    return BK_DUAL ? nowhere() : both(equal(a.head, neg(b.head)), equal(a.tail, neg(b.tail)));
}

INLINE void apply_phases(term_pair *t, needs need) {
    dd k_angle = dd_im(t->k.exponent), i_angle = dd_im(t->i.exponent);
    complex turn = rotation(need.k ? k_angle : i_angle);
    if (need.k) t->k.weight = product_of_weights(t->k.weight, turn);
    if (!need.i) return;
    if (need.k) {
        mask opposed = are_opposite(k_angle, i_angle);
        turn = conjugate(turn);
        if (!all(opposed)) {
            complex own = rotation(i_angle);
            turn = choose(opposed, turn, own);
        }
    }
    t->i.weight = product_of_weights(t->i.weight, turn);
}

OUT_OF_LINE void apply_scaling(bk_request request, term_pair *t, const solved_point *p) {
    dd_complex shift = FAMILY(scaling, request, p->o, p->z);
    complex phase = BK_COMPLEX ? unity() : rotation((dd){shift.head.im, shift.tail.im});
    multiply_terms(t, phase, (dd_number){as_number(shift.head), as_number(shift.tail)}, p->need);
}

/* Gives the terms their weights, starting from the exponents of the basis. The scaling comes first,
 * since it may cancel a large exponent beside which that of the prefactor would be lost. */
OUT_OF_LINE void weigh(bk_request request, term_pair *t, const solved_point *p,
                       const dd_number *k_exponent, const dd_number *i_exponent) {
    needs need = p->need;
    *t = (term_pair){{unity(), *k_exponent}, {unity(), *i_exponent}};
    if (request.scaled) apply_scaling(request, t, p);
    FAMILY(weigh, request, t, p);
    /* A single exponential cancels from a quotient, and only its derivative in the order is
     * left. */
    if (bk_has_quotient(request) && !(need.k && need.i)) {
        number exponent = rounded(need.k ? t->k.exponent : t->i.exponent);
        t->k.exponent = t->i.exponent = to_dd(with_dnu(as_number(0), dnu_of(exponent)));
    }
    if (BK_COMPLEX) apply_phases(t, need);
}

INLINE dd larger_exponent(const term_pair *t, needs need) {
    dd k = dd_re(t->k.exponent), i = dd_re(t->i.exponent);
    if (!need.k || !need.i) return dd_without_dnu(need.k ? k : i);
    mask absent = equal(rough_size(t->k.weight), 0);
    return dd_without_dnu(dd_choose(either(absent, less(k.head, i.head)), i, k));
}

INLINE multiplier multiplier_of(complex weight, magnitude size) {
    return (multiplier){mul(size.fraction, weight), size.power};
}

/* Unless `whole`, the larger exponential is left out of both. */
OUT_OF_LINE void set_multipliers(weighed_point *p, bool whole) {
    needs need = p->at.need;
    const term_pair *t = &p->terms;
    dd k = dd_re(t->k.exponent), i = dd_re(t->i.exponent);
    p->left_out = to_dd(constant(0));
    if (!whole) {
        p->left_out = larger_exponent(t, need);
        if (need.k) k = renormalized(dd_sub(k, p->left_out));
        if (need.i) i = renormalized(dd_sub(i, p->left_out));
    }
    /* One call gives both exponentials. Only in doubles does that give the same bits as two
     * calls. */
    if (IS_BUSY_KERNEL && need.k && need.i && all(are_opposite(k, i))) {
        exponentials e = both_exponentials(i);
        p->k = multiplier_of(t->k.weight, e.down), p->i = multiplier_of(t->i.weight, e.up);
        return;
    }
    if (need.k) p->k = multiplier_of(t->k.weight, exponential(k));
    if (need.i) p->i = multiplier_of(t->i.weight, exponential(i));
}

/* The weighted sum of these factors of K and of I, times `by` unless that is null. */
OUT_OF_LINE void sum_of_factors(bounded_complex *out, const weighed_point *p,
                                const bounded_number f[2], const multiplier *by) {
    needs need = p->at.need;
    for (int of_i = !need.k; of_i <= need.i; of_i++) {
        multiplier m = of_i ? p->i : p->k;
        if (by) m = (multiplier){mul(m.fraction, by->fraction), add(m.power, by->power)};
        bounded_complex share = sum_scale(sum_of_product(m.fraction, f[of_i]), m.power);
        *out = of_i && need.k ? sum_add(*out, share) : share;
    }
}

/* The factor of K, or of I, in the sums F and G of families/family.h. */
INLINE bounded_number factor_in_f(const basis *b, int of_i) {
    const solution *s = of_i ? &b->i : &b->k;
    return factor_of(s->here, s->amplitude);
}

INLINE bounded_number factor_in_g(const basis *b, int of_i, needs need) {
    const solution *s = of_i ? &b->i : &b->k;
    return factor_of(sign_in_g(of_i, need) < 0 ? neg(s->next) : s->next, s->amplitude);
}

OUT_OF_LINE void sum_of_combination(bounded_complex *out, const weighed_point *p,
                                    const combination *c) {
    needs need = p->at.need;
    bounded_number f[2];
    for (int of_i = !need.k; of_i <= need.i; of_i++)
        f[of_i] = factor_mul_add(c->of_f, factor_in_f(p->at.b, of_i),
                                 factor_times(c->of_g, factor_in_g(p->at.b, of_i, need)));
    sum_of_factors(out, p, f, &(multiplier){c->unit, constant(0)});
}

/* The function itself, without any step off an axis. */
OUT_OF_LINE void sum_of_function(bounded_complex *out, bk_request request, const weighed_point *p) {
    needs need = p->at.need;
    if (need.next && family_of(request)->value) {
        combination c = family_of(request)->value(request, &p->at);
        sum_of_combination(out, p, &c);
        return;
    }
    bounded_number f[2];
    for (int of_i = !need.k; of_i <= need.i; of_i++) f[of_i] = factor_in_f(p->at.b, of_i);
    sum_of_factors(out, p, f, NULL);
}

/* The conjugate where `below`. Zeros lose their signs, which depend on the path taken. */
INLINE complex in_upper_half_plane(complex f, mask below) {
    return (complex){unsigned_zero(f.re), unsigned_zero(choose(below, neg(f.im), f.im))};
}

/* From the upper half-plane to the point that was asked for. */
INLINE complex at_own_point(complex f, const reduced_argument *z) {
    return (complex){f.re, flip_by(f.im, z->y)};
}

#endif
