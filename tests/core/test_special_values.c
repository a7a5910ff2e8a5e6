/* NaN, missing limits, misuse, exact zeros, and the functions that return names. */
#include "suite.h"
#include "support/batch.h"

#include <stdlib.h>
#include <string.h>

#define INF INFINITY

static const result INVALID = {NAN, NAN, BESSELK_INVALID};

/* Only the real part has to be NaN: an argument that is real may keep a real result. */
static void claim_invalid_on_each_path(point p) {
    for (path way = 0; way < PATH_COUNT; way++) {
        result got;
        evaluate_by(way, &p, 1, &got);
        claim_at(got.re != got.re && got.status == BESSELK_INVALID, p, got, "%s, wanted invalid",
                 PATH_NAMES[way]);
    }
}

static void nan_gives_nan(bool in_quad) {
    static const double inputs[][3] = {{NAN, 1, 0},   {NAN, 0, 0},    {NAN, INF, 0}, {1, NAN, 0},
                                       {1, 1, NAN},   {0, 0, NAN},    {1, INF, NAN}, {INF, NAN, 1},
                                       {1, NAN, INF}, {NAN, NAN, NAN}};
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        for (size_t j = 0; j < sizeof inputs / sizeof *inputs; j++)
            claim_invalid_on_each_path(
                point_at(kind_of_call(kind, in_quad), inputs[j][0], inputs[j][1], inputs[j][2]));
}

static void no_limit_is_invalid(bool in_quad) {
    static const struct {
        besselk_function function;
        unsigned options;
        double nu, x, y;
    } cases[] = {
        {BESSELK_K, BESSELK_PLAIN, INF, INF, 0},
        {BESSELK_I, BESSELK_PLAIN, INF, INF, 0},
        {BESSELK_I, BESSELK_PLAIN, -INF, 1, 0},
        {BESSELK_I, BESSELK_RATIO, 0, 0, INF},
        {BESSELK_J, BESSELK_PLAIN, -INF, 1, 0},
        {BESSELK_Y, BESSELK_PLAIN, -INF, 1, 0},
        {BESSELK_H1, BESSELK_PLAIN, -INF, 1, 0},
        {BESSELK_Y, BESSELK_PLAIN, INF, INF, 0},
        {BESSELK_J, BESSELK_RATIO, 0, INF, 0},
        {BESSELK_J, BESSELK_LOG, 1, INF, 0},
        {BESSELK_Y, BESSELK_LOG | BESSELK_DZ, 0.3, -INF, 1},
        {BESSELK_H2, BESSELK_LOG, 1, INF, 0},
        {BESSELK_J, BESSELK_PLAIN, 0, INF, INF},
        {BESSELK_H1, BESSELK_PLAIN, 0, INF, -INF},
        {BESSELK_J, BESSELK_NORMALIZED, -0.5, INF, 0},
        {BESSELK_J, BESSELK_NORMALIZED, -0.75, INF, 0},
        {BESSELK_J, BESSELK_NORMALIZED | BESSELK_DZ, -0.5, INF, 0},
        {BESSELK_J, BESSELK_NORMALIZED | BESSELK_DZ, -0.5, -INF, 0},
        {BESSELK_J, BESSELK_NORMALIZED | BESSELK_DNU, -0.5, INF, 0},
        {BESSELK_I, BESSELK_NORMALIZED | BESSELK_DZ, -0.5, 0, INF},
    };
    for (size_t j = 0; j < sizeof cases / sizeof *cases; j++)
        claim_invalid_on_each_path((point){cases[j].nu, cases[j].x, cases[j].y, cases[j].options,
                                           cases[j].function, in_quad});
}

static void normalized_functions_refuse_low_orders(bool in_quad) {
    static const double orders[] = {0, -0.0, -0.5, -1, -1.5, -2, -1e20, -INF},
                        arguments[] = {0, 1, INF};
    for (size_t kind = 0; kind < KIND_COUNT; kind++) {
        for (size_t j = 0; j < sizeof orders / sizeof *orders; j++) {
            for (size_t x = 0; x < sizeof arguments / sizeof *arguments; x++) {
                point p = point_at(kind_of_call(kind, in_quad), orders[j], arguments[x], 0);
                if (!admits_order(p)) claim_invalid_on_each_path(p);
            }
        }
    }
}

