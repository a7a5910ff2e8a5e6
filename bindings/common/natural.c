#include "natural.h"

#include <string.h>

enum { FIVES_PER_LIMB = 13, FIVE_TO_THE_13 = 1220703125 };

static uint64_t limb_or_zero(const natural *n, size_t i) { return i < n->count ? n->limb[i] : 0; }

long natural_bit_length(const natural *n) {
    if (n->count == 0) return 0;
    return (long)n->count * LIMB_BITS - __builtin_clz(n->limb[n->count - 1]);
}

int natural_compare(const natural *a, const natural *b) {
    if (a->count != b->count) return a->count < b->count ? -1 : 1;
    for (size_t i = a->count; i-- > 0;)
        if (a->limb[i] != b->limb[i]) return a->limb[i] < b->limb[i] ? -1 : 1;
    return 0;
}

void natural_multiply_add(natural *n, uint32_t factor, uint32_t addend) {
    uint64_t carry = addend;
    for (size_t i = 0; i < n->count; i++) {
        carry += (uint64_t)n->limb[i] * factor;
        n->limb[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    if (carry != 0) n->limb[n->count++] = (uint32_t)carry;
}

void natural_scale(natural *n, long twos, long fives) {
    for (; fives >= FIVES_PER_LIMB; fives -= FIVES_PER_LIMB)
        natural_multiply_add(n, FIVE_TO_THE_13, 0);
    for (; fives > 0; fives--) natural_multiply_add(n, 5, 0);
    if (twos <= 0 || n->count == 0) return;

    natural_multiply_add(n, (uint32_t)1 << twos % LIMB_BITS, 0);
    size_t whole_limbs = (size_t)twos / LIMB_BITS;
    memmove(n->limb + whole_limbs, n->limb, n->count * sizeof *n->limb);
    memset(n->limb, 0, whole_limbs * sizeof *n->limb);
    n->count += whole_limbs;
}

void natural_add(natural *sum, const natural *a, const natural *b) {
    uint64_t carry = 0;
    size_t i = 0;
    for (; i < a->count || i < b->count || carry != 0; i++) {
        carry += limb_or_zero(a, i) + limb_or_zero(b, i);
        sum->limb[i] = (uint32_t)carry;
        carry >>= LIMB_BITS;
    }
    sum->count = i;
}

void natural_subtract(natural *a, const natural *b) {
    uint64_t borrow = 0;
    for (size_t i = 0; i < a->count; i++) {
        uint64_t taken = limb_or_zero(b, i) + borrow;
        borrow = a->limb[i] < taken;
        a->limb[i] -= (uint32_t)taken;
    }
    while (a->count > 0 && a->limb[a->count - 1] == 0) a->count--;
}
