#include <string.h>

#include "suite.h"

#define MINUS "\xE2\x88\x92"
#define NO_BREAK_SPACE "\xC2\xA0"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    const char *text;
    double re, im;
} reading;

/* Every value here is exact in both precisions. */
static const reading real_forms[] = {{"+1", 1, 0},
                                     {"1.", 1, 0},
                                     {".5", 0.5, 0},
                                     {"007", 7, 0},
                                     {"-0", -0.0, 0},
                                     {"-0/3", -0.0, 0},
                                     {"125E-3", 0.125, 0},
                                     {"125D-3", 0.125, 0},
                                     {"125Q-3", 0.125, 0},
                                     {"1d+2", 100, 0},
                                     {"1.q2", 100, 0},
                                     {"0x1p-3", 0.125, 0},
                                     {"0X1.8P+1", 3, 0},
                                     {"0x1e", 30, 0},
                                     {"0x.8", 0.5, 0},
                                     {MINUS "2", -2, 0},
                                     {"5e" MINUS "1", 0.5, 0},
                                     {"- 2", -2, 0},
                                     {" \t2\r\n", 2, 0},
                                     {NO_BREAK_SPACE "2" NO_BREAK_SPACE, 2, 0},
                                     {"2\xA0", 2, 0},
                                     {"\xE2\x80\xAF+\xE2\x80\x89 2", 2, 0},
                                     {BYTE_ORDER_MARK "2\n", 2, 0},
                                     {"inf", INFINITY, 0},
                                     {"-INF", -INFINITY, 0},
                                     {"InFiNITY", INFINITY, 0},
                                     {"NaN", NAN, 0},
                                     {"-nan", NAN, 0},
                                     {"3/4", 0.75, 0},
                                     {"-3 / 4", -0.75, 0},
                                     {"0.3/0.4", 0.75, 0},
                                     {"0x3/4e0", 0.75, 0},
                                     {"3e9000/4e9000", 0.75, 0},
                                     {"(2)", 2, 0},
                                     {"–2", -2, 0},
                                     {"5e–1", 0.5, 0},
                                     {"∞", INFINITY, 0},
                                     {"–∞", -INFINITY, 0},
                                     {"1×10^3", 1000, 0},
                                     {"125 × 10^" MINUS "3", 0.125, 0},
                                     {"5*10^(-1)", 0.5, 0},
                                     {"5×10^{+1}", 50, 0},
                                     {"125×10⁻³", 0.125, 0},
                                     {"2×10⁺¹⁰", 2e10, 0},
                                     {"1×10^3/8", 125, 0},
                                     {"125*^-3", 0.125, 0},
                                     {"1.5`", 1.5, 0},
                                     {"1.5`20.", 1.5, 0},
                                     {"1.5``19.25*^2", 150, 0},
                                     {"-3//4", -0.75, 0},
                                     {"1e99999999999999999999", INFINITY, 0},
                                     {"-1e-99999999999999999999", -0.0, 0},
                                     {"0e99999999999999999999", 0, 0},
                                     {"1e000000000000000000002", 100, 0}};

static const reading complex_forms[] = {{"2i", 0, 2},
                                        {"2j", 0, 2},
                                        {"2I", 0, 2},
                                        {"2J", 0, 2},
                                        {"i", 0, 1},
                                        {"-i", 0, -1},
                                        {"1-i", 1, -1},
                                        {"1+2*i", 1, 2},
                                        {"1 + 2im", 1, 2},
                                        {"1 + 2 I", 1, 2},
                                        {"1+i*2", 1, 2},
                                        {"2i+1", 1, 2},
                                        {"(1+2j)", 1, 2},
                                        {"(1,2)", 1, 2},
                                        {" ( -1 , -2 ) ", -1, -2},
                                        {"1+-2i", 1, -2},
                                        {"1 " MINUS " 2i", 1, -2},
                                        {"1e+1+1e+1i", 10, 10},
                                        {"0x1e+2i", 30, 2},
                                        {"1/2+1/4i", 0.5, 0.25},
                                        {"1+j2", 1, 2},
                                        {"1 – j 2", 1, -2},
                                        {"i/2", 0, 0.5},
                                        {"1-3*I/2", 1, -1.5},
                                        {"j1/2", 0, 0.5},
                                        {"1//2 + 1//4*im", 0.5, 0.25},
                                        {"1.5`20. - 2.`20.*^1 I", 1.5, -20},
                                        {"1×10^2+2×10^1×i", 100, 20},
                                        {"∞+∞i", INFINITY, INFINITY},
                                        {"0.5-100i", 0.5, -100},
                                        {"i*0.5-100", -100, 0.5},
                                        {"-1+0i", -1, 0},
                                        {"-1-0i", -1, -0.0},
                                        {"(-0,-0)", -0.0, -0.0},
                                        {"inf-infi", INFINITY, -INFINITY},
                                        {"infinityi", 0, INFINITY},
                                        {"NaN + NaN*im", NAN, NAN}};