/* At half-integer orders K and H are elementary, and a few of their zeros are short numbers. */
static void exact_zeros_are_exact(bool in_quad) {
    static const struct {
        besselk_function function;
        unsigned options;
        double nu, x, y;
    } zeros[] = {
        {BESSELK_K, BESSELK_PLAIN, 1.5, -1, 0},
        {BESSELK_K, BESSELK_SPHERICAL, 1, -1, 0},
        {BESSELK_K, BESSELK_RATIO, 0.5, -1, 0},
        {BESSELK_H1, BESSELK_SPHERICAL, 1, 0, -1},
        {BESSELK_H2, BESSELK_SCALED, -1.5, 0, 1},
        {BESSELK_K, BESSELK_LOG | BESSELK_RATIO, -0.5, 3, 2},
        {BESSELK_K, BESSELK_LOG | BESSELK_RATIO, 1.5, -1.5, 0},
        {BESSELK_K, BESSELK_LOG | BESSELK_RATIO, 2.5, -2, 1},
        {BESSELK_K, BESSELK_DZ, 0.5, -0.5, 0},
        {BESSELK_H1, BESSELK_DZ, -4.5, 0, -3},
        {BESSELK_H1, BESSELK_SPHERICAL | BESSELK_DZ, 1, 1, -1},
        {BESSELK_K, BESSELK_SPHERICAL | BESSELK_LOG | BESSELK_DZ, 0, -1, 0},
        {BESSELK_K, BESSELK_NORMALIZED | BESSELK_SCALED | BESSELK_LOG, 2.5, -3, 0},
        {BESSELK_K, BESSELK_NORMALIZED | BESSELK_SCALED | BESSELK_LOG, 0.5, 1, 10},
    };
    for (size_t j = 0; j < sizeof zeros / sizeof *zeros; j++) {
        point p = {zeros[j].nu,      zeros[j].x,        zeros[j].y,
                   zeros[j].options, zeros[j].function, in_quad};
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_at(got.re == 0 && got.im == 0 && got.status == BESSELK_OK, p, got, "%s, wanted 0",
                     PATH_NAMES[way]);
        }
    }
}

static void check_options(point p) {
    claim(!besselk_accepts(p.function, p.options) == !has_meaning(p),
          "besselk_accepts(%d, %u) is wrong", p.function, p.options);
    if (p.function == BESSELK_K)
        claim(!besselk_options_valid(p.options) == !has_meaning(p),
              "besselk_options_valid(%u) is wrong", p.options);
    if (has_meaning(p)) return;
    claim_identical(p, evaluate(p), INVALID, "single call");
    point points[] = {p, p, p};
    result results[3];
    size_t not_ok = evaluate_batch(points, 3, SIMPLE_LAYOUT, results).not_ok;
    claim_at(not_ok == 3, p, results[0], "the batch counts %zu of 3 as not ok", not_ok);
    for (int j = 0; j < 3; j++) claim_identical(p, results[j], INVALID, "batch");
}

static void meaningless_options_are_invalid(bool in_quad) {
    for (size_t function = 0; function < FUNCTION_COUNT; function++) {
        point p = point_at(kind_of_call(function, in_quad), 1.5, 2, 1);
        for (p.options = 0; p.options < 128; p.options++) check_options(p);
        for (p.options = 128; p.options != 0; p.options *= 2) check_options(p);
    }
}

static void names_of_statuses_and_version(void) {
    static const char *const names[] = {"ok",        "singular",     "overflow",
                                        "underflow", "out of reach", "invalid"};
    for (besselk_status status = BESSELK_OK; status <= BESSELK_INVALID; status++)
        claim(strcmp(besselk_status_name(status), names[status]) == 0, "status %d is called %s",
              status, besselk_status_name(status));
    for (int unknown = BESSELK_INVALID + 1; unknown < 256; unknown++)
        claim(besselk_status_name((besselk_status)unknown) != NULL, "status %d has no name",
              unknown);
    claim(strcmp(besselk_version(), BESSELK_VERSION) == 0, "the version is %s", besselk_version());
}

static void the_instruction_set_is_the_best_allowed(void) {
    const char *best = "generic";
#ifdef __x86_64__
    const char *asked = getenv("BESSELK_ISA");
    bool only_generic = asked && strcmp(asked, "generic") == 0;
    bool only_avx2 = asked && strcmp(asked, "avx2") == 0;
    if (!only_generic && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
        best = has_avx512 && !only_avx2 ? "avx512" : "avx2";
    }
#endif
    claim(strcmp(besselk_isa(), best) == 0, "%s is in use, not %s", besselk_isa(), best);
}

void test_special_values(void) {
    RUN_IN_EACH_PRECISION(nan_gives_nan);
    RUN_IN_EACH_PRECISION(no_limit_is_invalid);
    RUN_IN_EACH_PRECISION(normalized_functions_refuse_low_orders);
    RUN_IN_EACH_PRECISION(exact_zeros_are_exact);
    RUN_IN_EACH_PRECISION(meaningless_options_are_invalid);
    RUN(names_of_statuses_and_version);
    RUN(the_instruction_set_is_the_best_allowed);
}
