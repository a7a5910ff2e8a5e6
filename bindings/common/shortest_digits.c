/* Steele and White's free-format method: write the value's digits one by one, and stop as soon as
 * they, or they with the last one raised, lie in the interval that rounds to the value. */
#include "shortest_digits.h"

#include <stdbool.h>

#include "natural.h"

enum { LIMBS = 16600 / LIMB_BITS }; /* quad's range of exponents, and room for one more digit */
enum { SIGNIFICAND_LIMBS = 4 };

/* What is left to write is rest / unit. The interval runs from (rest - below) / unit to
 * (rest + above) / unit. */
typedef struct {
    natural rest, unit, below, above, scratch;
    bool includes_ends; /* ties go to an even significand */
} interval;

static void set_integer(natural *n, quad integer) {
    for (int place = SIGNIFICAND_LIMBS - 1; place >= 0; place--) {
        uint32_t limb = (uint32_t)QUAD_MATH(ldexp)(integer, -place * LIMB_BITS);
        integer -= QUAD_MATH(ldexp)(limb, place * LIMB_BITS);
        natural_scale(n, LIMB_BITS, 0);
        natural_multiply_add(n, 1, limb);
    }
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

/* Sets the interval round value / 10^exponent, wholly below 1, and returns that exponent. */
static int enclose(interval *around, quad value, binary_format format) {
    int binade = 0;
    bool is_power_of_two = QUAD_MATH(frexp)(value, &binade) == 0.5;
    int last_bit = binade - format.bits;
    bool is_lopsided = is_power_of_two && last_bit > format.lowest_bit;
    if (last_bit < format.lowest_bit) last_bit = format.lowest_bit;

    /* Everything is counted in quarters of the last bit, so that the half gaps are whole. */
    set_integer(&around->rest, QUAD_MATH(ldexp)(value, -last_bit));
    around->includes_ends = around->rest.limb[0] % 2 == 0;
    natural_scale(&around->rest, 2, 0);
    natural_multiply_add(&around->above, 1, 2);
    natural_multiply_add(&around->below, 1, is_lopsided ? 1 : 2);
    natural_multiply_add(&around->unit, 1, 1);

    int exponent = (int)ceil((binade - 1) / (1 + LOG2_OF_FIVE)); /* right, or one too small */
    scale(around, last_bit - 2 - exponent, -exponent);
    if (!may_round_up(around)) return exponent;
    scale(around, -1, -1);
    return exponent + 1;
}

decimal shortest_digits(quad value, binary_format format) {
    uint32_t limbs[5][LIMBS];
    interval around = {.rest = {limbs[0], 0},
                       .unit = {limbs[1], 0},
                       .below = {limbs[2], 0},
                       .above = {limbs[3], 0},
                       .scratch = {limbs[4], 0}};
    decimal result = {.exponent = enclose(&around, value, format)};

    for (bool done = false; !done && result.count < MAX_SHORTEST_DIGITS;) {
        scale(&around, 1, 1);
        int digit = 0;
        for (; natural_compare(&around.rest, &around.unit) >= 0; digit++)
            natural_subtract(&around.rest, &around.unit);
        bool down = may_round_down(&around);
        bool up = may_round_up(&around);
        if (up && (!down || is_nearer_up(&around, digit))) digit++;
        result.digits[result.count++] = (char)('0' + digit);
        done = down || up;
    }
    return result;
}
