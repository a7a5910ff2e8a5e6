/* Identities among the functions. They need no reference, so they test quad at many points, and
 * double where there is no quad. The tolerance is what the promised bounds of the terms add up to.
 */
#include "suite.h"
#include "support/estimate.h"
#include "support/sample.h"

typedef struct {
    complex_quad value;
    quad tolerance; /* NaN once a term has left the range */
} estimate;

static quad modulus(complex_quad z) { return QUAD_MATH(cabs)(z); }

static estimate term(point p, besselk_function function, int order_shift, unsigned options) {
    p.function = function;
    p.nu += order_shift;
    p = in_form(p, options);
    result got = evaluate(p);
    claim_at(status_fits(p, got), p, got, "wrong status");
    double log2_scale = estimate_scale(p, got);
    /* Products of two terms must stay in range too. */
    bool moderate = fabs(log2_scale) < (BESSELK_HAS_QUAD ? 1000 : 400);
    quad bound = promised_errors(p).worst * format_of(p.in_quad).epsilon;
    return (estimate){make_complex_quad(got.re, got.im), moderate ? bound * exp2(log2_scale) : NAN};
}

static estimate exact(complex_quad value) { return (estimate){value, 0}; }

static estimate plus(estimate a, estimate b) {
    return (estimate){a.value + b.value, a.tolerance + b.tolerance};
}

static estimate times(estimate a, estimate b) {
    return (estimate){a.value * b.value,
                      a.tolerance * modulus(b.value) + b.tolerance * modulus(a.value)};
}

static estimate multiple(complex_quad factor, estimate a) { return times(exact(factor), a); }

static complex_quad argument(point p) { return make_complex_quad(p.re, p.im); }

/* The recurrences are z (f_(nu-1) + upper f_(nu+1)) = 2 own mu f_nu: DLMF 10.6.1 and 10.29.1. */
static int upper_sign(point p) { return is_modified(p) ? -1 : 1; }
static int own_sign(point p) { return p.function == BESSELK_K ? -1 : 1; }
static quad mu_of(point p) { return p.options & BESSELK_SPHERICAL ? p.nu + 0.5 : p.nu; }

/* DLMF 10.5.2, 10.5.5 and 10.28.2. */
static estimate wronskian_residual(point p) {
    besselk_function f = is_modified(p) ? BESSELK_I : is_hankel(p) ? BESSELK_H1 : BESSELK_J;
    besselk_function g = is_modified(p) ? BESSELK_K : is_hankel(p) ? BESSELK_H2 : BESSELK_Y;
    estimate products = plus(times(term(p, f, 1, 0), term(p, g, 0, 0)),
                             multiple(-upper_sign(p), times(term(p, f, 0, 0), term(p, g, 1, 0))));
    quad half_pi = QUAD_MATH(acos)(0);
    complex_quad wanted = is_modified(p) ? 1 : (is_hankel(p) ? -2 * I : 1) / half_pi;
    if (p.options & BESSELK_SPHERICAL) wanted *= half_pi / argument(p);
    return plus(multiple(argument(p), products), exact(-wanted));
}

/* H1 + H2 = 2 J and H1 - H2 = 2 i Y, for the values and for their derivatives. */
static estimate hankel_residual(point p) {
    unsigned form = (const unsigned[]){BESSELK_PLAIN, BESSELK_DZ, BESSELK_DNU}[p.function % 3];
    bool sum = p.options & BESSELK_SCALED;
    if (is_modified(p)) p = point_at(p, p.nu, p.im, p.re);
    return plus(
        plus(term(p, BESSELK_H1, 0, form), multiple(sum ? 1 : -1, term(p, BESSELK_H2, 0, form))),
        multiple(sum ? -2 : -2 * I, term(p, sum ? BESSELK_J : BESSELK_Y, 0, form)));
}

static estimate recurrence_of(point p, unsigned options) {
    return plus(plus(multiple(argument(p), term(p, p.function, -1, options)),
                     multiple(upper_sign(p) * argument(p), term(p, p.function, 1, options))),
                multiple(-2 * own_sign(p) * mu_of(p), term(p, p.function, 0, options)));
}

static estimate recurrence_residual(point p) { return recurrence_of(p, p.options); }

static estimate differentiated_recurrence_residual(point p) {
    return plus(recurrence_of(p, p.options | BESSELK_DNU),
                multiple(-2 * own_sign(p), term(p, p.function, 0, p.options)));
}

