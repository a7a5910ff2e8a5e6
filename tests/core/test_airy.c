/* Airy's functions keep the promises of K. */
#include "batch_case.h"
#include "suite.h"
#include "support/allocate.h"
#include "support/estimate.h"
#include "support/sample.h"
#include "table_run.h"

#include <stdlib.h>

#define INF INFINITY

enum { SCALED = BESSELK_SCALED, LOG = BESSELK_LOG, DZ = BESSELK_DZ };

static void airy_agrees_with_arb(bool in_quad) {
    check_every_way(read_table("airy", in_quad, thinning()), true);
}

static void airy_agrees_with_quad(void) {
    random_source source = {seed_for_the_instruction_set(100)};
    table reference = {allocate(thinned(4000), sizeof(row)), thinned(4000)};
    for (size_t j = 0; j < reference.count;) {
        point p = draw_any(&source, kind_of_airy(j, false));
        result precise = evaluate(as_quad(p));
        claim_at(status_fits(as_quad(p), precise), as_quad(p), precise, "quad has no reference");
        if (precise.status == BESSELK_OUT_OF_REACH && may_be_refused(p)) continue;
        reference.rows[j++] = (row){p, 0, expect_like(p, precise, false)};
    }
    check_every_way(reference, true);
}

static void conjugate_argument_conjugates_airy(bool in_quad) {
    random_source source = {101};
    for (size_t j = 0; j < thinned(in_quad ? 300 : 1500); j++) {
        point p = draw_any(&source, kind_of_airy(j, in_quad)), pair[] = {p, mirror_image(p)};
        for (path way = SINGLE_CALL; way <= MIXED_BATCH; way++) {
            result got[2];
            evaluate_by(way, pair, 2, got);
            got[0].im = -got[0].im;
            claim_identical(pair[1], got[1], got[0], PATH_NAMES[way]);
        }
    }
}

static void airy_is_real_at_real_arguments(bool in_quad) {
    random_source source = {102};
    for (size_t j = 0; j < thinned(in_quad ? 300 : 1500); j++) {
        point p = draw_any(&source, kind_of_airy(j, in_quad));
        p.im = 0;
        bool complex_factor = p.function == BESSELK_AI && p.options & SCALED && p.re < 0;
        if (complex_factor || may_be_refused(p)) continue;
        bool half_turn = is_logarithm(p) && p.re < 0 && evaluate(in_form(p, 0)).re < 0;
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            claim_at(half_turn ? (double)got.im == M_PI : got.im == 0, p, got, "%s, not real",
                     PATH_NAMES[way]);
        }
    }
}

/* DLMF 9.7.5 to 9.7.12. NaN stands for no limit. */
static void limits_of_airy(bool in_quad) {
    static const struct {
        unsigned options;
        double x, y, of[2]; /* Ai and Bi */
    } limits[] = {
        {0, INF, 0, {0, INF}},           {SCALED, INF, 0, {0, 0}},
        {LOG, INF, 0, {-INF, INF}},      {SCALED | LOG, INF, 0, {-INF, -INF}},
        {DZ, INF, 0, {0, INF}},          {SCALED | DZ, INF, 0, {-INF, INF}},
        {LOG | DZ, INF, 0, {-INF, INF}}, {0, -INF, 0, {0, 0}},
        {SCALED, -INF, 0, {0, 0}},       {LOG, -INF, 0, {NAN, NAN}},
        {DZ, -INF, 0, {NAN, NAN}},       {LOG | DZ, -INF, 0, {NAN, NAN}},
        {0, NAN, 0, {NAN, NAN}},         {SCALED, 1, NAN, {NAN, NAN}},
        {LOG, INF, NAN, {NAN, NAN}},
    };
    for (size_t j = 0; j < 2 * sizeof limits / sizeof *limits; j++) {
        point p = point_at(kind_of_airy(j % 2, in_quad), 0, limits[j / 2].x, limits[j / 2].y);
        p.options = limits[j / 2].options;
        double limit = limits[j / 2].of[j % 2];
        besselk_status status = isnan(limit)   ? BESSELK_INVALID
                                : isinf(limit) ? BESSELK_OVERFLOW
                                               : BESSELK_OK;
        for (path way = 0; way < PATH_COUNT; way++) {
            result got;
            evaluate_by(way, &p, 1, &got);
            bool right = isnan(limit) ? got.re != got.re : got.re == limit && got.im == 0;
            claim_at(right && got.status == status, p, got, "%s, wanted %g, %s", PATH_NAMES[way],
                     limit, besselk_status_name(status));
        }
    }
}

