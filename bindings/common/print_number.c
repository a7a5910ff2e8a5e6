#include "print_number.h"

#include <stdbool.h>
#include <stdio.h>

#include "shortest_digits.h"

/* Where more zeros would be needed to place the point, an exponent is easier to read. */
static const char leading_zeros[] = "000";
static const char trailing_zeros[] = "000000000000000";

static bool is_negative(quad x) { return x == x && QUAD_MATH(copysign)(1, x) < 0; }

static int print_decimal(char *text, size_t room, const decimal *number) {
    const char *digits = number->digits;
    int point = number->exponent;
    if (point <= 0 && -point < (int)sizeof leading_zeros)
        return snprintf(text, room, "0.%.*s%s", -point, leading_zeros, digits);
    if (point > 0 && point < number->count)
        return snprintf(text, room, "%.*s.%s", point, digits, digits + point);
    if (point > 0 && (point == number->count || point <= (int)sizeof trailing_zeros))
        return snprintf(text, room, "%s%.*s", digits, point - number->count, trailing_zeros);
    return snprintf(text, room, "%c%s%se%+03d", digits[0], number->count > 1 ? "." : "", digits + 1,
                    point - 1);
}

static size_t print_magnitude(char *text, size_t room, quad x, precision source) {
    quad magnitude = QUAD_MATH(fabs)(x);
    if (x != x) return (size_t)snprintf(text, room, "nan");
    if (magnitude == INFINITY) return (size_t)snprintf(text, room, "inf");
    if (magnitude == 0) return (size_t)snprintf(text, room, "0");
    decimal number = shortest_digits(magnitude, format_of(source));
    return (size_t)print_decimal(text, room, &number);
}

size_t print_number(char text[PRINTED_NUMBER_SIZE], quad re, quad im, precision source) {
    size_t length = 0;
    if (is_negative(re)) text[length++] = '-';
    length += print_magnitude(text + length, PRINTED_NUMBER_SIZE - length, re, source);
    if (im == 0 && !is_negative(im)) return length;

    text[length++] = is_negative(im) ? '-' : '+';
    length += print_magnitude(text + length, PRINTED_NUMBER_SIZE - length, im, source);
    text[length++] = 'i';
    text[length] = '\0';
    return length;
}
