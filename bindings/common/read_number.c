/* The grammar, with blanks allowed between any two of its pieces:
 *
 *     number    = sum | "(" sum ")" | "(" real "," real ")"
 *     sum       = term [sign term]             one term real, the other imaginary
 *     term      = [sign] (magnitude | unit | magnitude ["*"] unit | unit "*" magnitude)
 *     magnitude = "inf" | "infinity" | "nan" | numeral ["/" numeral]
 *     unit      = "i" | "j" | "im"
 */
#include "read_number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "round_fraction.h"

_Static_assert((int)MAX_NUMBER_LENGTH <= (int)MAX_FRACTION_DIGITS, "every numeral must fit");

/* Far past every format's range, whatever the digits, and ten times it fits a 32-bit long. */
enum { SATURATED_EXPONENT = 10000000 };
enum { MAX_BYTES_PER_CHARACTER = 3 };

#define UNICODE_MINUS "\xE2\x88\x92"

typedef struct {
    const char *at, *end;
    binary_format format;
    const char *fault; /* set where something well formed has no value */
} scanner;

typedef struct {
    quad value;
    bool is_imaginary;
} term;

/* Every take_ function either consumes what it names, or returns false. */
static bool take(scanner *in, const char *word) {
    if (!starts_with_word(in->at, (size_t)(in->end - in->at), word)) return false;
    in->at += strlen(word);
    return true;
}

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

static void skip_blanks(scanner *in) {
    while (take_blank(in)) continue;
}

static bool take_symbol(scanner *in, const char *symbol) {
    skip_blanks(in);
    if (!take(in, symbol)) return false;
    skip_blanks(in);
    return true;
}

/* A minus sign flips *negative. */
static bool take_sign(scanner *in, bool *negative) {
    if (!take(in, "-") && !take(in, UNICODE_MINUS)) return take(in, "+");
    *negative = !*negative;
    return true;
}

static bool take_unit(scanner *in) { return take(in, "im") || take(in, "i") || take(in, "j"); }

static bool take_digits(scanner *in, int base) {
    const char *start = in->at;
    while (in->at < in->end && digit_value(*in->at) < base) in->at++;
    return in->at > start;
}

/* 0, with nothing consumed, unless a whole exponent follows. */
static long scan_exponent(scanner *in, int base) {
    scanner ahead = *in;
    bool marked = base == 16 ? take(&ahead, "p")
                             : take(&ahead, "e") || take(&ahead, "d") || take(&ahead, "q");
    bool negative = false;
    take_sign(&ahead, &negative);
    const char *digit = ahead.at;
    if (!marked || !take_digits(&ahead, 10)) return 0;

    long exponent = 0;
    for (; digit < ahead.at && exponent < SATURATED_EXPONENT; digit++)
        exponent = 10 * exponent + digit_value(*digit);
    *in = ahead;
    return negative ? -exponent : exponent;
}

static bool take_numeral(scanner *in, numeral *written) {
    scanner ahead = *in;
    written->base = take(&ahead, "0x") ? 16 : 10;
    written->digits = ahead.at;
    bool has_whole_part = take_digits(&ahead, written->base);
    bool has_places = take(&ahead, ".") && take_digits(&ahead, written->base);
    if (!has_whole_part && !has_places) return false;
    written->length = (size_t)(ahead.at - written->digits);
    written->exponent = scan_exponent(&ahead, written->base);
    *in = ahead;
    return true;
}

static bool fail(scanner *in, const char *fault) {
    in->fault = fault;
    return false;
}

static bool take_magnitude(scanner *in, quad *value) {
    *value = quad_from_double(INFINITY);
    if (take(in, "infinity") || take(in, "inf")) return true;
    *value = quad_from_double(NAN);
    if (take(in, "nan")) return true;

    numeral top;
    numeral bottom = {.digits = "1", .length = 1, .base = 10};
    if (!take_numeral(in, &top)) return false;
    if (take_symbol(in, "/")) {
        if (!take_numeral(in, &bottom)) return false;
        if (labs(top.exponent) > MAX_FRACTION_EXPONENT ||
            labs(bottom.exponent) > MAX_FRACTION_EXPONENT)
            return fail(in, "an exponent in a fraction is limited to 20000");
    }
    *value = round_fraction(top, bottom, in->format);
    return !quad_is_nan(*value) || fail(in, "the denominator is zero");
}