/* The harness passes 0 or a null pointer everywhere else. */
static void airy_reads_no_order(void) {
    static const double orders[] = {NAN, INF, -2.5, 1e300};
    for (size_t j = 0; j < AIRY_KIND_COUNT * sizeof orders / sizeof *orders; j++) {
        point p = point_at(kind_of_airy(j, false), 0, -1.5, 0.25);
        double nu = orders[j / AIRY_KIND_COUNT], z[] = {-1.5, 0.25}, out[2];
        besselk_complex value;
        besselk_status status = besselk_any(p.function, nu, z[0] + z[1] * I, p.options, &value);
        claim_identical(p, (result){creal(value), cimag(value), status}, evaluate(p), "single");

        result wanted;
        evaluate_batch(&p, 1, SIMPLE_LAYOUT, &wanted);
        besselk_batch job = {1, &nu, 1, z, z + 1, 1, out, out + 1, 1, NULL, 1};
        claim(besselk_any_batch(p.function, &job, p.options, NULL) == 0, "order %g fails", nu);
        claim_identical(p, (result){out[0], out[1], BESSELK_OK}, wanted, "batch");
    }
}

static void airy_refuses_other_options(bool in_quad) {
    for (unsigned j = 0; j < 2 * 256; j++) {
        point p = point_at(kind_of_airy(j % 2, in_quad), 0, 2, 1);
        p.options = j / 2;
        claim(!besselk_accepts(p.function, p.options) == !has_meaning(p),
              "besselk_accepts(%d, %u) is wrong", p.function, p.options);
        if (has_meaning(p)) continue;
        result in_batch, invalid = {NAN, NAN, BESSELK_INVALID};
        evaluate_batch(&p, 1, SIMPLE_LAYOUT, &in_batch);
        claim_identical(p, evaluate(p), invalid, "single call");
        claim_identical(p, in_batch, invalid, "batch");
    }
}

static void airy_has_no_sequences(void) {
    for (besselk_function function = BESSELK_AI; function <= BESSELK_BI; function++) {
        besselk_complex out[2];
        uint8_t status[2];
        size_t not_ok = besselk_any_sequence(function, 0, 2, 1, BESSELK_PLAIN, out, status);
        claim(not_ok == 2 && status[0] == BESSELK_INVALID && status[1] == BESSELK_INVALID,
              "a sequence of %s is not refused", FUNCTION_NAMES[function]);
    }
}

static void airy_in_a_batch_ignores_its_neighbours(bool in_quad) {
    random_source source = {103};
    pool inputs;
    for (size_t j = 0; j < thinned((size_t)2 * AIRY_KIND_COUNT); j++) {
        layout plan = SIMPLE_LAYOUT;
        plan.real_input = j >= AIRY_KIND_COUNT;
        fill_pool(&inputs, &source, kind_of_airy(j, in_quad), plan, true);
        check_batch(&inputs, &source, in_quad ? 40 : 1500, plan);
    }
}

void test_airy(void) {
    RUN_IN_EACH_PRECISION(airy_agrees_with_arb);
    if (BESSELK_HAS_QUAD) RUN(airy_agrees_with_quad);
    RUN_IN_EACH_PRECISION(conjugate_argument_conjugates_airy);
    RUN_IN_EACH_PRECISION(airy_is_real_at_real_arguments);
    RUN_IN_EACH_PRECISION(limits_of_airy);
    RUN(airy_reads_no_order);
    RUN_IN_EACH_PRECISION(airy_refuses_other_options);
    RUN(airy_has_no_sequences);
    RUN_IN_EACH_PRECISION(airy_in_a_batch_ignores_its_neighbours);
}
