#include "scanner.h"

#include <stdlib.h>

/* Far past every format's range, whatever the digits, and ten times it fits a 32-bit long. */
enum { SATURATED_EXPONENT = 10000000 };

#define MINUS_SIGN "\xE2\x88\x92"
#define EN_DASH "\xE2\x80\x93"
#define TIMES_SIGN "\xC3\x97"
#define RAISED_MINUS "\xE2\x81\xBB"
#define RAISED_PLUS "\xE2\x81\xBA"

static bool take_blank(scanner *in) {
    static const char *const blanks[] = {
        " ",            /* space */
        "\t",           /* tab */
        "\n",           /* line feed */
        "\r",           /* carriage return */
        "\v",           /* vertical tab */
        "\f",           /* form feed */
        "\xC2\xA0",     /* no-break space */
        "\xA0",         /* the same in Latin-1 */
        "\xE2\x80\xAF", /* narrow no-break space */
        "\xE2\x80\x89", /* thin space */
        "\xEF\xBB\xBF"  /* byte-order mark */
    };
    for (size_t i = 0; i < sizeof blanks / sizeof blanks[0]; i++)
        if (take(in, blanks[i])) return true;
    return false;
}

void skip_blanks(scanner *in) {
    while (take_blank(in)) continue;
}

bool take_symbol(scanner *in, const char *symbol) {
    skip_blanks(in);
    if (!take(in, symbol)) return false;
    skip_blanks(in);
    return true;
}

bool take_sign(scanner *in, bool *negative) {
    if (!take(in, "-") && !take(in, MINUS_SIGN) && !take(in, EN_DASH)) return take(in, "+");
    *negative = !*negative;
    return true;
}

bool take_times(scanner *in) { return take_symbol(in, "*") || take_symbol(in, TIMES_SIGN); }

static bool take_digits(scanner *in, int base) {
    const char *start = in->at;
    while (in->at < in->end && digit_value(*in->at) < base) in->at++;
    return in->at > start;
}

static long with_digit(long exponent, int digit) {
    return exponent < SATURATED_EXPONENT ? 10 * exponent + digit : exponent;
}

static bool take_integer(scanner *in, long *integer) {
    bool negative = false;
    take_sign(in, &negative);
    const char *digit = in->at;
    if (!take_digits(in, 10)) return false;
    for (*integer = 0; digit < in->at; digit++)
        *integer = with_digit(*integer, digit_value(*digit));
    if (negative) *integer = -*integer;
    return true;
}

static bool take_raised_digit(scanner *in, int *digit) {
    static const char *const digits[] = {
        "\xE2\x81\xB0", "\xC2\xB9",     "\xC2\xB2",     "\xC2\xB3",     "\xE2\x81\xB4",
        "\xE2\x81\xB5", "\xE2\x81\xB6", "\xE2\x81\xB7", "\xE2\x81\xB8", "\xE2\x81\xB9"};
    for (*digit = 0; *digit < 10; ++*digit)
        if (take(in, digits[*digit])) return true;
    return false;
}

static bool take_raised_integer(scanner *in, long *integer) {
    bool negative = take(in, RAISED_MINUS);
    if (!negative) take(in, RAISED_PLUS);
    const char *start = in->at;
    *integer = 0;
    for (int digit = 0; take_raised_digit(in, &digit);) *integer = with_digit(*integer, digit);
    if (negative) *integer = -*integer;
    return in->at > start;
}

/* Each of these takes one way to write an exponent. */
typedef bool exponent_notation(scanner *in, numeral *written);

/* 1e-3, 1D-3, 1Q-3 and 0x1p-3, and Mathematica's 1*^-3. */
static bool take_marked_exponent(scanner *in, numeral *written) {
    bool marked = written->base == 16
                      ? take(in, "p")
                      : take(in, "e") || take(in, "d") || take(in, "q") || take(in, "*^");
    return marked && take_integer(in, &written->exponent);
}

/* 1×10^-3, 1×10^(-3), 1×10^{-3} and 1×10⁻³. */
static bool take_power_of_ten(scanner *in, numeral *written) {
    if (written->base != 10 || !take_times(in) || !take(in, "10")) return false;
    if (!take_symbol(in, "^")) return take_raised_integer(in, &written->exponent);
    const char *closing = take(in, "(") ? ")" : take(in, "{") ? "}" : "";
    return take_integer(in, &written->exponent) && take(in, closing);
}

/* Fortran drops the letter from an exponent past 99, after a numeral such as 0.1 or 1.5. */
static bool take_bare_exponent(scanner *in, numeral *written) {
    const char *point = memchr(written->digits, '.', written->length);
    if (!in->reads_bare_exponents || written->base != 10 || !point || point > written->digits + 1 ||
        point + 1 == in->at)
        return false;
    return take_integer(in, &written->exponent) && labs(written->exponent) > 99 &&
           labs(written->exponent) <= 9999;
}

/* Consumes nothing, unless the whole exponent follows. */
static bool try_exponent(scanner *in, exponent_notation *notation, numeral *written) {
    scanner ahead = *in;
    numeral scaled = *written;
    if (!notation(&ahead, &scaled)) return false;
    *in = ahead;
    *written = scaled;
    return true;
}

static bool take_digits_and_point(scanner *in, int base) {
    scanner ahead = *in;
    bool has_whole_part = take_digits(&ahead, base);
    bool has_places = take(&ahead, ".") && take_digits(&ahead, base);
    if (!has_whole_part && !has_places) return false;
    *in = ahead;
    return true;
}

/* Mathematica's 1.5`, 1.5`20. and 1.5``20. say how many digits it trusts. */
static void skip_precision_mark(scanner *in) {
    if (take(in, "``") || take(in, "`")) take_digits_and_point(in, 10);
}

bool take_numeral(scanner *in, bool is_denominator, numeral *found) {
    scanner ahead = *in;
    numeral written = {.base = take(&ahead, "0x") ? 16 : 10};
    written.digits = ahead.at;
    if (!take_digits_and_point(&ahead, written.base)) return false;
    written.length = (size_t)(ahead.at - written.digits);
    *in = ahead;
    if (!try_exponent(in, take_bare_exponent, &written)) {
        if (written.base == 10) skip_precision_mark(in);
        if (!try_exponent(in, take_marked_exponent, &written) && !is_denominator)
            try_exponent(in, take_power_of_ten, &written);
    }
    *found = written;
    return true;
}
