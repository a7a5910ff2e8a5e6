#include <string.h>

#include "binary_format.h"
#include "print_number.h"
#include "suite.h"

static void expect_text(double re, double im, precision source, const char *expected) {
    char text[PRINTED_NUMBER_SIZE];
    print_number(text, quad_from_double(re), quad_from_double(im), source);
    expect(strcmp(text, expected) == 0, "printed %s for %s", text, expected);
}

static void test_given_digits(void) {
    static const struct {
        double re, im;
        int digits;
        const char *text;
    } cases[] = {{2.5, 3.5, 1, "2+4i"},        {0.125, -0.0, 2, "0.12-0i"},
                 {9.996, 0, 3, "10"},          {999.5, 0, 3, "1e+03"},
                 {1500, 0, 4, "1500"},         {0.1, 0, 20, "0.10000000000000000555"},
                 {0.00009999, 0, 2, "0.0001"}, {-INFINITY, NAN, 5, "-inf+nani"}};
    char text[PRINTED_NUMBER_SIZE];
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        print_rounded(text, quad_from_double(cases[i].re), quad_from_double(cases[i].im),
                      cases[i].digits);
        expect(strcmp(text, cases[i].text) == 0, "printed %s for %s", text, cases[i].text);
    }

    quad least = round_to_format((unpacked){1, 0, 64 - 16494, true}, QUAD_FORMAT);
    /* Its hundredth digit is 0. */
    size_t length = print_rounded(text, least, least, MAX_PRINTED_DIGITS);
    expect(length == 2 * (MAX_PRINTED_DIGITS - 1 + strlen("-.e-4966")) + 1 &&
               text[length - 1] == 'i',
           "the longest text is %s", text);
    print_number(text, least, (quad){0}, PRECISION_QUAD);
    expect(strcmp(text, "-6e-4966") == 0, "the least quad is printed as %s", text);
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

    expect_text(0x1.99999ap-4, -0x1.555556p-2, PRECISION_SINGLE, "0.1-0.33333334i");
    expect_text(0x1p-149, FLT_MAX, PRECISION_SINGLE, "1e-45+3.4028235e+38i");
    /* 7.038531e-26 is nearest to this single, but its double is a tie that goes to the next. */
    expect_text(0x1.5c87fap-84, 0, PRECISION_SINGLE, "7.0385307e-26");

    expect_text(0.1, 0, PRECISION_QUAD, "0.1000000000000000055511151231257827");
    expect_text(0.5, -3, PRECISION_QUAD, "0.5-3i");
    test_given_digits();
}
