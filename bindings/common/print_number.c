#include "print_number.h"

#include <stdio.h>

#include "decimal_digits.h"

_Static_assert((int)MAX_PRINTED_DIGITS <= (int)MAX_DECIMAL_DIGITS, "the digits must fit");

/* Where more zeros would be needed to place the point, an exponent is easier to read. */
enum { MOST_LEADING_ZEROS = 3, MOST_PADDED_PLACES = 16 };

typedef struct {
    int digits; /* 0: the fewest at the precision */
    precision source;
} style;

static int print_decimal(char *text, size_t room, const decimal *number, int padded_places) {
    const char *digits = number->digits;
    int point = number->exponent;
    if (point <= 0 && -point <= MOST_LEADING_ZEROS)
        return snprintf(text, room, "0.%.*d%s", -point, 0, digits);
    if (point > 0 && point < number->count)
        return snprintf(text, room, "%.*s.%s", point, digits, digits + point);
    if (point > 0 && (point == number->count || point <= padded_places))
        return snprintf(text, room, "%s%.*d", digits, point - number->count, 0);
    return snprintf(text, room, "%c%s%se%+03d", digits[0], number->count > 1 ? "." : "", digits + 1,
                    point - 1);
}

static int print_magnitude(char *text, size_t room, quad x, style how) {
    binary_format format = format_of(how.source);
    if (quad_is_finite(x)) x = round_to_format(unpack(x), format);
    if (quad_is_nan(x)) return snprintf(text, room, "nan");
    if (quad_is_inf(x)) return snprintf(text, room, "inf");
    if (quad_is_zero(x)) return snprintf(text, room, "0");
    decimal number =
        how.digits ? rounded_digits(unpack(x), how.digits) : shortest_digits(unpack(x), format);
    return print_decimal(text, room, &number, how.digits ? how.digits : MOST_PADDED_PLACES);
}

static bool is_negative(quad x) { return quad_sign_bit(x) && !quad_is_nan(x); }

static size_t print_parts(char text[PRINTED_NUMBER_SIZE], quad re, quad im, style how) {
    size_t length = 0;
    if (is_negative(re)) text[length++] = '-';
    length += (size_t)print_magnitude(text + length, PRINTED_NUMBER_SIZE - length, re, how);
    if (quad_is_zero(im) && !is_negative(im)) return length;

    text[length++] = is_negative(im) ? '-' : '+';
    length += (size_t)print_magnitude(text + length, PRINTED_NUMBER_SIZE - length, im, how);
    text[length++] = 'i';
    text[length] = '\0';
    return length;
}

size_t print_number(char text[PRINTED_NUMBER_SIZE], quad re, quad im, precision source) {
    return print_parts(text, re, im, (style){.source = source});
}

size_t print_rounded(char text[PRINTED_NUMBER_SIZE], quad re, quad im, int digits) {
    return print_parts(text, re, im, (style){digits, PRECISION_QUAD});
}
