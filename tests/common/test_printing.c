#include <string.h>

#include "print_number.h"
#include "suite.h"

static void expect_text(quad re, quad im, precision source, const char *expected) {
    char text[PRINTED_NUMBER_SIZE];
    print_number(text, re, im, source);
    expect(strcmp(text, expected) == 0, "printed %s for %s", text, expected);
}

void test_printed_forms(void) {
    static const struct {
        double re, im;
        const char *text;
    } cases[] = {{0, 0, "0"},
                 {-0.0, 0, "-0"},
                 {2, 0, "2"},
                 {0.1, 0, "0.1"},
                 {-12.5, 0, "-12.5"},
                 {1e-4, 0, "0.0001"},
                 {1.5e-5, 0, "1.5e-05"},
                 {1e15, 0, "1000000000000000"},
                 {1e16, 0, "1e+16"},
                 {1e23, 0, "1e+23"},
                 {0x1p-1074, 0, "5e-324"},
                 {0x1p-1073, 0, "1e-323"},
                 {DBL_MAX, 0, "1.7976931348623157e+308"},
                 {0x1p-44, 0, "5.684341886080802e-14"}, /* the nearest 16 digits end in 1 */
                 {-INFINITY, 0, "-inf"},
                 {-NAN, 0, "nan"},
                 {1, 2, "1+2i"},
                 {0, -1, "0-1i"},
                 {-1, -0.0, "-1-0i"},
                 {INFINITY, -NAN, "inf+nani"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_text(cases[i].re, cases[i].im, PRECISION_DOUBLE, cases[i].text);

    if (!BESSELK_HAS_QUAD) return;
    expect_text(0.1, 0, PRECISION_QUAD, "0.1000000000000000055511151231257827");
    expect_text(0.5, -3, PRECISION_QUAD, "0.5-3i");
    expect_text(QUAD_MATH(ldexp)(1, -16494), 0, PRECISION_QUAD, "6e-4966");
}
