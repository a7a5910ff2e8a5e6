/* What holds exactly, and not just within the error bound. */
#include "suite.h"
#include "support/allocate.h"
#include "support/batch.h"
#include "support/estimate.h"
#include "support/sample.h"

#include <stdlib.h>

typedef struct {
    /* Moves a random point to where the symmetry applies, and returns its mirror image. */
    point (*pair)(point *p);
    bool (*holds)(point p, result value, result mirrored);
} symmetry;

static void check_symmetry(symmetry rule, bool in_quad) {
    size_t count = thinned(in_quad ? 350 : 1800);
    point *points = allocate(2 * count, sizeof *points);
    result *results = allocate(2 * count, sizeof *results);
    random_source source = {10};
    for (size_t j = 0; j < count; j++) {
        points[j] = draw_any(&source, any_kind(&source, in_quad));
        points[count + j] = rule.pair(&points[j]);
    }
    for (path way = SINGLE_CALL; way <= MIXED_BATCH; way++) {
        evaluate_by(way, points, 2 * count, results);
        for (size_t j = 0; j < count; j++) {
            result value = results[j], mirrored = results[count + j];
            claim_at(rule.holds(points[j], value, mirrored) && value.status == mirrored.status,
                     points[j], value, "%s, the mirror image gives %.17g %.17g, %s",
                     PATH_NAMES[way], (double)mirrored.re, (double)mirrored.im,
                     besselk_status_name(mirrored.status));
        }
    }
    free(points);
    free(results);
}

static point conjugate(point *p) { return mirror_image(*p); }

static bool are_conjugates(point p, result a, result b) {
    (void)p;
    return same_number(a.re, b.re) && same_number(a.im, -b.im);
}

static void conjugate_argument_conjugates_the_value(bool in_quad) {
    check_symmetry((symmetry){conjugate, are_conjugates}, in_quad);
}

static point opposite_order(point *p) {
    p->options &= ~(unsigned)(BESSELK_RATIO | RELATED);
    return point_at(*p, -p->nu, p->re, p->im);
}

static point opposite_order_of_k(point *p) {
    p->function = BESSELK_K;
    return opposite_order(p);
}

static bool are_even_in_order(point p, result a, result b) {
    int sign = p.options & BESSELK_DNU ? -1 : 1;
    return a.re == sign * b.re && a.im == sign * b.im;
}

static void k_is_even_in_the_order(bool in_quad) {
    check_symmetry((symmetry){opposite_order_of_k, are_even_in_order}, in_quad);
}

static point slope_at_order_zero(point *p) {
    p->nu = 0;
    p->options =
        BESSELK_DNU | (p->options & BESSELK_LOG ? BESSELK_LOG : p->options & BESSELK_SCALED);
    return opposite_order_of_k(p);
}

static bool are_zero(point p, result a, result b) {
    return a.re == 0 && a.im == 0 && a.status == BESSELK_OK && are_even_in_order(p, a, b);
}

static void k_is_level_at_order_zero(bool in_quad) {
    check_symmetry((symmetry){slope_at_order_zero, are_zero}, in_quad);
}

/* The slope of I in the order is -K there, to K's own digits. */
static point slope_of_i_at_order_zero(point *p) {
    *p = point_at(kind_of_call(BESSELK_I, p->in_quad), 0, p->re, p->im);
    p->options = BESSELK_DNU;
    return point_at(kind_of_call(BESSELK_K, p->in_quad), 0, p->re, p->im);
}

static bool are_nearly_opposite(point p, result a, result b) {
    point k = point_at(kind_of_call(BESSELK_K, p.in_quad), 0, p.re, p.im);
    expectation truth = expect_like(k, (result){-b.re, -b.im, b.status}, false);
    return error_of(p, a, &truth) <= promised_errors(p).worst;
}

static void the_slope_of_i_at_order_zero_is_minus_k(bool in_quad) {
    check_symmetry((symmetry){slope_of_i_at_order_zero, are_nearly_opposite}, in_quad);
}

/* Under a logarithm or in the order's derivative, a change of sign is no longer exact. */
static void drop_inexact_forms(point *p) {
    if (is_logarithm(*p) || p->options & BESSELK_DNU) *p = in_form(*p, p->options & BESSELK_SCALED);
}

static point opposite_whole_order(point *p) {
    p->nu = QUAD_MATH(round)(p->nu);
    p->options &= ~(unsigned)BESSELK_RATIO;
    drop_inexact_forms(p);
    return opposite_order(p);
}

static bool is_odd(quad n) { return QUAD_MATH(fmod)(n, 2) != 0; }

/* DLMF 10.4.1, 10.4.2 and 10.27.1. */
static bool differ_in_sign_alone(point p, result a, result b) {
    int sign = is_odd(p.nu) && !is_modified(p) && !(p.options & BESSELK_LOG) ? -1 : 1;
    return a.re == sign * b.re && a.im == sign * b.im;
}

static void negating_a_whole_order_changes_the_sign_alone(bool in_quad) {
    check_symmetry((symmetry){opposite_whole_order, differ_in_sign_alone}, in_quad);
}

static quad longer_part(point p) {
    return QUAD_MATH(fmax)(QUAD_MATH(fabs)(p.re), QUAD_MATH(fabs)(p.im));
}

/* Of a whole order, I, J and every spherical function have no cut; nor have normalized I and J. */
static point other_bank(point *p) {
    bool regular = p->function == BESSELK_I || p->function == BESSELK_J;
    if (!regular) p->options = form_of(*p) | BESSELK_SPHERICAL;
    if (!(p->options & BESSELK_NORMALIZED)) p->nu = QUAD_MATH(round)(p->nu);
    drop_inexact_forms(p);
    *p = point_at(*p, p->nu, -longer_part(*p), 0);
    return point_at(*p, p->nu, p->re, -0.0);
}

