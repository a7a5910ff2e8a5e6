/* The arithmetic of the triple word, and its way to and from quad, against the 256-bit word. */
#include "suite.h"
#include "support/random.h"
#include "test_triple_probe.h"

#include <string.h>

#undef complex
#define BK_SOFT_BITS 256
#ifndef BK_QUICK_BUILD
#define BK_QUICK_BUILD
#endif
#include "arith/logarithm.h"
#include "calls/formats.h"
#include "calls/isa.h"
#include "calls/retry.h"
#include "calls/triple_formats.h"

static real apply(operation which, real a, real b, real c) {
    switch (which) { EACH_OPERATION(CASE_OF_OPERATION) }
    return a;
}

static real exactly(bk_triple a) { return add(add(a.high, a.middle), a.low); }

static bk_triple triple_near(random_source *source, double high) {
    double middle = ldexp(uniform(source, -1, 1), ilogb(high) - 53);
    return (bk_triple){high, middle, high * uniform(source, -0x1p-101, 0x1p-101)};
}

static bk_triple random_triple(random_source *source, double low, double high) {
    return triple_near(source, random_sign(source) * log_uniform(source, low, high));
}

/* The error is within 2^-bits of the result plus `floor`, and the parts are in order. */
static void claim_close(operation which, const bk_triple in[3], int bits, double floor) {
    bk_triple got = on_triples(which, in);
    real truth = apply(which, exactly(in[0]), exactly(in[1]), exactly(in[2]));
    double error = fabs(to_double(sub(exactly(got), truth)));
    claim(error <= ldexp(fabs(to_double(truth)) + floor, -bits) &&
              fabs(got.middle) <= 0x1p-53 * fabs(got.high) &&
              fabs(got.low) <= 0x1p-97 * fabs(got.high),
          "operation %d of %a, %a, %a gives %a + %a + %a, which is off by %a", (int)which,
          in[0].high, in[1].high, in[2].high, got.high, got.middle, got.low, error);
}

static void triples_keep_149_bits(void) {
    random_source source = {1};
    for (size_t j = 0; j < thinned(20000); j++) {
        bk_triple in[3];
        for (int k = 0; k < 3; k++) in[k] = random_triple(&source, j % 2 ? 0.5 : 1e-30, 2);
        claim_close(SUM, in, 149, fabs(in[0].high));
        claim_close(MUL_ADD, in, 149, fabs(in[2].high));
        claim_close(PRODUCT, in, 149, 0);
        claim_close(QUOTIENT, in, 149, 0);
        claim_close(ROOT, in, 149, 0);
    }
}

static void triples_survive_any_cancellation(void) {
    random_source source = {2};
    for (size_t j = 0; j < thinned(20000); j++) {
        bk_triple in[3] = {random_triple(&source, 0.5, 2), random_triple(&source, 0.5, 2)};
        double left = ldexp(1, -(int)random_below(&source, 160));
        bk_triple product = on_triples(PRODUCT, in);
        bk_triple negated = {-product.high, -product.middle, -product.low};
        in[2] = on_triples(SUM, (bk_triple[3]){negated, random_triple(&source, left / 2, left)});
        claim_close(MUL_ADD, in, 149, fabs(product.high));
        claim_close(SUM, (bk_triple[3]){product, in[2]}, 149, fabs(product.high));
    }
}

static void triples_have_elementary_functions(void) {
    random_source source = {3};
    for (size_t j = 0; j < thinned(2000); j++) {
        bk_triple in[3] = {random_triple(&source, j % 2 ? 0.1 : 1e-20, 500),
                           random_triple(&source, j % 2 ? 0.1 : 1e-20, 500)};
        claim_close(EXP, in, 135, 0);
        claim_close(COS, in, 135, 1);
        claim_close(SIN, in, 135, fabs(in[0].high) > 1);
        claim_close(LN, in, 135, 1);
        claim_close(ANGLE, in, 132, 0);
    }
}

static void the_last_bits_of_a_triple_decide(void) {
    static const double NUDGES[] = {0, 0x1p-60, -0x1p-60, 0x1p-110, -0x1p-110};
    for (int halves = -7; halves <= 7; halves++)
        for (int k = 0; halves && k < COUNT_OF(NUDGES); k++) {
            bk_triple in[3] = {{halves / 2.0, k < 3 ? NUDGES[k] : 0, k < 3 ? 0 : NUDGES[k]},
                               {halves / 2.0, 0, 0}};
            claim_close(NEAREST, in, 200, 0);
            claim_close(IS_LESS, in, 200, 0);
        }
}

