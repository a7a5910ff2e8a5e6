/* Known values of quad arithmetic. These need no peer, so they hold on every system. */
#include <string.h>

#include "suite.h"

#define PI "3.14159265358979323846264338327950288419716939937511"
#define LN2 "0.693147180559945309417232121458176568075500134360255"
#define ROOT2 "1.41421356237309504880168872420969807856967187537695"

static complex_quad from_text(const char *text) {
    typed_number number = {0};
    refusal why;
    if (!read_number(text, strlen(text), PRECISION_QUAD, &number, &why))
        expect(false, "%s", why.cause);
    return (complex_quad){number.re, number.im};
}

static quad real_from(const char *text) { return from_text(text).re; }

/* Within 4 eps; a zero, an infinity or a NaN exactly. */
static bool is_near(quad found, quad expected) {
    if (quad_is_zero(expected) || !quad_is_finite(expected)) return is_identical(found, expected);
    quad error = quad_divide(quad_subtract(found, expected), expected);
    return fabs(quad_to_double(error)) <= 0x1p-110;
}

static void expect_near(const char *name, complex_quad found, const char *text) {
    complex_quad expected = from_text(text);
    expect(is_near(found.re, expected.re) && is_near(found.im, expected.im), "%s is not %s", name,
           text);
}

static void test_rounded_operations(void) {
    static const struct {
        quad (*operation)(quad, quad);
        const char *a, *b, *result;
    } cases[] = {{quad_add, "1", "0x1p-113", "1"},
                 {quad_add, "1", "0x1.0000000000000000000000000001p-113",
                  "0x1.0000000000000000000000000001"},
                 {quad_add, "-0", "-0", "-0"},
                 {quad_subtract, "1/3", "1/3", "0"},
                 {quad_subtract, "1", "1e-4000", "1"},
                 {quad_subtract, "inf", "inf", "nan"},
                 {quad_multiply, "1/3", "3", "1"},
                 {quad_multiply, "1e4000", "-1e4000", "-inf"},
                 {quad_multiply, "0x3p-16494", "0.5", "0x2p-16494"},
                 {quad_divide, "22", "7", "22/7"},
                 {quad_divide, "0x9p-16494", "6", "0x2p-16494"},
                 {quad_divide, "0xFp-16494", "6", "0x2p-16494"},
                 {quad_divide, "-1", "inf", "-0"},
                 {quad_divide, "1", "-0", "-inf"},
                 {quad_power, "10", "30", "1e30"},
                 {quad_power, "-2", "-16383", "-0x1p-16383"},
                 {quad_power, "-8", "1/3", "nan"},
                 {quad_power, "0x1.0000000000000000000000000001", "inf", "inf"},
                 {quad_power, "-1", "0x10000000000000000000000000001", "-1"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        quad found = cases[i].operation(real_from(cases[i].a), real_from(cases[i].b));
        expect(is_identical(found, real_from(cases[i].result)), "operation %zu on %s and %s", i,
               cases[i].a, cases[i].b);
    }
}

static void test_functions(void) {
    expect_near("exp(1)", complex_quad_exp(from_text("1")),
                "2.71828182845904523536028747135266249775724709369996");
    expect_near("exp(1e22 i)", complex_quad_exp(from_text("1e22i")),
                "0.523214785395138945497594473384709492140919972439"
                "-0.852200849767188801772705893753029368261762150410i");
    expect_near("log(-2-0i)", complex_quad_log(from_text("-2-0i")), LN2 "-" PI "i");
    expect_near("log(1+1e-99i)", complex_quad_log(from_text("1+1e-99i")), "5e-199+1e-99i");
    expect_near("log(-0)", complex_quad_log(from_text("-0")), "-inf+" PI "i");
    expect_near("sqrt(-2-0i)", complex_quad_sqrt(from_text("-2-0i")), "-" ROOT2 "i");
    expect_near("(4i)^0.5", complex_quad_power(from_text("4i"), from_text("0.5")),
                ROOT2 "+" ROOT2 "i");
    expect_near("a product", complex_quad_multiply(from_text("1+2i"), from_text("3+4i")), "-5+10i");
    expect_near("a quotient", complex_quad_divide(from_text("1+2i"), from_text("3+4i")),
                "11/25+2/25i");
    expect(is_near(complex_quad_abs(from_text("3e4000+4e4000i")), real_from("5e4000")),
           "a large modulus");
    expect(is_near(quad_sqrt(real_from("2")), real_from(ROOT2)), "sqrt(2)");
    expect(is_identical(complex_quad_arg(from_text("-1")), quad_pi()) &&
               is_identical(quad_pi(), real_from(PI)),
           "pi");
    expect(is_identical(quad_floor(real_from("-1e-4000")), real_from("-1")), "a floor");
}

static void test_integers(void) {
    expect(is_identical(quad_from_int64(INT64_MIN), real_from("-9223372036854775808")) &&
               is_identical(quad_from_int64(INT64_MAX), real_from("9223372036854775807")) &&
               is_identical(quad_from_uint64(UINT64_MAX), real_from("18446744073709551615")) &&
               is_identical(quad_from_int64(0), (quad){0}),
           "64-bit integers are exact in quad");
    expect(quad_to_double(quad_from_int64((1LL << 53) + 1)) == 0x1p53 &&
               quad_to_double(quad_from_int64(-(1LL << 53) - 3)) == -0x1p53 - 4,
           "an integer beyond 2^53 is rounded in double");
}

void test_quad_values(void) {
    test_rounded_operations();
    test_functions();
    test_integers();
}
