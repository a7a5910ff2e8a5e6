/* The ascending series, DLMF 10.25.2, with t = w^2/4:
 *     I_nu(w) = (w/2)^nu / Gamma(nu + 1)  sum t^k / (k! (nu + 1)_k).
 * It gives K too, if the order is so high that the series at -nu has converged before it reaches
 * its pole at k = n. Then I_nu is negligible in DLMF 10.27.4, which leaves
 *     K_nu(w) = (w/2)^-nu Gamma(nu)/2  sum t^k / (k! (1 - nu)_k). */
#ifndef BK_ASCENDING_H
#define BK_ASCENDING_H

#include "gamma.h"

typedef struct {
    real factor, c[MOST_SERIES_TERMS + 1];
} ascending_series;

HOT OUT_OF_LINE void prepare_series(ascending_series *series, real factor, real nu, int terms) {
    series->factor = factor;
    taper stretches = TIER_TAPER(SERIES, terms);
    tapered product = cut(WHOLE_WORD, 1);
    AT_FALLING_PRECISION (p) {
        product = shortened(p, product);
        FOR_TERMS (k, first_term(stretches, p), last_term(stretches, p), MOST_SERIES_TERMS) {
            product = mul_in(p, product, mul_add_in(p, k, nu, k * k));
            series->c[k] = as_coefficient(p, reciprocal_in(p, product));
        }
    }
}

INLINE number series_at(const ascending_series *series, int terms, const abscissa *t) {
    return mul_add(series->factor, polynomial_tail(series->c, TIER_TAPER(SERIES, terms), t),
                   series->factor);
}

typedef struct {
    ascending_series here, next;
} series_pair;

typedef struct {
    series_pair k, i;
} ascending_coefficients;

INLINE void prepare_with_gammas(series_pair *k, series_pair *i, const order *o, temme_gammas gammas,
                                int terms, needs need) {
    gamma_quotient gamma = gamma_of_next(o, gammas);
    real nu = o->nu, next = add(nu, 1);
    if (need.i) {
        real factor = divide(gamma.denominator, gamma.numerator);
        prepare_series(&i->here, factor, nu, terms);
        if (need.next) prepare_series(&i->next, divide(factor, next), next, terms);
    }
    if (need.k) {
        real factor = divide(gamma.numerator, mul(add(nu, nu), gamma.denominator));
        prepare_series(&k->here, factor, neg(nu), terms);
        if (need.next) prepare_series(&k->next, mul(factor, nu), neg(next), terms);
    }
}

OUT_OF_LINE void prepare_ascending(ascending_coefficients *out, const order *o, int terms,
                                   needs need) {
    prepare_with_gammas(&out->k, &out->i, o, temme_gammas_at(o->alpha), terms, need);
}

/* Fills in the factors of (w/2)^-nu in K and of (w/2)^nu in I. */
OPERATION void sum_ascending(basis *out, const series_pair *k, const series_pair *i, const order *o,
                             number half_w, int terms, needs need) {
    abscissa t = abscissa_at(signed_square(half_w, need));
    if (need.i) {
        out->i.here = series_at(&i->here, terms, &t);
        if (need.next) out->i.next = mul(series_at(&i->next, terms, &t), half_w);
        /* Where I can vanish, the error is small beside the first term. */
        real height = is_imaginary(need) ? re(half_w) : im(half_w);
        if (BK_COMPLEX || need.imaginary)
            out->i.amplitude = choose(less(add(o->nu, 1), add(height, height)), i->here.factor, 0);
    }
    if (need.k) {
        out->k.here = series_at(&k->here, terms, &t);
        if (need.next) out->k.next = divide(series_at(&k->next, terms, &t), half_w);
    }
    if (need.tails) set_no_tails(&out->k), set_no_tails(&out->i);
}

OPERATION void ascending(basis *out, const ascending_coefficients *prepared, const order *o,
                         number w, int terms, needs need) {
    number half_w = mul(0.5, w);
    bool skips_power = BK_QUAD_WORD && !BK_DUAL && all(equal(o->nu, 0));
    begin_basis(out, skips_power ? to_dd(as_number(0)) : times_order(o, dd_log(half_w, nowhere())));
    sum_ascending(out, &prepared->k, &prepared->i, o, half_w, terms, need);
}

#endif
