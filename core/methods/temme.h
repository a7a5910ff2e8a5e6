/* Temme's series for small w (J. Comput. Phys. 19, 1975), and forward recurrence from its pair.
 * With t = w^2/4 and 1/(k! (1 -+ alpha)_k) = e_k +- alpha o_k, the series take real coefficients
 * that are even in alpha and smooth through alpha = 0:
 *     K_alpha             = f sum e_k t^k + h sum o_k t^k,
 *     (w/2) K_(alpha + 1) = p sum (e_k + alpha o_k) t^k - f sum k e_k t^k - h sum k o_k t^k,
 * where p, q = (w/2)^-+alpha Gamma(1 +- alpha)/2, f = (p - q)/alpha and h = p + q.
 * On the imaginary axis, -(pi/2) Y is the same series plus (pi/2) tan(pi alpha/2) J_alpha, which
 * adds r q to f and -alpha r q to h, for r = (2/alpha) sin^2(pi alpha/2) (DLMF 10.2.3). */
#ifndef BK_TEMME_H
#define BK_TEMME_H

#include "ascending.h"

#if !BK_QUAD_WORD
#include "../arith/fitted.h"
#endif

typedef struct {
    real e[MOST_SERIES_TERMS + 1], o[MOST_SERIES_TERMS + 1];
    real ke[MOST_SERIES_TERMS + 1], ko[MOST_SERIES_TERMS + 1];
    temme_gammas gammas; /* each times pi alpha / sin(pi alpha) */
    real r;
    series_pair i;
    bool needs_pair;
} temme_coefficients;

INLINE needs i_alone(needs need) { return need.k = false, need; }

HOT INLINE void prepare_temme_terms(temme_coefficients *out, real alpha2, taper terms) {
    tapered even = cut(WHOLE_WORD, 1), odd = cut(WHOLE_WORD, 0), denominator = even;
    AT_FALLING_PRECISION (p) {
        even = shortened(p, even), odd = shortened(p, odd), denominator = shortened(p, denominator);
        FOR_TERMS (k, first_term(terms, p), last_term(terms, p), MOST_SERIES_TERMS) {
            tapered next_even = mul_add_in(p, k, even, mul_in(p, alpha2, odd));
            odd = mul_add_in(p, k, odd, even);
            even = next_even;
            denominator = mul_in(p, denominator, mul_add_in(p, -k, alpha2, k * k * k));
            tapered inverse = reciprocal_in(p, denominator);
            tapered e = mul_in(p, even, inverse), odd_k = mul_in(p, odd, inverse);
            out->e[k] = as_coefficient(p, e), out->o[k] = as_coefficient(p, odd_k);
            if (!out->needs_pair) continue;
            out->ke[k] = as_coefficient(p, mul_in(p, k, e));
            out->ko[k] = as_coefficient(p, mul_in(p, k, odd_k));
        }
    }
}

OUT_OF_LINE void prepare_temme(temme_coefficients *out, const order *o, int terms, needs need) {
    real alpha2 = square(o->alpha);
    temme_gammas gammas = temme_gammas_at(o->alpha);
    real sinc = mul_add(gammas.two, gammas.two, neg(square(mul(o->alpha, gammas.one))));
    out->gammas = (temme_gammas){divide(gammas.one, sinc), divide(gammas.two, sinc)};
    out->needs_pair = need.next || is_imaginary(need) || any(less(0, o->n));
    if (is_imaginary(need)) {
        real quarter = tabulated(&HALF_PI);
        taylor_tails tails = taylor_tails_at(neg(mul(square(quarter), alpha2)), SINE_TERMS);
        out->r = mul(add(o->alpha, o->alpha), square(mul_add(quarter, tails.odd, quarter)));
    }
    prepare_temme_terms(out, alpha2, TIER_TAPER(SERIES, terms));
    if (need.i) prepare_with_gammas(NULL, &out->i, o, gammas, terms, i_alone(need));
}

/* The four sums, without their terms k = 0. */
typedef struct {
    number e, o, ke, ko;
} temme_sums;

INLINE temme_sums temme_sums_at(const temme_coefficients *c, int terms, const abscissa *t) {
    temme_sums sums = {.ke = as_number(0), .ko = as_number(0)};
    polynomial_tails(&sums.e, &sums.o, c->e, c->o, TIER_TAPER(SERIES, terms), t);
    if (c->needs_pair)
        polynomial_tails(&sums.ke, &sums.ko, c->ke, c->ko, TIER_TAPER(SERIES, terms), t);
    return sums;
}

/* y_j = (w/2)^j K_(alpha + j) stays in range, and y_(j+1) = (alpha + j) y_j + t y_(j-1) needs no
 * rounded 1/w (DLMF 10.29.1). */
