/* Steele and White's free-format method: write the value's digits one by one, and stop as soon as
 * they, or they with the last one raised, lie in the interval that rounds to the value.
 * For a given count of digits, the interval is the value alone. */
#include "decimal_digits.h"

#include <math.h>

#include "natural.h"

enum { LIMBS = 16600 / LIMB_BITS }; /* quad's range of exponents, and room for one more digit */

/* Gaps are counted in 2^-FINE_BITS of the last bit. For a single, that is half a double's. */
enum { FINE_BITS = DBL_MANT_DIG - FLT_MANT_DIG + 1, HALF_GAP = 1 << (FINE_BITS - 1) };

/* What is left to write is rest / unit. The interval runs from (rest - below) / unit to
 * (rest + above) / unit. */
typedef struct {
    natural rest, unit, below, above, scratch;
    bool includes_ends; /* ties go to an even significand */
} interval;

typedef uint32_t interval_limbs[5][LIMBS];

/* Bit i of the significand, counted from its first. */
static bool bit_of(unpacked value, int i) {
    return (i < 64 ? value.high : value.low) >> (63 - i % 64) & 1;
}

/* The value alone, in 2^-FINE_BITS of the last of its first `bits` bits. */
static interval point_at(unpacked value, int bits, interval_limbs limbs) {
    interval point = {{limbs[0], 0}, {limbs[1], 0}, {limbs[2], 0},
                      {limbs[3], 0}, {limbs[4], 0}, true};
    for (int i = 0; i < bits; i++) natural_multiply_add(&point.rest, 2, bit_of(value, i));
    natural_scale(&point.rest, FINE_BITS, 0);
    natural_multiply_add(&point.unit, 1, 1);
    return point;
}

static void scale(interval *around, long twos, long fives) {
    natural_scale(&around->rest, twos, fives);
    natural_scale(&around->below, twos, fives);
    natural_scale(&around->above, twos, fives);
    natural_scale(&around->unit, -twos, -fives);
}

static bool may_round_down(const interval *around) {
    return natural_compare(&around->rest, &around->below) < (int)around->includes_ends;
}

static bool may_round_up(interval *around) {
    natural_add(&around->scratch, &around->rest, &around->above);
    return natural_compare(&around->unit, &around->scratch) < (int)around->includes_ends;
}

static bool is_nearer_up(interval *around, int digit) {
    natural_add(&around->scratch, &around->rest, &around->rest);
    return natural_compare(&around->unit, &around->scratch) < digit % 2;
}

/* Divides the interval by the power of 10 that puts it just below 1, and returns the exponent. */
static int place_point(interval *around, int binade, int bits) {
    int exponent = (int)ceil((binade - 1) / (1 + LOG2_OF_FIVE)); /* right, or one too small */
    scale(around, binade - bits - FINE_BITS - exponent, -exponent);
    if (!may_round_up(around)) return exponent;
    scale(around, -1, -1);
    return exponent + 1;
}

static int next_digit(interval *around) {
    scale(around, 1, 1);
    int digit = 0;
    for (; natural_compare(&around->rest, &around->unit) >= 0; digit++)
        natural_subtract(&around->rest, &around->unit);
    return digit;
}

decimal shortest_digits(unpacked value, binary_format format) {
    int bits = value.exponent - format.lowest_bit;
    bool is_lopsided = value.high << 1 == 0 && value.low == 0 && bits > format.bits;
    if (bits > format.bits) bits = format.bits;

    interval_limbs limbs;
    interval around = point_at(value, bits, limbs);
    around.includes_ends = !bit_of(value, bits - 1);
    /* A single is read through a double, which must not fall on an end that is left out. */
    uint32_t margin = format.bits == FLT_MANT_DIG && !around.includes_ends;
    natural_multiply_add(&around.above, 1, HALF_GAP - margin);
    natural_multiply_add(&around.below, 1, (is_lopsided ? HALF_GAP / 2 : HALF_GAP) - margin);

    decimal result = {.exponent = place_point(&around, value.exponent, bits)};
    for (bool done = false; !done && result.count < MAX_DECIMAL_DIGITS;) {
        int digit = next_digit(&around);
        bool down = may_round_down(&around);
        bool up = may_round_up(&around);
        if (up && (!down || is_nearer_up(&around, digit))) digit++;
        result.digits[result.count++] = (char)('0' + digit);
        done = down || up;
    }
    return result;
}

decimal rounded_digits(unpacked value, int count) {
    int bits = QUAD_FORMAT.bits;
    interval_limbs limbs;
    interval exact = point_at(value, bits, limbs);
    decimal result = {.exponent = place_point(&exact, value.exponent, bits)};
    int digit = 0;
    while (result.count < count) {
        digit = next_digit(&exact);
        result.digits[result.count++] = (char)('0' + digit);
    }

    bool up = is_nearer_up(&exact, digit);
    while (result.count > 0 && result.digits[result.count - 1] == (up ? '9' : '0'))
        result.digits[--result.count] = '\0';
    if (result.count == 0) return (decimal){"1", 1, result.exponent + 1};
    if (up) result.digits[result.count - 1]++;
    return result;
}
