/* Seeded inputs, judged by the C library and by IEEE division. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "binary_format.h"
#include "suite.h"

enum { TRIALS = 2000 };

/* Knuth's linear congruential generator; its high bits are the good ones. */
static uint32_t next_random(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(state >> 32);
}

static int random_between(int lowest, int highest) {
    return lowest + (int)(next_random() % (uint32_t)(highest - lowest + 1));
}

static quad rounded(quad x, precision target) { return target == PRECISION_QUAD ? x : (double)x; }

static quad random_number(precision target) {
    binary_format format = format_of(target);
    quad fraction = 0;
    for (int word = 0; word < 4; word++) fraction = (fraction + next_random()) * 0x1p-32;
    int exponent = next_random() % 2 ? random_between(format.lowest_bit, format.overflow)
                                     : random_between(-20, 130);
    return rounded(QUAD_MATH(ldexp)(next_random() % 2 ? fraction : -fraction, exponent), target);
}

static const char *random_printing_fault(precision target) {
    quad re = random_number(target);
    return printing_fault(re, random_number(target), target);
}

static const char *power_of_two_fault(precision target) {
    binary_format format = format_of(target);
    int exponent = random_between(format.lowest_bit, format.overflow - 1);
    return printing_fault(QUAD_MATH(ldexp)(1, exponent), 0, target);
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
    quad expected = target == PRECISION_QUAD ? (quad)top / bottom : (double)top / bottom;
    typed_number number;
    refusal why;
    bool agrees = read_number(text, strlen(text), target, &number, &why) && number.re == expected;
    return agrees ? NULL : "a fraction is the rounded quotient";
}

static const char *random_text_fault(precision target) {
    (void)target;
    static const char alphabet[] = "0123456789+-.,/*() eDqxpijmnfa\xC2\xA0";
    char text[8];
    int length = random_between(0, sizeof text);
    for (int i = 0; i < length; i++) text[i] = alphabet[next_random() % sizeof alphabet];
    return text_fault(text, (size_t)length);
}

void test_random_inputs(void) {
    static const char *(*const trials[])(precision) = {random_printing_fault, power_of_two_fault,
                                                       random_decimal_fault, random_fraction_fault,
                                                       random_text_fault};
    for (size_t kind = 0; kind < COUNT_OF(trials); kind++) {
        for (precision target = PRECISION_DOUBLE; target <= PRECISION_QUAD; target++) {
            const char *fault = NULL;
            int trial = 0;
            for (; trial < TRIALS && !fault; trial++) fault = trials[kind](target);
            expect(!fault, "trial %d of kind %zu at precision %d: %s", trial, kind, target,
                   fault ? fault : "");
        }
    }
}
