/* The short paths against quad, which has none, at every request and order that they serve. */
#include "kernel/short/paths.h"
#include "suite.h"
#include "support/batch.h"
#include "support/estimate.h"
#include "support/random.h"

#include <stdlib.h>

enum { TWICE_MOST_ORDER = BK_SHORT_REACH, OPTION_SETS = 2 * BESSELK_NORMALIZED };
enum { TWELVE_DIGITS = 4096 };

static bk_request request_of(point p) { return bk_decode(p.function, p.options, false); }

static point at_argument(point kind, double x) { return point_at(kind, kind.nu, x, 0); }

static void check_if_short(void (*check)(point kind, random_source *), point kind,
                           random_source *source) {
    if (bk_short_path_for(request_of(kind), (double)kind.nu) != BK_NO_SHORT_PATH)
        check(kind, source);
}

/* Every order that has its own path, and a sample of the others, some next to a whole or half one.
 * A thinned run takes as many kinds, but fewer arguments. */
static void for_each_kind(void (*check)(point kind, random_source *)) {
    random_source source = {40};
    for (int function = 0; function < FUNCTION_COUNT; function++)
        for (unsigned options = 0; options < OPTION_SETS; options++)
            for (int twice = -TWICE_MOST_ORDER; twice <= TWICE_MOST_ORDER; twice++) {
                point kind = {.nu = twice / 2.0, .options = options, .function = function};
                bool sampled =
                    abs(twice) <= 2 || abs(twice) == TWICE_MOST_ORDER || one_in(&source, 6);
                if (sampled || bk_own_short_path(request_of(kind), twice / 2.0) != BK_NO_SHORT_PATH)
                    check_if_short(check, kind, &source);
                double offset = one_in(&source, 3) ? log_uniform(&source, 1e-14, 0.25)
                                                   : uniform(&source, 0, 0.25);
                kind.nu = twice / 2.0 + random_sign(&source) * offset;
                if (sampled) check_if_short(check, kind, &source);
            }
}

static double everyday_argument(random_source *source) {
    return one_in(source, 2) ? uniform(source, 0.01, 14) : log_uniform(source, 0.01, 600);
}

static void claim_within(point p, double bound, const char *context) {
    expectation truth = expect_like(p, evaluate(as_quad(p)), false);
    claim_accurate(p, evaluate(p), &truth, bound, context);
}

static bool is_derived(point p) { return p.options & (BESSELK_DZ | BESSELK_RATIO); }

/* Inside its range, a short path is held to half of the promise, or less. */
static void claim_sharp(point p, const char *context) {
    claim_within(p, is_derived(p) ? 16 : 8, context);
}

static void check_everyday_arguments(point kind, random_source *source) {
    for (size_t j = 0; j < thinned(24); j++)
        claim_sharp(at_argument(kind, everyday_argument(source)), "an everyday argument");
}

static void check_borders(point kind, random_source *source) {
    double nu2 = (double)(kind.nu * kind.nu);
    const double borders[] = {0.5, 1, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 20, fmax(nu2, 20)};
    size_t step = thinning();
    for (size_t j = random_below(source, step); j < sizeof borders / sizeof *borders; j += step) {
        claim_sharp(at_argument(kind, nextafter(borders[j], 0)), "below a border");
        claim_sharp(at_argument(kind, borders[j]), "on a border");
    }
}

static void check_ends_of_range(point kind, random_source *source) {
    static const double ENDS[] = {0x1p-480, 0x1p-64, 0x1p-32, 600, 700, 0x1p26, 0x1p32, 0x1p64};
    size_t step = thinning();
    for (size_t j = random_below(source, step); j < sizeof ENDS / sizeof *ENDS; j += step) {
        const double arguments[] = {nextafter(ENDS[j], 0), nextafter(ENDS[j], INFINITY),
                                    ENDS[j] * log_uniform(source, 0x1p-8, 0x1p8)};
        for (int k = 0; k < 3; k++)
            claim_within(at_argument(kind, arguments[k]), is_derived(kind) ? 64 : 16,
                         "an end of the range");
    }
}

static void short_paths_agree_with_quad(void) { for_each_kind(check_everyday_arguments); }
static void short_borders_agree_with_quad(void) { for_each_kind(check_borders); }
static void short_ranges_end_in_time(void) { for_each_kind(check_ends_of_range); }

static quad part_of(result f, int part) { return part ? f.im : f.re; }

