#include "single.h"
#include "suite.h"

void test_single(void) {
    static const struct {
        double re, im;
        besselk_status status;
        single_result expected;
    } cases[] = {{0.1, -0.0, BESSELK_OK, {0.1F, -0.0F, BESSELK_OK}},
                 {0x1.fffffefp127, 0, BESSELK_OK, {FLT_MAX, 0, BESSELK_OK}},
                 {-0x1.ffffffp127, 0, BESSELK_OK, {-INFINITY, 0, BESSELK_OVERFLOW}},
                 {1, 1e39, BESSELK_OK, {1, INFINITY, BESSELK_OVERFLOW}},
                 {0x1p-140, -1e-60, BESSELK_OK, {0x1p-140F, -0.0F, BESSELK_UNDERFLOW}},
                 {0, 1e-60, BESSELK_OK, {0, 0, BESSELK_UNDERFLOW}},
                 {1e-60, FLT_MIN, BESSELK_OK, {0, FLT_MIN, BESSELK_OK}},
                 {0, 0, BESSELK_OK, {0, 0, BESSELK_OK}},
                 {INFINITY, 0, BESSELK_OK, {INFINITY, 0, BESSELK_OK}},
                 {INFINITY, 0, BESSELK_SINGULAR, {INFINITY, 0, BESSELK_SINGULAR}},
                 {0, 0, BESSELK_UNDERFLOW, {0, 0, BESSELK_UNDERFLOW}},
                 {NAN, NAN, BESSELK_INVALID, {NAN, NAN, BESSELK_INVALID}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        single_result found =
            round_to_single(cases[i].re, cases[i].im, cases[i].status, BESSELK_PLAIN);
        single_result expected = cases[i].expected;
        expect(is_identical(quad_of(found.re), quad_of(expected.re)) &&
                   is_identical(quad_of(found.im), quad_of(expected.im)) &&
                   found.status == expected.status,
               "rounding %a, %a to single", cases[i].re, cases[i].im);
    }
    expect(round_to_single(1e-60, 0, BESSELK_OK, BESSELK_LOG | BESSELK_RATIO).status == BESSELK_OK,
           "a logarithm does not underflow");
    expect(round_to_single(1e-60, 0, BESSELK_OK, BESSELK_LOG | BESSELK_DZ).status ==
               BESSELK_UNDERFLOW,
           "f'/f underflows");
}
