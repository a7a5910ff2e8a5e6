#include "properties.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"
#include "print_number.h"

bool is_identical(quad a, quad b) {
    return quad_is_nan(a) ? quad_is_nan(b) : memcmp(&a, &b, sizeof a) == 0;
}

/* A single is read to double, and then rounded. */
static quad as_read(quad x, precision target) {
    return target == PRECISION_SINGLE ? quad_from_double((float)quad_to_double(x)) : x;
}

/* The C library's reading of a whole plain real number. It must run in the C locale. */
static bool library_reads(const char *text, precision target, quad *value) {
    char *end = NULL;
    *value = quad_of(target == PRECISION_QUAD ? PEER_READ(text, &end) : strtod(text, &end));
    return end != text && *end == '\0';
}

static bool library_reads_as(const char *text, precision target, quad expected) {
    quad value;
    if (target == PRECISION_SINGLE && !is_identical(quad_of(strtof(text, NULL)), expected))
        return false;
    return library_reads(text, target, &value) && is_identical(as_read(value, target), expected);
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
    print_number(ours, x, (quad){0}, source);
    if (!library_reads_as(ours, source, x)) return "the C library reads the text back";
    int count = keep_significant_digits(ours);
    if (count > 1) {
        PEER_PRINT(rival, "e", count - 2, peer_of(x));
        if (library_reads_as(rival, source, x)) return "no shorter text reads back";
    }
    if (count == 0) return NULL;
    PEER_PRINT(rival, "e", count - 1, peer_of(x));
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
    if (!is_identical(as_read(back.re, source), re) || !is_identical(as_read(back.im, source), im))
        return "the text reads back";
    return source <= WIDEST_JUDGED ? digits_fault(re, source) : NULL;
}

const char *rounded_printing_fault(quad x, int digits) {
    char ours[PRINTED_NUMBER_SIZE];
    char theirs[PRINTED_NUMBER_SIZE];
    print_rounded(ours, x, (quad){0}, digits);
    PEER_PRINT(theirs, "g", digits, peer_of(quad_is_nan(x) ? quad_abs(x) : x));
    return strcmp(ours, theirs) == 0 ? NULL : "the C library prints the same digits";
}

static const char *refusal_fault(const refusal *why) {
    size_t length = strlen(why->cause);
    if (length == 0 || length + 1 == sizeof why->cause) return "the cause is whole";
    int awaited = 0; /* bytes of a character in UTF-8 */
    for (size_t i = 0; i <= length; i++) {
        unsigned char byte = (unsigned char)why->cause[i];
        if (i < length && (byte < ' ' || byte == 0x7F)) return "the cause is printable";
        if ((awaited > 0) != (byte >> 6 == 2)) return "the cause holds whole characters";
        awaited = awaited > 0 ? awaited - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
    }
    return NULL;
}

static const char *reading_fault(const char *text, size_t length, precision target) {
    typed_number number;
    refusal why;
    bool accepted = read_number(text, length, target, &number, &why);

    /* The C library also takes nan(payload), and stops at a NUL. */
    char *terminated = strndup(text, length);
    quad expected = {0};
    bool is_plain = terminated && strlen(terminated) == length && length <= MAX_NUMBER_LENGTH &&
                    !strchr(terminated, '(') && library_reads(terminated, target, &expected);
    free(terminated);

    if (!accepted) return is_plain ? "a plain number is accepted" : refusal_fault(&why);
    if (is_plain && target <= WIDEST_JUDGED && !is_identical(number.re, expected))
        return "the C library reads the same";
    return printing_fault(number.re, number.im, target);
}

static const char *options_fault(const char *text, size_t length, host caller) {
    call_options options = {.function = (besselk_function)(length % (BESSELK_H2 + 1))};
    for (size_t start = 0, end = 0; start <= length; start = ++end) {
        while (end < length && text[end] != ',') end++;
        refusal why;
        if (!add_option(&options, text + start, end - start, caller, &why))
            return refusal_fault(&why);
        if (!besselk_accepts(options.function, options.form)) return "accepted options are valid";
    }
    return NULL;
}

const char *text_fault(const char *text, size_t length) {
    const char *fault = reading_fault(text, length, PRECISION_DOUBLE);
    if (!fault) fault = reading_fault(text, length, PRECISION_QUAD);
    if (!fault) fault = options_fault(text, length, HOST_LUA);
    return fault ? fault : options_fault(text, length, HOST_OCTAVE);
}
