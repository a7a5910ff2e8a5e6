/* What holds exactly, and not just within the error bound. */
#include "suite.h"
#include "support/allocate.h"
#include "support/batch.h"
#include "support/sample.h"

#include <stdlib.h>

typedef struct {
    /* Moves a random point to where the symmetry applies, and returns its mirror image. */
    point (*pair)(point *p);
    bool (*holds)(point p, result value, result mirrored);
} symmetry;

static void check_symmetry(symmetry rule, bool in_quad) {
    size_t count = thinned(in_quad ? 440 : 4400);
    point *points = allocate(2 * count, sizeof *points);
    result *results = allocate(2 * count, sizeof *results);
    random_source source = {10};
    for (size_t j = 0; j < count; j++) {
        points[j] = draw_any(&source, kind_of_call(random_below(&source, KIND_COUNT), in_quad));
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

static point conjugate(point *p) { return point_at(*p, p->nu, p->re, -p->im); }

static bool are_conjugates(point p, result a, result b) {
    (void)p;
    return same_number(a.re, b.re) && same_number(a.im, -b.im);
}

static void conjugate_argument_conjugates_the_value(bool in_quad) {
    check_symmetry((symmetry){conjugate, are_conjugates}, in_quad);
}

static point opposite_order(point *p) {
    if (p->options == BESSELK_RATIO) p->options = BESSELK_PLAIN;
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

/* I of a whole order is real on the cut as well; its slope in the order is not. */
static point where_the_value_is_real(point *p) {
    bool on_cut = p->re < 0 && p->function == BESSELK_I && !(p->options & BESSELK_DNU);
    if (on_cut) p->nu = QUAD_MATH(round)(p->nu);
    quad x = QUAD_MATH(fmax)(QUAD_MATH(fabs)(p->re), QUAD_MATH(fabs)(p->im));
    *p = point_at(*p, p->nu, on_cut ? -x : x, 0);
    return conjugate(p);
}

static bool are_real(point p, result a, result b) {
    bool may_be_log_of_negative = (p.options & ~BESSELK_SCALED) == BESSELK_LOG &&
                                  p.function == BESSELK_I && (p.nu < 0 || p.re < 0);
    bool half_turn = (double)QUAD_MATH(fabs)(a.im) == M_PI;
    return a.re == b.re && a.im == -b.im && (a.im == 0 || (may_be_log_of_negative && half_turn));
}

static void a_real_value_has_no_imaginary_part(bool in_quad) {
    check_symmetry((symmetry){where_the_value_is_real, are_real}, in_quad);
}

static point whole_order_of_i_on_the_imaginary_axis(point *p) {
    *p = point_at(kind_of_call(1, p->in_quad), QUAD_MATH(round)(p->nu), 0,
                  p->im != 0 ? p->im : p->re);
    return point_at(*p, p->nu, -0.0, p->im);
}

/* I_n(iy) = i^n J_n(y). */
static bool lie_on_an_axis(point p, result a, result b) {
    bool even = QUAD_MATH(fmod)(p.nu, 2) == 0;
    return even ? a.im == 0 && b.im == 0 : a.re == 0 && b.re == 0;
}

static void i_of_whole_order_is_real_or_imaginary_on_the_imaginary_axis(bool in_quad) {
    check_symmetry((symmetry){whole_order_of_i_on_the_imaginary_axis, lie_on_an_axis}, in_quad);
}

void test_symmetries(void) {
    RUN_IN_EACH_PRECISION(conjugate_argument_conjugates_the_value);
    RUN_IN_EACH_PRECISION(k_is_even_in_the_order);
    RUN_IN_EACH_PRECISION(k_is_level_at_order_zero);
    RUN_IN_EACH_PRECISION(a_real_value_has_no_imaginary_part);
    RUN_IN_EACH_PRECISION(i_of_whole_order_is_real_or_imaginary_on_the_imaginary_axis);
}
