#include "suite.h"

#include "support/text.h"

#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FAILURES_SHOWN = 8 };

static int passed, failed;
static struct {
    char name[100];
    size_t claims, false_claims;
} running;

/* Whether the test is to run. */
static bool begin(const char *name, const char *suffix) {
    snprintf(running.name, sizeof running.name, "%s%s", name, suffix);
    running.claims = running.false_claims = 0;
    const char *pattern = getenv("BESSELK_TEST_ONLY");
    return !pattern || fnmatch(pattern, running.name, 0) == 0;
}

bool all_claims_hold(void) { return running.claims > 0 && running.false_claims == 0; }

static void finish(void) {
    bool success = all_claims_hold();
    ++*(success ? &passed : &failed);
    if (!success)
        printf("FAILED: %s (%s): %zu of %zu claims are false\n", running.name, besselk_isa(),
               running.false_claims, running.claims);
    fflush(stdout);
}

void run_test(const char *name, void (*test)(void)) {
    if (!begin(name, "")) return;
    test();
    finish();
}

void run_in_each_precision(const char *name, void (*test)(bool in_quad)) {
    for (int in_quad = 0; in_quad < PRECISION_COUNT; in_quad++) {
        if (!begin(name, in_quad ? " in quad" : " in double")) continue;
        test(in_quad);
        finish();
    }
}

bool report_tests(void) {
    printf("%s: %d passed, %d failed\n", besselk_isa(), passed, failed);
    return passed > 0 && failed == 0;
}

static bool must_explain(bool holds) {
    running.claims++;
    if (holds || ++running.false_claims > MOST_FAILURES_SHOWN) return false;
    printf("  %s: ", running.name);
    return true;
}

void claim(bool holds, const char *explanation, ...) {
    if (!must_explain(holds)) return;
    va_list arguments;
    va_start(arguments, explanation);
    vprintf(explanation, arguments);
    va_end(arguments);
    putchar('\n');
}

void claim_at(bool holds, point p, result got, const char *explanation, ...) {
    if (!must_explain(holds)) return;
    printf("%s (options %u)\n      got %s %s, %s: ", write_point(p).text, p.options,
           write_number(got.re, p.in_quad).text, write_number(got.im, p.in_quad).text,
           besselk_status_name(got.status));
    va_list arguments;
    va_start(arguments, explanation);
    vprintf(explanation, arguments);
    va_end(arguments);
    putchar('\n');
}

/* Writing numbers is slow, so these two do it only for a false claim. */

void claim_identical(point p, result got, result wanted, const char *context) {
    if (same_result(got, wanted))
        running.claims++;
    else
        claim_at(false, p, got, "%s\n   wanted %s %s, %s", context,
                 write_number(wanted.re, p.in_quad).text, write_number(wanted.im, p.in_quad).text,
                 besselk_status_name(wanted.status));
}

static void claim_error(point p, result got, const expectation *truth, double error, double bound,
                        const char *context, const char *measure) {
    if (error <= bound)
        running.claims++;
    else
        claim_at(false, p, got, "%s, %.3g eps of %s where %g are allowed\n   wanted %s %s", context,
                 error, measure, bound, write_number(truth->part[0], p.in_quad).text,
                 write_number(truth->part[1], p.in_quad).text);
}

double claim_on_scale(point p, result got, const expectation *truth, double bound,
                      const char *context) {
    double error = error_of(p, got, truth);
    claim_error(p, got, truth, error, bound, context, truth->by_parts ? "a part" : "the scale");
    if (error <= bound) claim_at(status_fits(p, got), p, got, "%s, wrong status", context);
    return error;
}

double claim_accurate(point p, result got, const expectation *truth, double bound,
                      const char *context) {
    double error = claim_on_scale(p, got, truth, bound, context);
    if (error <= bound)
        claim_error(p, got, truth, relative_error_of(p, got, truth), RELATIVE_BOUND, context,
                    parts_are_promised(p) ? "a part" : "its size");
    return error;
}

size_t thinning(void) {
    const char *setting = getenv("BESSELK_TEST_THIN");
    long one_in = setting ? strtol(setting, NULL, 10) : 1;
    return one_in > 1 ? (size_t)one_in : 1;
}

size_t thinned(size_t cases) { return (cases + thinning() - 1) / thinning(); }

uint64_t seed_for_the_instruction_set(uint64_t seed) { return seed + 1000 * strlen(besselk_isa()); }
