/* The limits of the cylinder and spherical functions at z = 0, which follow from their weights. The
 * software word has room for numbers so large that they round to Inf. It is a part of limits.c. */
#ifndef BK_ORIGIN_H
#define BK_ORIGIN_H

#include "../kernel/weigh.h"

enum { BEYOND_EVERY_FORMAT = 1 << 17 };

/* c times a power of the number that stands in for Inf. In a sum of two infinite terms, the higher
 * power dominates. */
static complex infinite(complex c, int power) {
    return scale(without_dnu(c), constant(8.0 * BEYOND_EVERY_FORMAT * power));
}

/* The limit of c x^power, as x falls to 0. */
static complex at_power(complex c, real power) {
    return less(power, 0) ? infinite(c, 1) : less(0, power) ? nothing() : without_dnu(c);
}

static bool is_zero(complex c) { return equal(rough_size(c), 0); }

/* Near 0 the function is k K + i I, or the same of -(pi/2) Y and J. Both are positive there, and
 * go as x^k_power (or -log x) and as x^i_power. */
typedef struct {
    complex k, i, k_dnu, i_dnu;
    real k_power, i_power;
    real sense; /* of the order's modulus as the order rises, or 0 at order 0 */
} near_zero;

/* The order of the value, whatever the form. */
static reduced_order order_of_value(bk_request request, real nu, double offset) {
    request.form = BK_VALUE, nu = with_dnu(unsigned_zero(nu), constant(1));
    return (request.family == BK_SPHERICAL ? spherical_order : cylinder_order)(request, nu, offset);
}

static near_zero near_zero_at(bk_request request, real nu, double offset,
                              const reduced_argument *z) {
    bool spherical = request.family == BK_SPHERICAL;
    reduced_order o = order_of_value(request, nu, offset);
    order_constants constants;
    solved_point p = {{.k = true, .i = true, .imaginary = traits_of(request)->rotated},
                      &o,
                      z,
                      &constants,
                      &(basis){.past_stokes = false}};
    request.form = BK_DNU;
    (spherical ? spherical_prepare : cylinder_prepare)(request, &constants, &o, z, p.need);
    weights b = spherical ? spherical_weights(request, &p)
                          : completed(request, weights_in_basis(request, &p), &p);
    real half = constant(spherical ? 0.5 : 0);
    real i_power = spherical && !o.negative ? o.given : sub(o.base.nu, half);
    near_zero f = {without_dnu(b.k),
                   without_dnu(b.i),
                   dnu_of(b.k),
                   dnu_of(b.i),
                   without_dnu(neg(add(o.base.nu, half))),
                   without_dnu(i_power),
                   dnu_of(o.base.nu)};
    if (equal(o.base.nu, 0)) f.sense = constant(0);
    return f;
}

/* coefficient x^power; `logarithmic` is the -log x of order 0. */
typedef struct {
    complex coefficient;
    real power;
    bool logarithmic;
} leading_term;

static leading_term leading_term_of(const near_zero *f) {
    return is_zero(f->k) ? (leading_term){f->i, f->i_power, false}
                         : (leading_term){f->k, f->k_power, equal(f->k_power, 0)};
}

/* -1, 0 or 1, as the term vanishes, stays or grows. */
static complex trend_of(leading_term t) {
    return complex_of(constant(t.logarithmic || less(t.power, 0) ? 1 : less(0, t.power) ? -1 : 0));
}

static complex logarithm_of_term(leading_term t, mask below) {
    real angle = principal_log(in_upper_half_plane(t.coefficient, below)).head.im;
    return (complex){infinite(trend_of(t), 1).re, angle};
}

static complex dnu_at_zero(const near_zero *f) {
    complex of_k = add(infinite(f->k_dnu, 2), infinite(mul(f->sense, f->k), 3));
    if (equal(f->sense, 0)) return add(of_k, at_power(f->i_dnu, f->i_power));
    return less(0, f->i_power) ? of_k : sub(of_k, infinite(mul(f->sense, f->i), 1));
}

static complex log_dnu_at_zero(const near_zero *f) {
    complex sense = complex_of(f->sense);
    if (!is_zero(f->k)) return add(infinite(sense, 1), divide(f->k_dnu, f->k));
    return infinite(is_zero(f->k_dnu) ? neg(sense) : divide(f->k_dnu, f->i), 1);
}

/* In the upper half-plane. */
static complex limit_at_zero(bk_request request, real nu, double offset,
                             const reduced_argument *z) {
    mask below = z->below;
    near_zero f = near_zero_at(request, nu, offset, z);
    leading_term lead = leading_term_of(&f);
    /* A complex scale factor mixes the parts, so only the leading term is known. */
    if (request.scaled && traits_of(request)->scaling_has_phase && !is_zero(f.k))
        f.i = f.i_dnu = nothing();
    if (bk_has_ratio(request)) {
        near_zero above = near_zero_at(request, nu, offset + 1, z);
        leading_term top = leading_term_of(&above);
        lead = (leading_term){divide(top.coefficient, lead.coefficient), sub(top.power, lead.power),
                              false};
    }
    if (bk_is_logarithm(request)) return logarithm_of_term(lead, below);

    complex limit;
    bool relative = bk_has_quotient(request);
    if (bk_has_ratio(request)) {
        limit = at_power(lead.coefficient, lead.power);
    } else if (bk_has_dnu(request)) {
        limit = relative ? log_dnu_at_zero(&f) : dnu_at_zero(&f);
    } else if (bk_has_dz(request)) {
        /* I_1 is x/2, and the spherical i_1 is x/3. */
        real rate = divide(f.i_power, request.family == BK_SPHERICAL ? 3 : 2);
        limit = relative ? infinite(neg(trend_of(lead)), 1)
                         : sub(at_power(mul(rate, f.i), sub(f.i_power, 1)), infinite(f.k, 2));
    } else {
        limit = add(at_power(f.i, f.i_power), infinite(f.k, 2));
    }
    return in_upper_half_plane(limit, below);
}

#endif