HOT INLINE void recur_scaled(number *y, number *y_next, const order *o, number t) {
    for (real j = constant(0); any(less(j, o->n));) {
        mask going = less(j, o->n);
        j = next_integer(j);
        number further = mul_add(add(o->alpha, j), *y_next, mul(t, *y));
        *y = choose(going, *y_next, *y);
        *y_next = choose(going, further, *y_next);
    }
}

/* A low power of w/2 is cheaper as a product than as an exponential, and no less accurate. */
enum { MOST_FACTORS = BK_QUAD_WORD ? 8 : 2 };

INLINE mask takes_power_as_product(const order *o, number half_w) {
    return either(equal(o->n, 0),
                  both(at_least(MOST_FACTORS, o->n), less(0x1p-20, rough_size(half_w))));
}

/* Moves (w/2)^n, which the exponent would hold, into the factors of K and I. */
INLINE void apply_low_power(basis *b, real n, number half_w, needs need) {
    mask low = less(0, n);
    if (!any(low)) return;
    number power = choose(low, half_w, as_number(1));
    for (int j = 2; j <= MOST_FACTORS && any(at_least(n, j)); j++)
        power = choose(at_least(n, j), mul(power, half_w), power);
    b->k.here = choose(low, divide(b->k.here, power), b->k.here);
    if (need.next) b->k.next = choose(low, divide(b->k.next, power), b->k.next);
    if (is_imaginary(need)) b->k.amplitude = divide(b->k.amplitude, re(power));
    if (!need.i) return;
    b->i.here = choose(low, mul(b->i.here, power), b->i.here);
    if (need.next) b->i.next = choose(low, mul(b->i.next, power), b->i.next);
    b->i.amplitude = mul(b->i.amplitude, rough_size(power));
}

/* Only the exponent, which multiplies it by n, needs the logarithm to more than a double. */
INLINE dd_number temme_logarithm(number half_w, mask by_product) {
#if BK_QUAD_WORD
    return (void)by_product, dd_log(half_w, nowhere());
#else
    dd_number L = to_dd(half_w);
    if (any(by_product)) L = fitted_log(half_w);
    return all(by_product) ? L : dd_choose(by_product, L, dd_log(half_w, nowhere()));
#endif
}

OPERATION void temme(basis *out, const temme_coefficients *prepared, const order *o, number w,
                     int terms, needs need) {
    real alpha = o->alpha, gamma_1 = prepared->gammas.one, gamma_2 = prepared->gammas.two;
    number half_w = mul(0.5, w);
    mask by_product = takes_power_as_product(o, half_w);
    dd_number log_half_w = temme_logarithm(half_w, by_product);
    hyperbolics sigma = hyperbolics_of(alpha, dd_neg(log_half_w));
    number f = mul_add(gamma_1, sigma.cosh, mul(gamma_2, sigma.sinh_over_alpha));
    number h =
        mul_add(gamma_2, sigma.cosh, mul(mul(square(alpha), gamma_1), sigma.sinh_over_alpha));

    number added = as_number(0);
    if (is_imaginary(need)) {
        added = mul(mul(0.5, prepared->r), sub(h, mul(alpha, f)));
        f = add(f, added);
        h = sub(h, mul(alpha, added));
    }
    begin_basis(out, all(by_product) ? to_dd(as_number(0))
                                     : dd_times(choose(by_product, 0, o->n), log_half_w));

    abscissa t = abscissa_at(signed_square(half_w, need));
    temme_sums sum = temme_sums_at(prepared, terms, &t);
    number y = add(f, mul_add(h, sum.o, mul(f, sum.e)));
    if (prepared->needs_pair) {
        number p = mul(mul(0.5, mul_add(alpha, gamma_1, gamma_2)), sigma.exp);
        number derivatives = mul_add(h, sum.ko, mul(f, sum.ke));
        number y_next = add(p, mul_add(p, mul_add(alpha, sum.o, sum.e), neg(derivatives)));
        recur_scaled(&y, &y_next, o, t.x);
        if (need.next) out->k.next = divide(y_next, half_w);
        if (is_imaginary(need)) {
            /* The terms alternate, and outgrow their sum as w grows. */
            real of_series = mul(sub(1, re(t.x)), add(absolute(re(y)), absolute(re(y_next))));
            mask oscillating = less(o->nu, re(w));
            out->k.amplitude =
                add(choose(oscillating, of_series, 0),
                    choose(either(oscillating, equal(o->n, 0)), absolute(re(added)), 0));
        }
    }
    out->k.here = y;
    if (need.tails) set_no_tails(&out->k);

    if (need.i) {
        sum_ascending(out, NULL, &prepared->i, o, half_w, terms, i_alone(need));
        number power = reciprocal(sigma.exp);
        out->i.here = BK_QUAD_WORD ? mul(out->i.here, power) : divide(out->i.here, sigma.exp);
        if (need.next) out->i.next = mul(out->i.next, power);
        out->i.amplitude = mul(out->i.amplitude, rough_size(power));
    }
    apply_low_power(out, choose(by_product, o->n, 0), half_w, need);
}

#endif
