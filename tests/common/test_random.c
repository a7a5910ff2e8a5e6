/* Seeded inputs, judged by the C library and by IEEE division. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "binary_format.h"
#include "print_number.h"
#include "random.h"
#include "suite.h"

enum { TRIALS = 2000 };

static const char *random_printing_fault(precision target) {
    quad re = quad_of(random_number(target));
    return printing_fault(re, quad_of(random_number(target)), target);
}

static const char *random_rounded_printing_fault(precision target) {
    quad x = quad_of(random_number(target));
    return rounded_printing_fault(x, random_between(1, MAX_PRINTED_DIGITS));
}

static const char *power_of_two_fault(precision target) {
    binary_format format = format_of(target);
    int exponent = random_between(format.lowest_bit, format.overflow - 1);
    return printing_fault(quad_of(PEER_MATH(ldexp)(1, exponent)), (quad){0}, target);
}

static const char *random_decimal_fault(precision target) {
    char text[80];
    int length = random_between(1, 60);
    int reach = target == PRECISION_QUAD ? 5050 : 400;
    for (int i = 0; i < length; i++) text[i] = (char)random_between('0', '9');
    text[random_between(0, length - 1)] = '.';
    snprintf(text + length, sizeof text - (size_t)length, "e%d", random_between(-reach, reach));
    return text_fault(text, strlen(text));
}

static const char *random_fraction_fault(precision target) {
    char text[32];
    uint32_t top = next_random();
    uint32_t bottom = next_random() | 1;
    snprintf(text, sizeof text, "%" PRIu32 "/%" PRIu32, top, bottom);
    peer expected = target == PRECISION_QUAD ? (peer)top / bottom : (double)top / bottom;
    typed_number number;
    refusal why;
    bool agrees =
        read_number(text, strlen(text), target, &number, &why) && peer_of(number.re) == expected;
    return agrees ? NULL : "a fraction is the rounded quotient";
}

static const char *random_text_fault(precision target) {
    (void)target;
    static const char alphabet[] = "0123456789+-.,/*()^` eDqxpijmnfa\xC2\xA0";
    char text[8];
    int length = random_between(0, sizeof text);
    for (int i = 0; i < length; i++) text[i] = alphabet[next_random() % sizeof alphabet];
    return text_fault(text, (size_t)length);
}

void test_random_inputs(void) {
    static const char *(*const trials[])(precision) = {
        random_printing_fault, random_rounded_printing_fault, power_of_two_fault,
        random_decimal_fault,  random_fraction_fault,         random_text_fault};
    for (size_t kind = 0; kind < COUNT_OF(trials); kind++) {
        for (precision target = PRECISION_SINGLE; target <= WIDEST_JUDGED; target++) {
            const char *fault = NULL;
            int trial = 0;
            for (; trial < TRIALS && !fault; trial++) fault = trials[kind](target);
            expect(!fault, "trial %d of kind %zu at precision %d: %s", trial, kind, target,
                   fault ? fault : "");
        }
    }
}
