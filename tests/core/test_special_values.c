/* Limits at 0 and infinity, NaN, misuse, and the functions that return names. */
#include "suite.h"
#include "support/batch.h"

#include <stdlib.h>
#include <string.h>

enum {
    PLAIN = BESSELK_PLAIN,
    SCALED = BESSELK_SCALED,
    LOG = BESSELK_LOG,
    DZ = BESSELK_DZ,
    DNU = BESSELK_DNU,
    RATIO = BESSELK_RATIO
};

/* On the real axis, where the value is real too. */
typedef struct {
    besselk_function function;
    unsigned options;
    double nu, x, value;
} limit;

#define INF INFINITY

static const limit AT_ZERO[] = {
    {BESSELK_K, PLAIN, 0, 0, INF},
    {BESSELK_K, PLAIN, 2.5, 0, INF},
    {BESSELK_K, PLAIN, -3, 0, INF},
    {BESSELK_K, PLAIN, 1e9, 0, INF},
    {BESSELK_K, SCALED, 1, 0, INF},
    {BESSELK_K, LOG, 0, 0, INF},
    {BESSELK_K, DZ, 0, 0, -INF},
    {BESSELK_K, DZ, -2.5, 0, -INF},
    {BESSELK_K, DZ | SCALED, 1, 0, -INF},
    {BESSELK_K, DZ | LOG, 1, 0, -INF},
    {BESSELK_K, DNU, 0, 0, 0},
    {BESSELK_K, DNU, 1, 0, INF},
    {BESSELK_K, DNU, -1, 0, -INF},
    {BESSELK_K, DNU | LOG, 2, 0, INF},
    {BESSELK_K, DNU | LOG, 0, 0, 0},
    {BESSELK_K, RATIO, 0, 0, INF},
    {BESSELK_K, RATIO, -0.25, 0, INF},
    {BESSELK_K, RATIO, -0.5, 0, 1},
    {BESSELK_K, RATIO, -0.75, 0, 0},
    {BESSELK_K, RATIO, -3, 0, 0},

    {BESSELK_I, PLAIN, 0, 0, 1},
    {BESSELK_I, PLAIN, -0.0, 0, 1},
    {BESSELK_I, SCALED, 0, 0, 1},
    {BESSELK_I, PLAIN, 1e-300, 0, 0},
    {BESSELK_I, PLAIN, 2.5, 0, 0},
    {BESSELK_I, PLAIN, -1, 0, 0},
    {BESSELK_I, PLAIN, -4, 0, 0},
    {BESSELK_I, PLAIN, -0.5, 0, INF},
    {BESSELK_I, PLAIN, -1.5, 0, -INF},
    {BESSELK_I, PLAIN, -2.25, 0, INF},
    {BESSELK_I, SCALED, -3.5, 0, -INF},
    {BESSELK_I, LOG, 0, 0, 0},
    {BESSELK_I, LOG, 1, 0, -INF},
    {BESSELK_I, LOG, -0.5, 0, INF},
    {BESSELK_I, DZ, 0, 0, 0},
    {BESSELK_I, DZ, 0.5, 0, INF},
    {BESSELK_I, DZ, 1, 0, 0.5},
    {BESSELK_I, DZ, -1, 0, 0.5},
    {BESSELK_I, DZ, 1.5, 0, 0},
    {BESSELK_I, DZ, -2, 0, 0},
    {BESSELK_I, DZ, -0.5, 0, -INF},
    {BESSELK_I, DZ, -1.5, 0, INF},
    {BESSELK_I, DZ | LOG, 0, 0, 0},
    {BESSELK_I, DZ | LOG, 2, 0, INF},
    {BESSELK_I, DNU, 0, 0, -INF},
    {BESSELK_I, DNU, 1.5, 0, 0},
    {BESSELK_I, DNU | LOG, 1, 0, -INF},
    {BESSELK_I, RATIO, 0, 0, 0},
    {BESSELK_I, RATIO, 2.5, 0, 0},
    {BESSELK_I, RATIO, -0.5, 0, 0},
    {BESSELK_I, RATIO, -1, 0, INF},
};