static bool are_the_same_function(point p, result a, result b) {
    if (!is_hankel(p)) return a.re == b.re && a.im == 0 && b.im == 0;
    expectation truth = expect_like(p, b, false);
    return error_of(p, a, &truth) <= 2 * promised_errors(p).worst;
}

static void some_functions_have_no_cut(bool in_quad) {
    check_symmetry((symmetry){other_bank, are_the_same_function}, in_quad);
}

static point onto_the_positive_axis(point *p) {
    if (is_hankel(*p)) p->function -= BESSELK_H1 - BESSELK_J;
    *p = point_at(*p, p->nu, longer_part(*p), 0);
    return conjugate(p);
}

static bool are_real(point p, result a, result b) {
    bool positive = p.function == BESSELK_K || (p.function == BESSELK_I && p.nu >= 0);
    bool half_turn = (double)QUAD_MATH(fabs)(a.im) == M_PI;
    return a.re == b.re && a.im == -b.im &&
           (a.im == 0 || (is_logarithm(p) && !positive && half_turn));
}

static void a_real_value_has_no_imaginary_part(bool in_quad) {
    check_symmetry((symmetry){onto_the_positive_axis, are_real}, in_quad);
}

/* Half of the distances are so short that rounding could take the value past 1. */
static point correlation(point *p) {
    quad distance = p->options & BESSELK_SCALED
                        ? longer_part(*p)
                        : QUAD_MATH(fmax)(longer_part(*p) * format_of(p->in_quad).epsilon,
                                          format_of(p->in_quad).least);
    *p = point_at(*p, p->nu == 0 ? 0.5 : QUAD_MATH(fabs)(p->nu), distance, 0);
    p->function = BESSELK_K;
    p->options = BESSELK_NORMALIZED | (p->options & BESSELK_LOG);
    return conjugate(p);
}

static bool lie_between_0_and_1(point p, result a, result b) {
    bool within = p.options & BESSELK_LOG ? a.re <= 0 : a.re >= 0 && a.re <= 1;
    return within && a.im == 0 && a.re == b.re;
}

static void normalized_k_is_a_correlation(bool in_quad) {
    check_symmetry((symmetry){correlation, lie_between_0_and_1}, in_quad);
}

static point whole_order_on_the_imaginary_axis(point *p) {
    *p = point_at(kind_of_call(is_modified(*p) ? BESSELK_I : BESSELK_J, p->in_quad),
                  QUAD_MATH(round)(p->nu), 0, p->im != 0 ? p->im : p->re);
    return point_at(*p, p->nu, -0.0, p->im);
}

/* I_n(iy) = i^n J_n(y), and J_n(iy) = i^n I_n(y). */
static bool lie_on_an_axis(point p, result a, result b) {
    return is_odd(p.nu) ? a.re == 0 && b.re == 0 : a.im == 0 && b.im == 0;
}

static void i_and_j_of_whole_order_are_real_or_imaginary_on_the_imaginary_axis(bool in_quad) {
    check_symmetry((symmetry){whole_order_on_the_imaginary_axis, lie_on_an_axis}, in_quad);
}

/* DLMF 10.11.1 and 10.34.1. Low orders have code of their own, so they get most of the points. */
static void i_and_j_of_whole_order_are_even_or_odd(bool in_quad) {
    random_source source = {11};
    for (size_t j = 0; j < thinned(in_quad ? 300 : 4000); j++) {
        point kind = kind_of_call(j % 2 ? BESSELK_I : BESSELK_J, in_quad);
        if (one_in(&source, 3)) kind.options = BESSELK_SCALED;
        bool is_derivative = one_in(&source, 3);
        if (is_derivative) kind.options |= BESSELK_DZ;
        point p = j % 8 < 6 ? draw(&source, POSITIVE_AXIS, kind) : draw_any(&source, kind);
        quad n = QUAD_MATH(round)(one_in(&source, 2) ? QUAD_MATH(fmod)(p.nu, 6) : p.nu);
        point pair[] = {point_at(p, n, longer_part(p), 0), point_at(p, n, -longer_part(p), 0)};
        for (path way = 0; way < PATH_COUNT; way++) {
            result got[2];
            evaluate_by(way, pair, 2, got);
            claim_at(got[1].re == (is_odd(n) != is_derivative ? -got[0].re : got[0].re) &&
                         got[1].im == 0 && got[1].status == got[0].status,
                     pair[1], got[1], "%s, the mirror image gives %.17g, %s", PATH_NAMES[way],
                     (double)got[0].re, besselk_status_name(got[0].status));
        }
    }
}

void test_symmetries(void) {
    RUN_IN_EACH_PRECISION(conjugate_argument_conjugates_the_value);
    RUN_IN_EACH_PRECISION(k_is_even_in_the_order);
    RUN_IN_EACH_PRECISION(k_is_level_at_order_zero);
    RUN_IN_EACH_PRECISION(the_slope_of_i_at_order_zero_is_minus_k);
    RUN_IN_EACH_PRECISION(negating_a_whole_order_changes_the_sign_alone);
    RUN_IN_EACH_PRECISION(i_and_j_of_whole_order_are_even_or_odd);
    RUN_IN_EACH_PRECISION(some_functions_have_no_cut);
    RUN_IN_EACH_PRECISION(normalized_k_is_a_correlation);
    RUN_IN_EACH_PRECISION(a_real_value_has_no_imaginary_part);
    RUN_IN_EACH_PRECISION(i_and_j_of_whole_order_are_real_or_imaginary_on_the_imaginary_axis);
}
