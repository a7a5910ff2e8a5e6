/* Every path against the values from Arb. */
#include "suite.h"
#include "support/estimate.h"
#include "table_run.h"

#include <stdlib.h>
#include <string.h>

static void check_table(const char *subject, bool in_quad, bool typical_too) {
    check_every_way(read_table(subject, in_quad, thinning()), typical_too);
}

static void known_hard_cases(bool in_quad) { check_table("hard", in_quad, false); }
static void sample_of_the_domain(bool in_quad) { check_table("sample", in_quad, true); }
static void each_part_by_itself(bool in_quad) { check_table("parts", in_quad, true); }
static void both_sides_of_each_border(bool in_quad) { check_table("borders", in_quad, false); }
static void next_to_zeros(bool in_quad) { check_table("zeros", in_quad, false); }
static void structured_inputs(bool in_quad) { check_table("structured", in_quad, false); }
static void lesser_parts(bool in_quad) { check_table("lesser", in_quad, false); }
static void small_logarithms(bool in_quad) { check_table("logarithms", in_quad, false); }

/* The calls take turns, to save time. */
static void turning_points_of_huge_orders(bool in_quad) {
    table slow = read_table("slow", in_quad, thinning());
    for (size_t j = 0; j < slow.count; j++) {
        const row *r = &slow.rows[j];
        result got;
        if (j % 2)
            evaluate_batch(&r->at, 1, SIMPLE_LAYOUT, &got);
        else
            got = evaluate(r->at);
        claim_accurate(r->at, got, &r->truth, promised_errors(r->at).worst, PATH_NAMES[j % 2]);
    }
    free(slow.rows);
}

/* The core said where to look, so Arb must confirm that the zeros are there. */
static void the_table_of_zeros_has_zeros(bool in_quad) {
    table zeros = read_table("zeros", in_quad, 1);
    double nearly_every_bit = -0.75 * log2_modulus(format_of(in_quad).epsilon, 0);
    int found[2][FUNCTION_COUNT] = {0};
    for (const row *r = zeros.rows; r < zeros.rows + zeros.count; r++)
        found[(r->at.options & DERIVATIVE) != 0][r->at.function] +=
            r->truth.log2_scale - log2_modulus(r->truth.part[0], r->truth.part[1]) >
            nearly_every_bit;
    for (int f = 0; f < FUNCTION_COUNT; f++)
        claim(found[0][f] >= 10 && found[1][f] >= 10,
              "only %d rows of %s, and %d of its derivatives, lie at a zero", found[0][f],
              FUNCTION_NAMES[f], found[1][f]);
    free(zeros.rows);
}

/* A scale estimated too large would let the property tests pass anything. */
static void estimated_scales_agree_with_arb(void) {
    table sample = read_table("sample", false, thinning());
    for (const row *r = sample.rows; r < sample.rows + sample.count; r++) {
        if (r->truth.log2_scale >= DBL_MAX_EXP) continue;
        result value = {r->truth.part[0], r->truth.part[1], BESSELK_OK};
        double estimate = estimate_scale(r->at, value);
        claim_at(fabs(estimate - r->truth.log2_scale) < 0.1, r->at, value,
                 "the scale is 2^%g, not 2^%g", r->truth.log2_scale, estimate);
    }
    free(sample.rows);
}

static void the_measure_of_error_sees_faults(bool in_quad) {
    point p = kind_of_call(0, in_quad);
    quad eps = format_of(in_quad).epsilon;
    const struct {
        quad re, im;
        expectation truth;
        double error;
    } cases[] = {
        {1 + 3 * eps, 4 * eps, {.part = {1, 0}}, 5},
        {1 + 4 * eps, 0, {.part = {1, 0}, .residual = {0.5, 0}, .log2_scale = 1}, 1.5},
        {1, eps * (1 + 7 * eps), {.part = {1, eps}, .by_parts = true}, 7},
        {NAN, 0, {.part = {1, 0}}, INFINITY},
        {INFINITY, 0, {.part = {1, 0}, .log2_scale = 20000}, INFINITY},
        {-INFINITY, 0, {.part = {INFINITY, 0}, .log2_scale = 20000}, INFINITY},
        {INFINITY, 0, {.part = {INFINITY, 0}, .log2_scale = 20000}, 0},
    };
    for (size_t j = 0; j < sizeof cases / sizeof *cases; j++) {
        result got = {cases[j].re, cases[j].im, BESSELK_OK};
        double error = error_of(p, got, &cases[j].truth);
        claim(error == cases[j].error, "case %zu: %g eps, not %g", j, error, cases[j].error);
    }
}

/* Each result is within 1 eps of a scale of 1. */
static void the_relative_measure_sees_faults(bool in_quad) {
    quad eps = format_of(in_quad).epsilon;
    const struct {
        besselk_function function;
        unsigned options;
        double x, y, true_re, error;
    } cases[] = {
        {BESSELK_J, BESSELK_PLAIN, 2, 1, 0, 0x1p20},   {BESSELK_I, BESSELK_LOG, 2, 1, 0, 0x1p20},
        {BESSELK_J, BESSELK_DZ, 2, 1, 0, 0x1p20},      {BESSELK_K, BESSELK_PLAIN, -2, 0, 1, 0x1p20},
        {BESSELK_K, BESSELK_PLAIN, 0, 2, 1, 0x1p20},   {BESSELK_H1, BESSELK_DZ, 2, 0, 1, 0x1p20},
        {BESSELK_Y, BESSELK_DNU, 2, 1e-20, 1, 0x1p20}, {BESSELK_K, BESSELK_RATIO, -2, 0, 1, 1},
    };
    for (size_t j = 0; j < sizeof cases / sizeof *cases; j++) {
        point p = {1, cases[j].x, cases[j].y, cases[j].options, cases[j].function, in_quad};
        expectation truth = {.part = {cases[j].true_re, 0x1p-20}};
        double error =
            relative_error_of(p, (result){cases[j].true_re, 0x1p-20 + eps, BESSELK_OK}, &truth);
        claim(fabs(error - cases[j].error) < 0.01, "case %zu: %g eps, not %g", j, error,
              cases[j].error);
    }
}

void test_tables(void) {
    RUN_IN_EACH_PRECISION(the_measure_of_error_sees_faults);
    RUN_IN_EACH_PRECISION(the_relative_measure_sees_faults);
    RUN_IN_EACH_PRECISION(the_table_of_zeros_has_zeros);
    RUN_IN_EACH_PRECISION(known_hard_cases);
    RUN_IN_EACH_PRECISION(sample_of_the_domain);
    RUN_IN_EACH_PRECISION(each_part_by_itself);
    RUN_IN_EACH_PRECISION(both_sides_of_each_border);
    RUN_IN_EACH_PRECISION(next_to_zeros);
    RUN_IN_EACH_PRECISION(structured_inputs);
    RUN_IN_EACH_PRECISION(lesser_parts);
    RUN_IN_EACH_PRECISION(small_logarithms);
    /* Every instruction set leaves these to the same software. */
    if (strcmp(besselk_isa(), "generic") == 0) RUN_IN_EACH_PRECISION(turning_points_of_huge_orders);
    RUN(estimated_scales_agree_with_arb);
}