static void a_triple_that_has_lost_bits_is_nan(void) {
    static const struct {
        operation which;
        double a, b;
    } CASES[] = {{QUOTIENT, 1, 0x1p-900},    {QUOTIENT, 1, 0x1p900},
                 {QUOTIENT, 1, 0},           {ROOT, 0x1p-900, 0},
                 {SHIFTED, 1, -900},         {SHIFTED, 0x1p-900, 900},
                 {SHIFTED, 1, -5000},        {LN, 0, 0},
                 {PRODUCT, 0x1p600, 0x1p600}};
    for (int j = 0; j < COUNT_OF(CASES); j++) {
        bk_triple in[3] = {{CASES[j].a, 0, 0}, {CASES[j].b, 0, 0}};
        claim(isnan(on_triples(CASES[j].which, in).high), "case %d gives a number", j);
    }
}

static void triples_round_to_quads_and_hold_them(void) {
    random_source source = {4};
    for (size_t j = 0; j < thinned(20000); j++) {
        /* Next to a power of two, the high part may have another exponent than the sum. */
        bk_triple a = j % 4 ? random_triple(&source, 1e-260, 1e260) : triple_near(&source, -0.25);
        if (j % 8 == 0) a.middle = 0, a.low *= 0x1p-12;
        besselk_binary128 bytes = bk_quad_of_triple(a);
        bk_record record = bk_record_of_quad(bytes);
        real error =
            scale(absolute(sub(tabulated(&record), exactly(a))), constant(113 - record.exponent));
        claim(less(error, 0.501), "%a + %a + %a is off by %g ulp", a.high, a.middle, a.low,
              to_double(error));
        claim(equal(exactly(bk_triple_of_quad(bytes)), tabulated(&record)),
              "%a + %a + %a does not come back from quad", a.high, a.middle, a.low);
    }
}

static complex in_software(bk_request request, const double input[3], bool widest) {
    bk_soft_point at = bk_double_point(input[0], input[1], input[2]);
    bk_complex_record f;
    bk_soft_kernel_for(request, &at, widest)->value(request, &at, &f);
    return (complex){tabulated(&f.re), tabulated(&f.im)};
}

static complex in_triples(bk_request request, const double input[3]) {
    enum { STRIDE = BK_TRIPLE_STRIDE };
    double in[3][3 * STRIDE] = {{0}}, re[3 * STRIDE], im[3 * STRIDE];
    for (int j = 0; j < 3 * BK_MOST_TRIPLE_LANES; j++) in[j % 3][j / 3] = input[j % 3];
    bk_points points = {1, false, in[0], in[1], in[2]};
    int32_t keys[BK_MOST_TRIPLE_LANES];
    bk_triple_kernels kernels = bk_triple_kernels_for(request);
    kernels[true]->classify(request, &points, keys);
    kernels[!(keys[0] & BK_REAL_KEY)]->evaluate(request, keys[0], &points, re, im);
    return (complex){exactly((bk_triple){re[0], re[STRIDE], re[STRIDE + STRIDE]}),
                     exactly((bk_triple){im[0], im[STRIDE], im[STRIDE + STRIDE]})};
}

static void claim_guard_bits(const char *name, int least, complex got, complex truth,
                             const double input[3]) {
    double bits = -log2(to_double(divide(modulus(sub(got, truth)), modulus(truth))));
    claim(bits > least, "%s has %.1f bits at the order %a and %a + %a i", name, bits, input[0],
          input[1], input[2]);
}

/* Software has fewer bits to lose to a large exponent, or where Temme's series cancels. */
enum { GOAL_OF_QUAD = 117 };

/* Rounding to quad would hide a term that is tapered too early, but the error test counts on these
 * bits. K and I have no zeros in this sector. */
static void tapered_kernels_keep_their_guard_bits(void) {
    random_source source = {5};
    for (size_t j = 0; j < thinned(4000); j++) {
        bk_request request = bk_decode(j % 2 ? BESSELK_I : BESSELK_K, BESSELK_SCALED, true);
        double r = log_uniform(&source, j % 3 ? 1 : 0.01, 200),
               angle = j % 5 ? uniform(&source, 0, j % 2 ? 1 : 1.57) : 0;
        double input[3] = {log_uniform(&source, 0.01, r < 10 ? 40 : 200), r * cos(angle),
                           r * sin(angle)};
        complex truth = in_software(request, input, true);
        claim_guard_bits("software", GOAL_OF_QUAD - 2, in_software(request, input, false), truth,
                         input);
        if (bk_triple_kernels_for(request)[true])
            claim_guard_bits("a triple", GOAL_OF_QUAD, in_triples(request, input), truth, input);
    }
}

void test_triple_word(void) {
    RUN(tapered_kernels_keep_their_guard_bits);
#ifdef __x86_64__
    if (strcmp(besselk_isa(), "generic") == 0) return; /* the probe is compiled for AVX2 */
#endif
    RUN(triples_keep_149_bits);
    RUN(triples_survive_any_cancellation);
    RUN(triples_have_elementary_functions);
    RUN(the_last_bits_of_a_triple_decide);
    RUN(a_triple_that_has_lost_bits_is_nan);
    RUN(triples_round_to_quads_and_hold_them);
}
