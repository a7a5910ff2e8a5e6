#include "properties.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"
#include "print_number.h"

#ifdef FLT128_MANT_DIG
#define LIBRARY_READ_QUAD strtoflt128
#define LIBRARY_PRINT(text, places, x) quadmath_snprintf(text, sizeof(text), "%.*Qe", places, x)
#else
#define LIBRARY_READ_QUAD strtold
#define LIBRARY_PRINT(text, places, x)                                                             \
    snprintf(text, sizeof(text), "%.*Le", places, (long double)(x))
#endif

bool is_identical(quad a, quad b) {
    if (a != a) return b != b;
    return a == b && QUAD_MATH(copysign)(1, a) == QUAD_MATH(copysign)(1, b);
}

bool library_reads(const char *text, precision target, quad *value) {
    char *end = NULL;
    if (target == PRECISION_QUAD && BESSELK_HAS_QUAD)
        *value = (quad)LIBRARY_READ_QUAD(text, &end);
    else
        *value = strtod(text, &end);
    return end != text && *end == '\0';
}

static bool library_reads_as(const char *text, precision target, quad expected) {
    quad value = 0;
    return library_reads(text, target, &value) && is_identical(value, expected);
}

/* Leaves only the significant digits in the text, and returns how many there are. */
static int keep_significant_digits(char *text) {
    int count = 0;
    for (const char *c = text; *c != '\0' && *c != 'e'; c++)
        if (*c >= (count > 0 ? '0' : '1') && *c <= '9') text[count++] = *c;
    while (count > 0 && text[count - 1] == '0') count--;
    text[count] = '\0';
    return count;
}

static const char *digits_fault(quad x, precision source) {
    char ours[PRINTED_NUMBER_SIZE];
    char rival[PRINTED_NUMBER_SIZE];
    print_number(ours, x, 0, source);
    if (!library_reads_as(ours, source, x)) return "the C library reads the text back";
    int count = keep_significant_digits(ours);
    if (count > 1) {
        LIBRARY_PRINT(rival, count - 2, x);
        if (library_reads_as(rival, source, x)) return "no shorter text reads back";
    }
    if (count == 0) return NULL;
    LIBRARY_PRINT(rival, count - 1, x);
    if (!library_reads_as(rival, source, x)) return NULL; /* beside a power of two */
    keep_significant_digits(rival);
    return strcmp(ours, rival) == 0 ? NULL : "the digits are the nearest";
}

const char *printing_fault(quad re, quad im, precision source) {
    char text[PRINTED_NUMBER_SIZE];
    typed_number back;
    refusal why;
    size_t length = print_number(text, re, im, source);
    if (length != strlen(text)) return "the length is the text's";
    if (!read_number(text, length, source, &back, &why)) return "the text is accepted";
    if (!is_identical(back.re, re) || !is_identical(back.im, im)) return "the text reads back";
    return digits_fault(re, source);
}

static const char *refusal_fault(const refusal *why) {
    size_t length = strlen(why->cause);
    if (length == 0 || length + 1 == sizeof why->cause) return "the cause is whole";
    for (size_t i = 0; i < length; i++)
        if (why->cause[i] < ' ' || why->cause[i] > '~') return "the cause is printable";
    return NULL;
}

static const char *reading_fault(const char *text, size_t length, precision target) {
    typed_number number;
    refusal why;
    bool accepted = read_number(text, length, target, &number, &why);

    /* The C library also takes nan(payload), and stops at a NUL. */
    char *terminated = strndup(text, length);
    quad expected = 0;
    bool is_plain = terminated && strlen(terminated) == length && length <= MAX_NUMBER_LENGTH &&
                    !strchr(terminated, '(') && library_reads(terminated, target, &expected);
    free(terminated);

    if (!accepted) return is_plain ? "a plain number is accepted" : refusal_fault(&why);
    if (is_plain && !is_identical(number.re, expected)) return "the C library reads the same";
    return printing_fault(number.re, number.im, target);
}

static const char *options_fault(const char *text, size_t length, host caller) {
    call_options options = {0};
    for (size_t start = 0, end = 0; start <= length; start = ++end) {
        while (end < length && text[end] != ',') end++;
        refusal why;
        if (!add_option(&options, text + start, end - start, caller, &why))
            return refusal_fault(&why);
        if (!besselk_options_valid(options.form)) return "accepted options are valid";
    }
    return NULL;
}

const char *text_fault(const char *text, size_t length) {
    const char *fault = reading_fault(text, length, PRECISION_DOUBLE);
    if (!fault) fault = reading_fault(text, length, PRECISION_QUAD);
    if (!fault) fault = options_fault(text, length, HOST_LUA);
    return fault ? fault : options_fault(text, length, HOST_OCTAVE);
}