static void expect_reading(reading expected, bool is_complex) {
    for (precision target = PRECISION_DOUBLE; target <= PRECISION_QUAD; target++) {
        typed_number number;
        refusal why = {"a wrong value"};
        bool accepted = read_number(expected.text, strlen(expected.text), target, &number, &why);
        expect(accepted && is_identical(number.re, quad_of(expected.re)) &&
                   is_identical(number.im, quad_of(expected.im)) && number.is_complex == is_complex,
               "reading '%.60s': %s", expected.text, why.cause);
    }
}

/* head, then zeros, then tail: `length` bytes in all. */
static const char *padded(char *text, const char *head, const char *tail, size_t length) {
    memset(text, '0', length);
    for (size_t i = 0; head[i] != '\0'; i++) text[i] = head[i];
    memcpy(text + length - strlen(tail), tail, strlen(tail) + 1);
    return text;
}

void test_accepted_forms(void) {
    for (size_t i = 0; i < COUNT_OF(real_forms); i++) expect_reading(real_forms[i], false);
    for (size_t i = 0; i < COUNT_OF(complex_forms); i++) expect_reading(complex_forms[i], true);

    char text[MAX_NUMBER_LENGTH + sizeof MINUS];
    enum { LONGEST = MAX_NUMBER_LENGTH };
    expect_reading((reading){padded(text, "1.", "1", LONGEST), 1, 0}, false);
    expect_reading((reading){padded(text, MINUS "1.", "1", LONGEST + 2), -1, 0}, false);
    expect_reading((reading){padded(text, "0.", "1e19992", LONGEST), 1, 0}, false);
    expect_reading((reading){padded(text, "0x1.", "1/0x2", LONGEST), 0.5, 0}, false);
}

static void expect_refusal(const char *text, size_t length, const char *cause) {
    typed_number number;
    refusal why = {"accepted"};
    bool accepted = read_number(text, length, PRECISION_QUAD, &number, &why);
    expect(!accepted && strstr(why.cause, cause), "refusing %s for \"%s\": %s",
           quote(text, length).text, cause, why.cause);
}

void test_refusals(void) {
    static const char *const refusals[][2] = {{"", "empty"},
                                              {" \n", "empty"},
                                              {"1,5", "comma"},
                                              {",5", "comma"},
                                              {"1+2,5i", "comma"},
                                              {"1,000.5", "thousands separators"},
                                              {"(1,2,3)", "comma"},
                                              {"abc", "'abc' is not a number"},
                                              {".", "'.' is not a number"},
                                              {"1.5x", "unexpected 'x'"},
                                              {"1 2", "unexpected '2'"},
                                              {"1.2.3", "unexpected '.3'"},
                                              {"1e", "unexpected 'e'"},
                                              {"1e+", "unexpected 'e+'"},
                                              {"1e 5", "unexpected 'e 5'"},
                                              {"1p3", "unexpected 'p3'"},
                                              {"0x", "not a number"},
                                              {"--1", "unexpected '-1'"},
                                              {"2ii", "unexpected 'ii'"},
                                              {"1+infinit", "unexpected 'infinit'"},
                                              {"2 joules", "unexpected 'joules'"},
                                              {"–2x", "'–2x' is not a number: unexpected 'x'"},
                                              {"2π", "unexpected 'π'"},
                                              {"1😀", "unexpected '😀'"},
                                              {"1\xE2\x80\x8B", "unexpected '\\u200B'"},
                                              {"1\x1B", "unexpected '\\x1B'"},
                                              {"1\xE2\x80", "unexpected '\\xE2\\x80'"},
                                              {"1\xC0\xB1", "unexpected '\\xC0\\xB1'"},
                                              {"1\xED\xA0\x80", "unexpected '\\xED\\xA0\\x80'"},
                                              {"1\xF4\x90\x80\x80", "unexpected '\\xF4\\x90"},
                                              {"1×103", "unexpected '103'"},
                                              {"1×10^3.5", "unexpected '.5'"},
                                              {"1e3×10^3", "unexpected '10^3'"},
                                              {"1/2×10^3", "unexpected '10^3'"},
                                              {"1/2i/3", "unexpected '/3'"},
                                              {"inf/2", "unexpected '/2'"},
                                              {"1.5-2", "one real and one imaginary"},
                                              {"15-100", "one real and one imaginary"},
                                              {"12.5-100", "one real and one imaginary"},
                                              {"1.5 - 100", "one real and one imaginary"},
                                              {"i/0", "denominator is zero"},
                                              {"1)", "unexpected ')'"},
                                              {"((1))", "unexpected '(1))'"},
                                              {"2*3", "unexpected '3'"},
                                              {"1/2/3", "unexpected '/3'"},
                                              {"1/i", "unexpected 'i'"},
                                              {"1\xFF", "unexpected '\\xFF'"},
                                              {"-", "ends too soon"},
                                              {"1+", "ends too soon"},
                                              {"(1", "ends too soon"},
                                              {"1/", "ends too soon"},
                                              {"2*", "ends too soon"},
                                              {"1+2", "one real and one imaginary"},
                                              {"i+i", "one real and one imaginary"},
                                              {"(1,2i)", "must be real"},
                                              {"1/0", "denominator is zero"},
                                              {"0/0.0i", "denominator is zero"},
                                              {"1e20001/1e20001", "limited to 20000"}};
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        expect_refusal(refusals[i][0], strlen(refusals[i][0]), refusals[i][1]);
    expect_refusal("1\0", 2, "NUL");
    expect_refusal("1\0005", 3, "NUL");

    char text[MAX_NUMBER_LENGTH + 2];
    expect_refusal(padded(text, "1", "", MAX_NUMBER_LENGTH + 1), MAX_NUMBER_LENGTH + 1,
                   "limited to 20000 characters");
    expect_refusal(padded(text, "1", "x", 500), 500, "...' is not a number: unexpected 'x'");
    expect_refusal(padded(text, "ππππππππππππππππππππππππππππππ", "", 100), 100, "ππ...' is not");
}

