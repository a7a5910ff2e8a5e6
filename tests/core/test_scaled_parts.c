/* A real scale factor keeps each part of a value accurate by itself. */
#include "suite.h"
#include "support/batch.h"
#include "support/sample.h"

static bool has_real_factor(point p) {
    return !is_hankel(p) && (p.function != BESSELK_K || p.im == 0);
}

static quad exponent_of_factor(point p) {
    return p.function == BESSELK_K ? p.re : -QUAD_MATH(fabs)(is_modified(p) ? p.re : p.im);
}

static bool is_normal(quad x, format limits) {
    return is_finite(x) && QUAD_MATH(fabs)(x) >= limits.least_normal;
}

/* A part that leaves the range, with the factor or without it, cannot be compared. */
static void claim_scaled_part(point p, result got, quad scaled, quad plain, path way) {
    format limits = format_of(p.in_quad);
    quad factor = QUAD_MATH(exp)(exponent_of_factor(p)), wanted = factor * plain;
    if (!is_normal(plain, limits) || !is_normal(factor, limits) || !is_normal(wanted, limits))
        return;
    double error = (double)(QUAD_MATH(fabs)(scaled / wanted - 1) / limits.epsilon);
    claim_at(error <= RELATIVE_BOUND, p, got, "%s, a part is off by %.3g eps", PATH_NAMES[way],
             error);
}

static void scaled_parts_follow_plain_ones(bool in_quad) {
    random_source source = {seed_for_the_instruction_set(90)};
    for (size_t left = thinned(in_quad ? 300 : 2000); left > 0;) {
        point p = draw_with_lesser_part(&source, any_kind(&source, in_quad));
        if (form_of(p) != BESSELK_PLAIN || !has_real_factor(p)) continue;
        left--;
        result plain = evaluate(p);
        p = in_form(p, BESSELK_SCALED);
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_scaled_part(p, got, got.re, plain.re, way);
            claim_scaled_part(p, got, got.im, plain.im, way);
        }
    }
}

void test_scaled_parts(void) { RUN_IN_EACH_PRECISION(scaled_parts_follow_plain_ones); }
