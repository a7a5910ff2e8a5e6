#include "random.h"

#include "binary_format.h"

/* Knuth's linear congruential generator; its high bits are the good ones. */
uint32_t next_random(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(state >> 32);
}

int random_between(int lowest, int highest) {
    return lowest + (int)(next_random() % (uint32_t)(highest - lowest + 1));
}

peer random_below(int exponent) {
    peer fraction = 0;
    for (int word = 0; word < 4; word++) fraction = (fraction + next_random()) * 0x1p-32;
    return PEER_MATH(ldexp)(next_random() % 2 ? fraction : -fraction, exponent);
}

peer random_number(precision target) {
    binary_format format = format_of(target);
    peer x = random_below(next_random() % 2 ? random_between(format.lowest_bit, format.overflow)
                                            : random_between(-20, 125));
    if (target == PRECISION_SINGLE) return (float)x;
    return target == PRECISION_QUAD ? x : (double)x;
}