/* DLMF 10.2.1 and 10.25.1, with f'' = own (f'_(nu-1) - upper f'_(nu+1)) / 2. */
static estimate differential_equation_residual(point p) {
    p.options &= BESSELK_SCALED;
    complex_quad z = argument(p);
    unsigned slope = p.options | BESSELK_DZ;
    estimate neighbours = plus(term(p, p.function, -1, slope),
                               multiple(-upper_sign(p), term(p, p.function, 1, slope)));
    estimate value = term(p, p.function, 0, p.options);
    return plus(plus(multiple(own_sign(p) * z * z / 2, neighbours),
                     multiple(z, term(p, p.function, 0, slope))),
                plus(multiple(upper_sign(p) * z * z, value), multiple(-p.nu * p.nu, value)));
}

static estimate ratio_residual(point p) {
    return plus(times(term(p, p.function, 0, BESSELK_RATIO), term(p, p.function, 0, p.options)),
                multiple(-1, term(p, p.function, 1, p.options)));
}

/* The slope of a normalized function is a multiple of its neighbour (DLMF 10.6.6 and 10.29.4). So
 * it must keep its digits near z = 0, where it is far smaller than the function. */
static estimate normalized_slope_residual(point p) {
    p.function %= 3;
    p.options = BESSELK_NORMALIZED | (p.options & BESSELK_SCALED);
    int shift = p.function == BESSELK_K ? -1 : 1;
    p.nu = QUAD_MATH(fabs)(p.nu);
    if (p.nu + shift <= 0) p.nu = p.nu == 0 ? 2 : p.nu + 1;
    complex_quad factor = (p.function == BESSELK_I ? -1 : 1) * argument(p) / (2 * (p.nu + shift));
    estimate neighbour = multiple(factor, term(p, p.function, shift, p.options));
    neighbour.tolerance *= 5;
    return plus(neighbour, exact(term(p, p.function, 0, p.options | BESSELK_DZ).value));
}

static void check_identity(estimate (*residual_at)(point), bool in_quad) {
    static const family families[] = {EVERYDAY, POSITIVE_AXIS, NEAR_HALF_ORDERS,
                                      WIDE,     TURNING_POINT, LARGE_ORDER};
    random_source source = {20};
    size_t count = thinned(in_quad ? 600 : 3000), in_range = 0;
    for (size_t j = 0; j < count; j++) {
        point kind = kind_of_sequence(random_below(&source, SEQUENCE_KIND_COUNT), in_quad);
        kind.options &= BESSELK_SCALED | BESSELK_SPHERICAL;
        point p = draw(&source, families[j % (sizeof families / sizeof *families)], kind);
        /* Rounded so that the neighbouring orders are exact. */
        quad above = point_at(p, QUAD_MATH(fabs)(p.nu) + 1, 0, 0).nu;
        p.nu = QUAD_MATH(copysign)(above - 1, p.nu);
        estimate residual = residual_at(p);
        if (residual.tolerance != residual.tolerance) continue;
        in_range++;
        quad size = modulus(residual.value);
        claim_at(size <= residual.tolerance, p,
                 (result){__real__ residual.value, __imag__ residual.value, BESSELK_OK},
                 "this residual is %.3g times the tolerance", (double)(size / residual.tolerance));
    }
    claim(2 * in_range >= count, "only %zu of %zu points were in range", in_range, count);
}

static void wronskian(bool in_quad) { check_identity(wronskian_residual, in_quad); }
static void hankel_functions_sum_to_j_and_y(bool in_quad) {
    check_identity(hankel_residual, in_quad);
}
static void slope_of_a_normalized_function(bool in_quad) {
    check_identity(normalized_slope_residual, in_quad);
}
static void recurrence(bool in_quad) { check_identity(recurrence_residual, in_quad); }
static void ratio_links_neighbours(bool in_quad) { check_identity(ratio_residual, in_quad); }

static void differential_equation(bool in_quad) {
    check_identity(differential_equation_residual, in_quad);
}

static void recurrence_differentiated_in_the_order(bool in_quad) {
    check_identity(differentiated_recurrence_residual, in_quad);
}

void test_identities(void) {
    RUN_IN_EACH_PRECISION(wronskian);
    RUN_IN_EACH_PRECISION(hankel_functions_sum_to_j_and_y);
    RUN_IN_EACH_PRECISION(slope_of_a_normalized_function);
    RUN_IN_EACH_PRECISION(recurrence);
    RUN_IN_EACH_PRECISION(ratio_links_neighbours);
    RUN_IN_EACH_PRECISION(differential_equation);
    RUN_IN_EACH_PRECISION(recurrence_differentiated_in_the_order);
}
