/* Every path against the values from Arb. */
#include "suite.h"
#include "support/estimate.h"
#include "table_run.h"

#include <stdlib.h>

static void check_table(const char *subject, bool in_quad, bool typical_too) {
    table_run run = prepare_table_run(read_table(subject, in_quad, thinning()));
    compute_table_run(&run);
    judge_table_run(&run, typical_too);
}

static void known_hard_cases(bool in_quad) { check_table("hard", in_quad, false); }
static void sample_of_the_domain(bool in_quad) { check_table("sample", in_quad, true); }
static void each_part_by_itself(bool in_quad) { check_table("parts", in_quad, true); }
static void both_sides_of_each_border(bool in_quad) { check_table("borders", in_quad, false); }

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

void test_tables(void) {
    RUN_IN_EACH_PRECISION(the_measure_of_error_sees_faults);
    RUN_IN_EACH_PRECISION(known_hard_cases);
    RUN_IN_EACH_PRECISION(sample_of_the_domain);
    RUN_IN_EACH_PRECISION(each_part_by_itself);
    RUN_IN_EACH_PRECISION(both_sides_of_each_border);
    RUN(estimated_scales_agree_with_arb);
}
