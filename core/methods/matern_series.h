/* The Matern correlation near z = 0, without its leading 1. With t = z^2/4, DLMF 10.27.4 gives
 *     sum t^k / (k! (1 - nu)_k)  -  t^nu Gamma(1 - nu) sum t^j / (j! Gamma(nu + j + 1)).
 * At nu = n + alpha the terms k = n + j have poles at alpha = 0, which cancel. As in Temme's series
 * they are joined, through rho = t^alpha Gamma(1 - alpha)/Gamma(1 + alpha) and
 * phi = (1 - rho)/alpha. The terms k >= 1 are then P(t) + phi Q(t), with coefficients that are
 * smooth in alpha. This serves |t| < (nu + 1)/8, at any angle. */
#ifndef BK_MATERN_SERIES_H
#define BK_MATERN_SERIES_H

#include "../arith/running_error.h"
#include "entire.h"
#include "gamma.h"

typedef struct {
    real p[ENTIRE_TERMS + 1], q[ENTIRE_TERMS + 1];
    order o;
    temme_gammas gammas;
} matern_coefficients;

/* a is 1/(k! (1 - nu)_k) without the factor n - nu = -alpha. From k = n on, the joined term is
 * -a t^k (1 - rho c)/alpha = -a t^k (d + phi c), where each factor of c has the form 1 - alpha s.
 */
OUT_OF_LINE void prepare_matern(matern_coefficients *out, real nu) {
    order o = out->o = order_of(nu);
    out->gammas = temme_gammas_at(o.alpha);
    real a = choose(equal(o.n, 0), neg(o.alpha), 1), c = constant(1), d = constant(0);
    for (int k = 1; k <= ENTIRE_TERMS; k++) {
        real j = sub(k, o.n), s = reciprocal(add(k, o.alpha));
        a = divide(a, mul(k, choose(equal(j, 0), 1, sub(j, o.alpha))));
        s = add(s, choose(less(0, j), divide(mul(k, s), larger(j, 1)), 0));
        real shrink = mul_add(neg(o.alpha), s, 1);
        c = mul(c, shrink), d = mul_add(d, shrink, s);
        out->p[k] = choose(less(j, 0), a, mul(neg(a), d));
        out->q[k] = choose(less(j, 0), 0, mul(neg(a), c));
    }
}

typedef struct {
    bounded_number value, less_one;
} matern_sums;

/* Next to rho = 1, phi is Temme's f/p. */
INLINE number phi_at(const matern_coefficients *c, dd_number log_half_z, number rho) {
    real alpha = c->o.alpha;
    mask near = less(rough_size(sub(1, rho)), 0.5);
    number phi = mul(reciprocal(choose(near, 1, alpha)), sub(1, rho));
    if (!any(near)) return phi;
    hyperbolics sigma = hyperbolics_of(alpha, dd_neg(log_half_z));
    number f = mul_add(c->gammas.one, sigma.cosh, mul(c->gammas.two, sigma.sinh_over_alpha));
    number p = mul(mul(0.5, mul_add(alpha, c->gammas.one, c->gammas.two)), sigma.exp);
    return choose(near, divide(f, p), phi);
}

OUT_OF_LINE matern_sums matern_series(const matern_coefficients *c, number half_z) {
    real alpha = c->o.alpha, skew = mul(alpha, c->gammas.one);
    dd_number log_half_z = dd_log(half_z, nowhere());
    dd_number exponent = renormalized(dd_times(add(alpha, alpha), log_half_z));
    magnitude power = exponential(dd_re(exponent));
    real size = mul(power.fraction, divide(sub(c->gammas.two, skew), add(c->gammas.two, skew)));
    number rho = as_number(scale(size, power.power));
    if (BK_COMPLEX) rho = mul(rho, as_number(rotation(dd_im(exponent))));
    number phi = phi_at(c, log_half_z, rho), p, q;

    abscissa t = abscissa_at(square(half_z));
    polynomial_tails(&p, &q, c->p, c->q, untapered(ENTIRE_TERMS), &t);
    bounded_number rest =
        factor_mul_add(phi, (bounded_number){q, size_of(q)}, (bounded_number){p, size_of(p)});
    /* For n = 0 the term k = 0 is joined too. */
    mask joined = equal(c->o.n, 0);
    number first = choose(joined, mul(alpha, phi), as_number(1));
    number first_less_one = choose(joined, neg(rho), as_number(0));
    return (matern_sums){
        {add(first, rest.value), add(size_of(first), rest.size)},
        {add(first_less_one, rest.value), add(size_of(first_less_one), rest.size)}};
}

#endif