static void expect_rounding(const char *text, precision target, quad expected) {
    typed_number number;
    refusal why;
    expect(read_number(text, strlen(text), target, &number, &why) &&
               is_identical(number.re, expected),
           "rounding %.60s at precision %d", text, target);
}

static void expect_double(const char *text, double expected) {
    expect_rounding(text, PRECISION_DOUBLE, quad_from_double(expected));
}

/* By the two halves of its encoding. */
static void expect_quad(const char *text, uint64_t high, uint64_t low) {
    const bool low_first = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    const uint64_t halves[] = {low_first ? low : high, low_first ? high : low};
    quad expected;
    memcpy(&expected, halves, sizeof expected);
    expect_rounding(text, PRECISION_QUAD, expected);
}

void test_rounding(void) {
    static const struct {
        const char *text;
        double nearest;
    } cases[] = {{"0.1", 0x1.999999999999ap-4},
                 {"1/3", 0x1.5555555555555p-2},
                 {"0.1/0.3", 0x1.5555555555555p-2}, /* the quotient of the doubles is one higher */
                 {"0.1000000-100", 1e-101},
                 {"-1.5+300", -1.5e300},
                 {"(.1-100,0.2+1000)", 1e-101},
                 {"1×10^-3", 1e-3},
                 {"9007199254740993", 0x1p53},
                 {"9007199254740995", 0x1.0000000000002p53},
                 {"27021597764222979/3", 0x1p53},
                 /* Rounded to quad first, this would become a tie and go down. */
                 {"9007199254740993.00000000000000000000000000001", 0x1.0000000000001p53},
                 {"0x1.fffffffffffff7ffp1023", DBL_MAX},
                 {"0x1.fffffffffffff8p1023", INFINITY},
                 {"0x0.fffffffffffff8p-1022", DBL_MIN},
                 {"0x1p-1075", 0},
                 {"0x1.00000000000000000001p-1075", 0x1p-1074},
                 {"0x3p-1075", 0x1p-1073}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) expect_double(cases[i].text, cases[i].nearest);
    expect_rounding("0.1", PRECISION_SINGLE, quad_from_double(cases[0].nearest));

    char text[MAX_NUMBER_LENGTH + 1];
    padded(text, "9007199254740993.", "1", MAX_NUMBER_LENGTH);
    expect_double(text, 0x1.0000000000001p53);

    /* Mixed bases need the most working space. The value is from Python's exact fractions. */
    padded(text, "1e20000/0x1", "p-13485", MAX_NUMBER_LENGTH - 1);
    expect_double(text, 0x1.79e8e23c9cda4p-1);

    expect_quad("1/3", 0x3ffd555555555555, 0x5555555555555555);
    expect_quad("0x1p-16495", 0, 0);
    expect_quad("0x1.1p-16495", 0, 1);
    expect_quad("0x1p16383", 0x7ffe000000000000, 0);
    expect_quad("0x1.ffffffffffffffffffffffffffff8p16383", 0x7fff000000000000, 0);
}
