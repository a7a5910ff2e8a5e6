#include "round_fraction.h"

#include <math.h>

#include "natural.h"

/* Only a quotient within quad's range is scaled. Neither side can then need more bits than the
 * digits, one exponent of 2 and that range together. */
enum { QUAD_RANGE_BITS = 16500 };
enum {
    LIMBS = (4 * MAX_FRACTION_DIGITS + MAX_FRACTION_EXPONENT + QUAD_RANGE_BITS) / LIMB_BITS + 4
};

/* integer * 2^twos * 5^fives */
typedef struct {
    natural integer;
    long twos, fives;
} exact_number;

static void evaluate(exact_number *value, numeral written) {
    long places = 0;
    bool past_point = false;
    for (size_t i = 0; i < written.length; i++) {
        if (written.digits[i] == '.') {
            past_point = true;
            continue;
        }
        natural_multiply_add(&value->integer, (uint32_t)written.base,
                             (uint32_t)digit_value(written.digits[i]));
        places += past_point;
    }
    value->fives = written.base == 10 ? written.exponent - places : 0;
    value->twos = written.base == 10 ? value->fives : written.exponent - 4 * places;
}

/* Scales one side so that 1/2 <= top / bottom < 1, and returns the power of two taken out. */
static long normalise(natural *top, natural *bottom) {
    long exponent = natural_bit_length(top) - natural_bit_length(bottom);
    natural_scale(top, -exponent, 0);
    natural_scale(bottom, exponent, 0);
    if (natural_compare(top, bottom) < 0) return exponent;
    natural_multiply_add(bottom, 2, 0);
    return exponent + 1;
}

/* One step of long division in base 2. */
static bool next_bit(natural *remainder, const natural *divisor) {
    natural_multiply_add(remainder, 2, 0);
    if (natural_compare(remainder, divisor) < 0) return false;
    natural_subtract(remainder, divisor);
    return true;
}

/* The first bits of top / bottom, for top < bottom, and a last bit if they are not all. */
static unpacked long_division(natural *top, const natural *bottom, int bits) {
    unpacked quotient = {0};
    for (int i = 0; i < bits; i++)
        *(i < 64 ? &quotient.high : &quotient.low) |= (uint64_t)next_bit(top, bottom)
                                                      << (63 - i % 64);
    quotient.low |= top->count > 0;
    return quotient;
}

quad round_fraction(numeral numerator, numeral denominator, binary_format format) {
    uint32_t limbs[2][LIMBS];
    exact_number top = {.integer = {limbs[0], 0}};
    exact_number bottom = {.integer = {limbs[1], 0}};
    evaluate(&top, numerator);
    evaluate(&bottom, denominator);
    if (bottom.integer.count == 0) return quad_from_double(NAN);
    if (top.integer.count == 0) return (quad){0};

    long twos = top.twos - bottom.twos;
    long fives = top.fives - bottom.fives;
    long extra_bits = natural_bit_length(&top.integer) - natural_bit_length(&bottom.integer);
    double log2_within_one = (double)(extra_bits + twos) + (double)fives * LOG2_OF_FIVE;
    if (log2_within_one > format.overflow + 2) return quad_from_double(INFINITY);
    if (log2_within_one < format.lowest_bit - 3) return (quad){0};

    natural_scale(&top.integer, 0, fives);
    natural_scale(&bottom.integer, 0, -fives);
    long exponent = twos + normalise(&top.integer, &bottom.integer);
    unpacked quotient = long_division(&top.integer, &bottom.integer, format.bits + 1);
    quotient.exponent = (int)exponent;
    return round_to_format(quotient, format);
}
