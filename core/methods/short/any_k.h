/* K of any order n + alpha >= 0 at a positive real x. Orders alpha and alpha + 1 come from fits in
 * x and alpha^2, and the recurrence starts from them. Lanes may differ in their orders. */
#ifndef BK_SHORT_ANY_K_H
#define BK_SHORT_ANY_K_H

#include "../../arith/exponential.h"
#include "../../tables/any_order_tables.h"
#include "orders.h"

enum {
    ANY_K_SERIES_TERMS = COUNT_OF(ANY_K_SERIES_FITS),
    ANY_K_DEGREE = COUNT_OF(ANY_K_T_FITS),
    ANY_K_ROW_TERMS = COUNT_OF(ANY_K_T_FITS[0]) / 2
};

/* The coefficients of one power of x in P and Q, for the excess and t of methods/seed.h. */
typedef struct {
    twin excess, t;
} rational_row;

/* The coefficients in x, on one side of the border. The rational forms' are kept only for an order
 * that is used again, since they cost more to store than to work out. */
typedef struct {
    real n, alpha, alpha2; /* the upper order is n + alpha */
    bool keeps_rows;
    twin series[ANY_K_SERIES_TERMS];
    rational_row rows[ANY_K_DEGREE];
} k_order;

INLINE rational_row rational_row_at(int k, real alpha2) {
    return (rational_row){twin_horner(ANY_K_EXCESS_FITS[k], 2, ANY_K_ROW_TERMS, alpha2),
                          twin_horner(ANY_K_T_FITS[k], 2, ANY_K_ROW_TERMS, alpha2)};
}

INLINE void prepare_any_k(k_order *o, real nu, bool paired, bool far, bool is_used_again) {
    real n = nearest_integer(nu);
    o->n = paired ? add(n, 1) : n, o->alpha = sub(nu, n), o->keeps_rows = is_used_again;
    real alpha2 = o->alpha2 = square(o->alpha);
    if (far) {
        for (int k = 0; is_used_again && k < ANY_K_DEGREE; k++)
            o->rows[k] = rational_row_at(k, alpha2);
    } else {
        UNROLLED
        for (int k = 0; k < ANY_K_SERIES_TERMS; k++)
            o->series[k] =
                twin_horner(ANY_K_SERIES_FITS[k], 2, ANY_K_SERIES_DEGREES[k] + 1, alpha2);
    }
}

/* K_alpha, and x K_(alpha+1) = leading + rest, of which the rest vanishes with x. */
typedef struct {
    real k, leading, rest;
} k_series;

/* With L = -log x, K_alpha = E sinh(alpha L)/alpha + O cosh(alpha L), where E and O are series in
 * x^2 of positive terms. The order above is alpha K_alpha - x K_alpha' (DLMF 10.29.2). */
INLINE k_series k_series_at(const k_order *o, real x) {
    real x2 = square(x);
    twin tail = o->series[ANY_K_SERIES_TERMS - 1], derivative = tail;
    UNROLLED
    for (int k = ANY_K_SERIES_TERMS - 2; k >= 1; k--) {
        tail = twin_mul_add(tail, x2, o->series[k]);
        derivative = twin_mul_add(derivative, x2, tail);
    }
    twin first = o->series[0], sum = twin_mul_add(tail, x2, first);
    hyperbolics h = hyperbolics_of(o->alpha, dd_neg(renormalized(log_of_sum(0, x))));
    real of_derivative =
        mul_add(even_of(derivative), h.sinh_over_alpha, mul(odd_of(derivative), h.cosh));
    real of_tail = mul(mul_add(o->alpha, odd_of(tail), even_of(tail)), h.exp);
    return (k_series){mul_add(even_of(sum), h.sinh_over_alpha, mul(odd_of(sum), h.cosh)),
                      mul(mul_add(o->alpha, odd_of(first), even_of(first)), h.exp),
                      mul(x2, mul_add(-2, of_derivative, of_tail))};
}

INLINE order_pair k_series_seeds(k_series f, dd inverse) {
    real whole = add(f.leading, f.rest);
    return (order_pair){f.k, mul_add(whole, inverse.head, mul(whole, inverse.tail))};
}