static void claim_relative_error(point p, int part, double bound) {
    result got = evaluate(p);
    quad truth = part_of(evaluate(as_quad(p)), part);
    double error = fabs((double)((part_of(got, part) - truth) / truth)) / DBL_EPSILON;
    claim_at(error <= bound, p, got, "part %d is off by %.3g eps of itself", part, error);
}

static bool is_negative(point kind, int part, double x) {
    return part_of(evaluate(at_argument(kind, x)), part) < 0;
}

static double zero_between(point kind, int part, double low, double high) {
    bool starts_negative = is_negative(kind, part, low);
    while (high - low > 0x1p-44 * high) {
        double middle = (low + high) / 2;
        *(is_negative(kind, part, middle) == starts_negative ? &low : &high) = middle;
    }
    return low;
}

static void check_zero_between(point kind, int part, double low, double high,
                               random_source *source) {
    if (is_negative(kind, part, low) == is_negative(kind, part, high)) return;
    double zero = zero_between(kind, part, low, high);
    for (size_t j = 0; j < thinned(12); j++) {
        double offset = random_sign(source) * log_uniform(source, 0x1p-26, 0x1p-6);
        claim_relative_error(at_argument(kind, zero + offset), part, TWELVE_DIGITS);
    }
    claim_relative_error(at_argument(kind, zero), part, TWELVE_DIGITS);
}

/* Every zero below 16, and one far out. Zeros are more than 2 apart. */
static void check_zeros(point kind, random_source *source) {
    if (kind.nu < 0 || kind.options & BESSELK_NORMALIZED) return;
    for (int part = 0; part <= (kind.function >= BESSELK_H1); part++) {
        for (int j = 0; j < 8; j++)
            check_zero_between(kind, part, 0.1 + 2 * j, 2.1 + 2 * j, source);
        double far = log_uniform(source, 100, 0x1p26);
        if (kind.function >= BESSELK_J) check_zero_between(kind, part, far, far + 3, source);
    }
}

static void short_zeros_keep_twelve_digits(void) { for_each_kind(check_zeros); }

static void short_log_of_i0_keeps_every_digit(void) {
    random_source source = {41};
    for (size_t j = 0; j < thinned(2000); j++) {
        point kind = {.function = BESSELK_I, .options = BESSELK_LOG | (j % 2 ? BESSELK_SCALED : 0)};
        double x = log_uniform(&source, j % 4 < 2 ? 1e-140 : 1e-3, 2);
        claim_relative_error(at_argument(kind, x), 0, 4);
    }
}

static void short_matern_stays_a_correlation(void) {
    random_source source = {42};
    for (size_t j = 0; j < thinned(20000); j++) {
        double nu = j % 2 ? (double)(j % 13) + 0.5 : uniform(&source, 0.01, 24);
        point p = {.nu = nu, .options = BESSELK_NORMALIZED};
        p.re = log_uniform(&source, 1e-18, 1e-6);
        result value = evaluate(p);
        claim_at(value.re > 0 && value.re <= 1, p, value, "the correlation is outside (0, 1]");
        p.options |= BESSELK_LOG;
        result logarithm = evaluate(p);
        claim_at(logarithm.re <= 0, p, logarithm, "its logarithm is positive");
    }
}

static void check_both_banks(point kind, random_source *source) {
    point above = at_argument(kind, everyday_argument(source)), below = above;
    below.im = -0.0;
    result wanted = evaluate(above);
    if (kind.function < BESSELK_H1) {
        claim_at(same_number(wanted.im, 0), above, wanted, "the imaginary part is not +0");
        wanted.im = -0.0;
    }
    claim_identical(below, evaluate(below), wanted, "at y = -0");
}

static void short_results_take_the_sign_of_y(void) { for_each_kind(check_both_banks); }

static double any_argument(random_source *source) {
    static const double DECLINED[] = {0, -1.5, 1e-200, 800, 1e30, INFINITY, NAN};
    if (!one_in(source, 64)) return everyday_argument(source);
    return DECLINED[random_below(source, sizeof DECLINED / sizeof *DECLINED)];
}

