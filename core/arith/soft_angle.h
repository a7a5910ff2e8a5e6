/* Payne and Hanek's reduction of any angle in quad's range. */
#ifndef BK_SOFT_ANGLE_H
#define BK_SOFT_ANGLE_H

#include "constants.h"

INLINE uint64_t two_over_pi_limb(int i) {
    return 0 <= i && i < COUNT_OF(TWO_OVER_PI_BITS) ? TWO_OVER_PI_BITS[i] : 0;
}

/* The 64 bits of 2/pi that follow the first `skipped` after the point, which may be negative. */
INLINE uint64_t two_over_pi_after(int skipped) {
    int offset = skipped & 63, i = (skipped - offset) / 64;
    return two_over_pi_limb(i) << offset | two_over_pi_limb(i + 1) >> 1 >> (63 - offset);
}

/* angle / (pi/2), modulo 4. */
OUT_OF_LINE word in_quarter_turns(word angle) {
    if (angle.exponent <= 2) return word_mul(angle, word_of_coefficient(&TWO_OVER_PI));
    /* The angle is an integer times a power of 2, so the leading bits of 2/pi add whole turns. */
    enum { WINDOW = 2 * LIMBS + 1 };
    int skipped = angle.exponent - BK_SOFT_BITS - 2;
    uint64_t window[WINDOW], product[LIMBS + WINDOW] = {0};
    for (int j = 0; j < WINDOW; j++) window[j] = two_over_pi_after(skipped + 64 * j);
    for (int i = LIMBS - 1; i >= 0; i--)
        for (int j = WINDOW - 1; j >= 0; j--) {
            limb_pair sum =
                limb_mul_add(angle.digits.limb[i], window[j], product[i + j + 1], product[i]);
            product[i] = sum.high;
            product[i + j + 1] = sum.low;
        }
    mantissa turns;
    memcpy(turns.limb, &product[LIMBS], sizeof turns);
    return normalized_word(turns, 2, angle.negative);
}

#endif