INLINE rational_row next_rational_term(rational_row sums, real x, rational_row next) {
    return (rational_row){twin_mul_add(sums.excess, x, next.excess),
                          twin_mul_add(sums.t, x, next.t)};
}

/* Q is monic, and P is of one degree less. */
INLINE rational_row rational_sums(const k_order *o, real x) {
    static const double HIGHEST[] = {0, 1};
    rational_row sums = {twin_at(HIGHEST), twin_at(HIGHEST)};
    if (o->keeps_rows)
        for (int k = ANY_K_DEGREE - 1; k >= 0; k--) sums = next_rational_term(sums, x, o->rows[k]);
    else
        for (int k = ANY_K_DEGREE - 1; k >= 0; k--)
            sums = next_rational_term(sums, x, rational_row_at(k, o->alpha2));
    return sums;
}

/* sqrt(2x/pi) e^x K. The excess and t are both small, and so can share one division. */
INLINE order_pair k_rational_seeds(const k_order *o, real x, dd inverse) {
    rational_row sums = rational_sums(o, x);
    twin excess = sums.excess, t = sums.t;
    real share = divide(mul_add(0.5, o->alpha2, -0.125), mul(odd_of(excess), odd_of(t)));
    real k = mul_add(share, mul(even_of(excess), odd_of(t)), 1);
    real rise = mul_add(share, mul(even_of(t), odd_of(excess)), add(o->alpha, 0.5));
    return (order_pair){k, mul_add(mul_add(rise, inverse.head, mul(rise, inverse.tail)), k, k)};
}

/* Steps past these are compensated. Without FMA, a plain one would lose the tail of 1/x. */
enum { PLAIN_STEPS = HAS_FMA ? 4 : 0 };

INLINE order_pair next_order(mask going, order_pair k, real next) {
    return (order_pair){choose(going, k.top, k.below), choose(going, next, k.top)};
}

/* From orders alpha and alpha + 1 to n + alpha (DLMF 10.29.1). No step is from an order above the
 * given one, so each is exact. A lane that has arrived keeps its values, and recurs on idly. */
INLINE order_pair k_recurred(const k_order *o, order_pair f, dd inverse) {
    order_pair k = {f.below, choose(less(0, o->n), f.top, f.below)};
    real twice = mul_add(2, o->alpha, 2), last = mul(2, add(o->alpha, o->n));
    for (int step = 0; step < PLAIN_STEPS && any(less(twice, last)); step++) {
        real factor = mul_add(twice, inverse.head, mul(twice, inverse.tail));
        f = (order_pair){f.top, mul_add(factor, f.top, f.below)};
        k = next_order(less(twice, last), k, f.top);
        twice = add(twice, 2);
    }
    for (dd below = to_dd(f.below), top = to_dd(f.top); any(less(twice, last));) {
        dd next = dd_mul_add(dd_times(twice, inverse), top, below);
        below = top, top = next;
        k = next_order(less(twice, last), k, rounded(top));
        twice = add(twice, 2);
    }
    return k;
}

/* The Matern correlation m, for which m_(mu+1) = m_mu + (x^2/4) m_(mu-1) / (mu (mu - 1)).
 * This recurs in m - 1, which is small, and so are its rounding errors. */
INLINE real matern_from_series(const k_order *o, k_series f, real x) {
    real unit = reciprocal(f.leading), t = mul(0.25, square(x));
    real below = mul(add(f.k, f.k), unit), less_one = mul(f.rest, unit);
    real m = choose(less(0, o->n), add(1, less_one), mul(o->alpha, below));
    for (real j = constant(1); any(less(j, o->n)); j = add(j, 1)) {
        real inverse = reciprocal(add(o->alpha, j)), rise = mul(mul(t, below), inverse);
        below = mul_add(less_one, inverse, inverse); /* m_mu / mu */
        less_one = add(less_one, rise);
        m = choose(less(j, o->n), add(1, less_one), m);
    }
    return m;
}

#endif