static void check_stream(point kind, random_source *source) {
    enum { MOST = BK_SHORT_CHUNK + 40 };
    static point points[MOST];
    static result results[MOST];
    if (!one_in(source, thinning())) return;
    size_t count = one_in(source, 16) ? MOST : 1 + random_below(source, 100);
    for (size_t j = 0; j < count; j++) points[j] = at_argument(kind, any_argument(source));
    layout plan = SIMPLE_LAYOUT;
    plan.nu_step = 0, plan.real_input = true;
    plan.output = one_in(source, 2) ? OVER_ARGUMENTS : OWN_ARRAYS;
    claim(!evaluate_batch(points, count, plan, results).wrote_astray, "a stream wrote astray");
    for (size_t j = 0; j < count; j++)
        claim_identical(points[j], results[j], evaluate(points[j]), "in a stream");
}

static void short_streams_match_single_calls(void) { for_each_kind(check_stream); }

/* Most orders share a stream. Some have paths of their own, and some are out of reach. */
static void short_mixed_streams_match_single_calls(void) {
    enum { COUNT = 2 * BK_SHORT_CHUNK + 40 };
    static point points[COUNT];
    static result results[COUNT];
    random_source source = {43};
    for (size_t j = 0; j < 2 * (size_t)OPTION_SETS; j++) {
        point kind = {.function = j % 2 ? BESSELK_I : BESSELK_K, .options = j / 2};
        if (!bk_serves_any_order(request_of(kind))) continue;
        size_t count = thinned(COUNT), one_whole_in = one_in(&source, 3) ? 2 : 16;
        for (size_t k = 0; k < count; k++) {
            double nu = uniform(&source, -2, 25);
            kind.nu = one_in(&source, one_whole_in) ? round(2 * nu) / 2 : nu;
            points[k] = at_argument(kind, any_argument(&source));
        }
        layout plan = SIMPLE_LAYOUT;
        plan.real_input = true;
        plan.output = one_in(&source, 2) ? OVER_ARGUMENTS : OWN_ARRAYS;
        claim(!evaluate_batch(points, count, plan, results).wrote_astray, "a stream wrote astray");
        for (size_t k = 0; k < count; k++)
            claim_identical(points[k], results[k], evaluate(points[k]), "in a mixed stream");
    }
}

/* A point that is declined still gets the right value, so only counting them shows a path that
 * declines too many. */
static void check_declines(point kind, random_source *source) {
    double x[BK_SHORT_CHUNK];
    uint16_t declined[BK_SHORT_CHUNK];
    double nu = (double)kind.nu;
    /* Next to order 0, log I nearly vanishes at all small arguments, and is rightly declined. */
    if (kind.function == BESSELK_I && kind.options == BESSELK_LOG && nu != 0 && fabs(nu) < 1e-3)
        return;
    for (int j = 0; j < BK_SHORT_CHUNK; j++) {
        x[j] = everyday_argument(source);
        /* There I has no short path. */
        if (kind.function == BESSELK_I && x[j] >= 20 && x[j] < nu * nu) x[j] = 19;
        /* There the logarithm of the correlation needs its series. */
        if (kind.options == (BESSELK_NORMALIZED | BESSELK_LOG) && x[j] < nu / 64) x[j] = 1;
    }
    int count =
        bk_short_vector_generic(request_of(kind), &nu, true, BK_SHORT_CHUNK, x, x, NULL, declined);
    claim(count <= BK_SHORT_CHUNK / 50, "%s of order %g with options %u declines %d points",
          FUNCTION_NAMES[kind.function], (double)kind.nu, kind.options, count);
}

static void short_paths_seldom_decline(void) { for_each_kind(check_declines); }

static void check_meaning(point kind, random_source *source) {
    (void)source;
    claim(besselk_accepts(kind.function, kind.options), "%s has a short path for the options %u",
          FUNCTION_NAMES[kind.function], kind.options);
}

static void short_paths_serve_no_misuse(void) { for_each_kind(check_meaning); }

void test_short_paths(void) {
    RUN(short_paths_serve_no_misuse);
    RUN(short_paths_seldom_decline);
    RUN(short_results_take_the_sign_of_y);
    RUN(short_matern_stays_a_correlation);
    RUN(short_streams_match_single_calls);
    RUN(short_mixed_streams_match_single_calls);
    if (!BESSELK_HAS_QUAD) return;
    RUN(short_paths_agree_with_quad);
    RUN(short_borders_agree_with_quad);
    RUN(short_ranges_end_in_time);
    RUN(short_zeros_keep_twelve_digits);
    RUN(short_log_of_i0_keeps_every_digit);
}