static bool take_unsigned_term(scanner *in, term *read) {
    const char *start = in->at;
    if (take_magnitude(in, &read->value)) {
        bool is_product = take_symbol(in, "*");
        read->is_imaginary = take_unit(in);
        return read->is_imaginary || !is_product;
    }
    *read = (term){.value = quad_from_double(1), .is_imaginary = true};
    if (in->at != start || !take_unit(in)) return false;
    return !take_symbol(in, "*") || take_magnitude(in, &read->value);
}

/* A term may have a sign after the one that joins it, because printf("%g+%gi") writes "1+-2i". */
static bool take_term(scanner *in, bool negative, term *read) {
    skip_blanks(in);
    take_sign(in, &negative);
    skip_blanks(in);
    if (!take_unsigned_term(in, read)) return false;
    if (negative) read->value = quad_negate(read->value);
    skip_blanks(in);
    return true;
}

static void store(typed_number *number, term read) {
    *(read.is_imaginary ? &number->im : &number->re) = read.value;
    number->is_complex |= read.is_imaginary;
}

static bool take_number(scanner *in, typed_number *number) {
    bool in_parentheses = take_symbol(in, "(");
    bool negative = false;
    term first;
    term second;
    if (!take_term(in, false, &first)) return false;
    store(number, first);

    if (in_parentheses && take(in, ",")) {
        if (!take_term(in, false, &second)) return false;
        if (first.is_imaginary || second.is_imaginary)
            return fail(in, "both parts of a pair (x,y) must be real");
        store(number, (term){.value = second.value, .is_imaginary = true});
    } else if (take_sign(in, &negative)) {
        if (!take_term(in, negative, &second)) return false;
        if (first.is_imaginary == second.is_imaginary)
            return fail(in, "a sum needs one real and one imaginary part");
        store(number, second);
    }
    return !in_parentheses || take_symbol(in, ")");
}

static bool is_too_long(const char *text, size_t length) {
    if (length > (size_t)MAX_NUMBER_LENGTH * MAX_BYTES_PER_CHARACTER) return true;
    size_t characters = 0;
    for (size_t i = 0; i < length; i++) characters += ((unsigned char)text[i] & 0xC0) != 0x80;
    return characters > MAX_NUMBER_LENGTH;
}

/* Says why the scanner stopped where it did. */
static bool explain(const scanner *in, const char *text, refusal *why) {
    quotation whole = quote(text, (size_t)(in->end - text));
    size_t left = (size_t)(in->end - in->at);
    const char *fault = in->fault;
    if (!fault && left == 0) fault = "it ends too soon";
    if (left > 0 && *in->at == ',')
        fault = "unexpected comma (write decimals as 1.5, and a complex pair as (1,5))";
    if (memchr(text, '\0', (size_t)(in->end - text))) fault = "it holds an embedded NUL";
    if (fault) return refuse(why, "%s is not a number: %s", whole.text, fault);
    if (in->at == text) return refuse(why, "%s is not a number", whole.text);
    return refuse(why, "%s is not a number: unexpected %s", whole.text, quote(in->at, left).text);
}

bool read_number(const char *text, size_t length, precision target, typed_number *number,
                 refusal *why) {
    if (is_too_long(text, length))
        return refuse(why, "too long: a number is limited to %d characters", MAX_NUMBER_LENGTH);
    scanner in = {.at = text,
                  .end = text + length,
                  .format = format_of(target == PRECISION_QUAD ? target : PRECISION_DOUBLE)};
    skip_blanks(&in);
    if (in.at == in.end) return refuse(why, "an empty string is not a number");

    *number = (typed_number){0};
    return (take_number(&in, number) && in.at == in.end) || explain(&in, text, why);
}