static const limit AT_INFINITY[] = {
    {BESSELK_K, PLAIN, 0, INF, 0},       {BESSELK_K, PLAIN, -7.5, INF, 0},
    {BESSELK_K, SCALED, 1, INF, 0},      {BESSELK_K, LOG, 1, INF, -INF},
    {BESSELK_K, DZ, 1, INF, 0},          {BESSELK_K, LOG | SCALED, 1, INF, -INF},
    {BESSELK_K, DNU, 1, INF, 0},         {BESSELK_K, DZ | LOG, 1, INF, -1},
    {BESSELK_K, DNU | LOG, 1, INF, 0},   {BESSELK_K, RATIO, 3, INF, 1},
    {BESSELK_K, PLAIN, INF, 1, INF},     {BESSELK_K, PLAIN, -INF, 1e300, INF},
    {BESSELK_K, SCALED, INF, 1, INF},    {BESSELK_K, LOG, INF, 1, INF},
    {BESSELK_K, RATIO, INF, 1, INF},

    {BESSELK_I, PLAIN, 0, INF, INF},     {BESSELK_I, PLAIN, -1.5, INF, INF},
    {BESSELK_I, SCALED, 1, INF, 0},      {BESSELK_I, LOG, 1, INF, INF},
    {BESSELK_I, DZ, 1, INF, INF},        {BESSELK_I, LOG | SCALED, 1, INF, -INF},
    {BESSELK_I, DZ | SCALED, 1, INF, 0}, {BESSELK_I, DZ | LOG, 1, INF, 1},
    {BESSELK_I, DNU | LOG, 1, INF, 0},   {BESSELK_I, RATIO, 3, INF, 1},
    {BESSELK_I, PLAIN, INF, 1, 0},       {BESSELK_I, LOG, INF, 1, -INF},
    {BESSELK_I, RATIO, INF, 1, 0},
};

static bool status_fits_limit(const limit *l, besselk_status status) {
    if (l->x == 0) return status == (isinf(l->value) ? BESSELK_SINGULAR : BESSELK_OK);
    /* The interface leaves open whether a limit at infinity counts as leaving the range. */
    return status == BESSELK_OK || (isinf(l->value) && status == BESSELK_OVERFLOW) ||
           (l->value == 0 && status == BESSELK_UNDERFLOW);
}

static void check_limits(const limit *limits, size_t count, bool in_quad) {
    for (const limit *l = limits; l < limits + count; l++) {
        point p = {l->nu, l->x, 0, l->options, l->function, in_quad};
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_at(got.re == l->value && got.im == 0 && status_fits_limit(l, got.status), p, got,
                     "%s, the limit is %g", PATH_NAMES[way], l->value);
        }
    }
}

static void limits_at_zero(bool in_quad) {
    check_limits(AT_ZERO, sizeof AT_ZERO / sizeof *AT_ZERO, in_quad);
}

static void limits_at_infinity(bool in_quad) {
    check_limits(AT_INFINITY, sizeof AT_INFINITY / sizeof *AT_INFINITY, in_quad);
}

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
    claim_invalid_on_each_path((point){INF, INF, 0, PLAIN, BESSELK_K, in_quad});
    claim_invalid_on_each_path((point){INF, INF, 0, PLAIN, BESSELK_I, in_quad});
    claim_invalid_on_each_path((point){-INF, 1, 0, PLAIN, BESSELK_I, in_quad});
    claim_invalid_on_each_path((point){0, 0, INF, RATIO, BESSELK_I, in_quad});
}

static bool has_meaning(unsigned options) {
    for (int form = 0; form < FORM_COUNT; form++)
        if (FORMS[form] == options) return true;
    return false;
}

static void check_options(point p) {
    claim(!besselk_options_valid(p.options) == !has_meaning(p.options),
          "besselk_options_valid(%u) is wrong", p.options);
    if (has_meaning(p.options)) return;
    claim_identical(p, evaluate(p), INVALID, "single call");
    point points[] = {p, p, p};
    result results[3];
    size_t not_ok = evaluate_batch(points, 3, SIMPLE_LAYOUT, results).not_ok;
    claim_at(not_ok == 3, p, results[0], "the batch counts %zu of 3 as not ok", not_ok);
    for (int j = 0; j < 3; j++) claim_identical(p, results[j], INVALID, "batch");
}

static void meaningless_options_are_invalid(bool in_quad) {
    for (size_t function = 0; function < 2; function++) {
        point p = point_at(kind_of_call(function, in_quad), 1.5, 2, 1);
        for (p.options = 0; p.options < 64; p.options++) check_options(p);
        for (p.options = 64; p.options != 0; p.options *= 2) check_options(p);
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
    RUN_IN_EACH_PRECISION(limits_at_zero);
    RUN_IN_EACH_PRECISION(limits_at_infinity);
    RUN_IN_EACH_PRECISION(nan_gives_nan);
    RUN_IN_EACH_PRECISION(no_limit_is_invalid);
    RUN_IN_EACH_PRECISION(meaningless_options_are_invalid);
    RUN(names_of_statuses_and_version);
    RUN(the_instruction_set_is_the_best_allowed);
}
