/* Corners and random bit patterns, for every function and option. */
#include "suite.h"
#include "support/batch.h"
#include "support/estimate.h"
#include "support/sample.h"

#include <string.h>

static quad corner(random_source *source, bool in_quad) {
    format limits = format_of(in_quad);
    const quad corners[] = {0,
                            0,
                            limits.least,
                            limits.least_normal,
                            limits.epsilon,
                            0.5,
                            1,
                            2,
                            1 - limits.epsilon,
                            1000,
                            0x1p31,
                            0x1p32,
                            1e12,
                            0x1p53,
                            0x1p52 - 0.5,
                            0x1p63,
                            0x1p64,
                            0x1p512,
                            limits.greatest,
                            INFINITY,
                            NAN};
    quad chosen = corners[random_below(source, sizeof corners / sizeof *corners)];
    return one_in(source, 3) ? -chosen : chosen;
}

static quad bit_pattern(random_source *source, bool in_quad) {
    uint64_t words[2];
    words[0] = random_bits(source);
    words[1] = random_bits(source);
    double narrow;
    quad wide;
    memcpy(&narrow, words, sizeof narrow);
    memcpy(&wide, words, sizeof wide);
    return in_quad ? wide : narrow;
}

static quad corner_or_bits(random_source *source, bool in_quad) {
    if (one_in(source, 3)) return corner(source, in_quad);
    return one_in(source, 4) ? uniform(source, -50, 50) : bit_pattern(source, in_quad);
}

static bool has_nan(result r) { return r.re != r.re || r.im != r.im; }

static bool is_valid(point p) { return has_meaning(p) && admits_order(p); }

static bool is_ordinary(point p) {
    return is_valid(p) && is_finite(p.nu) && is_finite(p.re) && is_finite(p.im) &&
           (p.re != 0 || p.im != 0);
}

static bool status_is_possible(point p, result got) {
    if (is_ordinary(p)) return status_fits(p, got);
    if (!is_valid(p) || p.nu != p.nu || p.re != p.re || p.im != p.im)
        return got.status == BESSELK_INVALID && has_nan(got);
    switch (got.status) {
    case BESSELK_INVALID: return has_nan(got);
    case BESSELK_OUT_OF_REACH: return has_nan(got) && QUAD_MATH(fabs)(p.nu) > 1e12;
    case BESSELK_SINGULAR: return !has_nan(got) && p.re == 0 && p.im == 0;
    default: return !has_nan(got) && got.status < BESSELK_INVALID;
    }
}

static void compare_with_quad(point p, result got, result precise, const char *context) {
    if (got.status == BESSELK_OUT_OF_REACH || precise.status == BESSELK_OUT_OF_REACH) return;
    if (is_ordinary(p)) {
        expectation truth = expect_like(p, precise, false);
        claim_accurate(p, got, &truth, promised_errors(p).worst, context);
    } else {
        claim_identical(p, got, (result){(double)precise.re, (double)precise.im, precise.status},
                        context);
    }
}

/* The turning point of a huge order, for which the tables have a few cases. */
static bool is_slow(point p) {
    quad nu = QUAD_MATH(fabs)(p.nu), along = QUAD_MATH(fabs)(is_modified(p) ? p.im : p.re);
    return nu > 1e9 && nu <= 1e12 && along == nu;
}

static void check_inputs(quad (*number)(random_source *, bool), size_t count, bool in_quad) {
    random_source source = {seed_for_the_instruction_set(40)};
    for (size_t j = 0; j < count; j++) {
        point p = any_kind(&source, in_quad);
        if (one_in(&source, 20)) p.options = (unsigned)random_bits(&source) >> j % 32;
        p.nu = number(&source, in_quad);
        p.re = number(&source, in_quad);
        p.im = number(&source, in_quad);
        if (is_slow(p)) continue;
        bool has_better = BESSELK_HAS_QUAD && !in_quad;
        result precise = has_better ? evaluate(as_quad(p)) : (result){0};
        result got[2] = {evaluate(p)};
        evaluate_batch(&p, 1, SIMPLE_LAYOUT, &got[MIXED_BATCH]);
        for (path way = SINGLE_CALL; way <= MIXED_BATCH; way++) {
            claim_at(status_is_possible(p, got[way]), p, got[way], "%s, wrong status",
                     PATH_NAMES[way]);
            if (has_better) compare_with_quad(p, got[way], precise, PATH_NAMES[way]);
        }
    }
}

static void corners(bool in_quad) { check_inputs(corner, thinned(in_quad ? 1200 : 3000), in_quad); }

static void random_bit_patterns(bool in_quad) {
    check_inputs(corner_or_bits, thinned(in_quad ? 1200 : 3000), in_quad);
}

void test_any_input(void) {
    RUN_IN_EACH_PRECISION(corners);
    RUN_IN_EACH_PRECISION(random_bit_patterns);
}
