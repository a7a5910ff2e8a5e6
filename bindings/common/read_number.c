/* The grammar, with blanks allowed between any two of its pieces:
 *
 *     number    = sum | "(" sum ")" | "(" real "," real ")"
 *     sum       = term [sign term]             one term real, the other imaginary
 *     term      = [sign] (magnitude | imaginary)
 *     imaginary = (unit | magnitude [times] unit | unit [times] magnitude) [over numeral]
 *     magnitude = "inf" | "infinity" | "∞" | "nan" | numeral [over numeral]
 *     unit      = "i" | "j" | "im"
 *     times     = "*" | "×"
 *     over      = "/" | "//"                   at most once in a term
 */
#include "read_number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "scanner.h"

_Static_assert((int)MAX_NUMBER_LENGTH <= (int)MAX_FRACTION_DIGITS, "every numeral must fit");

enum { MAX_BYTES_PER_CHARACTER = 3 };

#define INFINITY_SIGN "\xE2\x88\x9E"

typedef struct {
    numeral top, bottom;
    bool is_fraction;
    double special; /* infinity or NaN in place of the numerals, or else 0 */
} magnitude;

typedef struct {
    quad value;
    bool is_imaginary;
} term;

static bool take_unit(scanner *in) { return take(in, "im") || take(in, "i") || take(in, "j"); }

/* True also if no denominator is written, or the size can take none. */
static bool take_any_denominator(scanner *in, magnitude *size) {
    if (size->is_fraction || size->special != 0) return true;
    size->is_fraction = take_symbol(in, "//") || take_symbol(in, "/");
    return !size->is_fraction || take_numeral(in, true, &size->bottom);
}

static bool take_magnitude(scanner *in, magnitude *size) {
    if (take(in, "infinity") || take(in, "inf") || take(in, INFINITY_SIGN)) {
        size->special = INFINITY;
    } else if (take(in, "nan")) {
        size->special = NAN;
    } else if (!take_numeral(in, false, &size->top)) {
        return false;
    }
    return take_any_denominator(in, size);
}

static bool fail(scanner *in, const char *fault) {
    in->fault = fault;
    return false;
}

static bool evaluate(scanner *in, const magnitude *size, quad *value) {
    if (size->special != 0) {
        *value = quad_from_double(size->special);
        return true;
    }
    if (size->is_fraction && (labs(size->top.exponent) > MAX_FRACTION_EXPONENT ||
                              labs(size->bottom.exponent) > MAX_FRACTION_EXPONENT))
        return fail(in, "an exponent in a fraction is limited to 20000");
    *value = round_fraction(size->top, size->bottom, in->format);
    return !quad_is_nan(*value) || fail(in, "the denominator is zero");
}

static bool take_factors(scanner *in, magnitude *size, bool *is_imaginary) {
    const char *start = in->at;
    if (take_magnitude(in, size)) {
        bool is_product = take_times(in);
        *is_imaginary = take_unit(in);
        return *is_imaginary || !is_product;
    }
    *is_imaginary = true;
    if (in->at != start || !take_unit(in)) return false;
    bool is_product = take_times(in);
    start = in->at;
    return take_magnitude(in, size) || (!is_product && in->at == start);
}

static bool take_unsigned_term(scanner *in, term *read) {
    const numeral one = {.digits = "1", .length = 1, .base = 10};
    magnitude size = {.top = one, .bottom = one};
    return take_factors(in, &size, &read->is_imaginary) && take_any_denominator(in, &size) &&
           evaluate(in, &size, &read->value);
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

/* The scanner may stop inside a word, as after the "i" of "invalid". */
static const char *start_of_word(const char *text, const char *at) {
    if (is_ascii_letter(*at) || (unsigned char)*at >= 0x80)
        while (at > text && is_ascii_letter(at[-1])) at--;
    return at;
}

/* Says why the scanner stopped where it did. */
static bool explain(const scanner *in, const char *text, refusal *why) {
    quotation whole = quote(text, (size_t)(in->end - text));
    const char *fault = in->fault;
    if (!fault && in->at == in->end) fault = "it ends too soon";
    if (in->at < in->end && *in->at == ',')
        fault = "unexpected comma (write decimals as 1.5, a complex pair as (1,5), and no "
                "thousands separators)";
    if (memchr(text, '\0', (size_t)(in->end - text))) fault = "it holds an embedded NUL";
    if (fault) return refuse(why, "%s is not a number: %s", whole.text, fault);

    const char *rest = start_of_word(text, in->at);
    if (rest == text) return refuse(why, "%s is not a number", whole.text);
    return refuse(why, "%s is not a number: unexpected %s", whole.text,
                  quote(rest, (size_t)(in->end - rest)).text);
}

static bool take_everything(scanner *in, typed_number *number) {
    *number = (typed_number){0};
    return take_number(in, number) && in->at == in->end;
}

bool read_number(const char *text, size_t length, precision target, typed_number *number,
                 refusal *why) {
    if (is_too_long(text, length))
        return refuse(why, "too long: a number is limited to %d characters", MAX_NUMBER_LENGTH);
    scanner in = {.at = text,
                  .end = text + length,
                  .format = target == PRECISION_QUAD ? QUAD_FORMAT : DOUBLE_FORMAT};
    skip_blanks(&in);
    if (in.at == in.end) return refuse(why, "an empty string is not a number");

    /* 0.1-100i is a sum, so a bare exponent is looked for only when no other reading exists. */
    scanner again = in;
    again.reads_bare_exponents = true;
    return take_everything(&in, number) || take_everything(&again, number) ||
           explain(&in, text, why);
}
