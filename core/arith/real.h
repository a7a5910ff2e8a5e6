/* A real number: a word, and in a dual kernel its derivative in the order, `dnu`.
 * The rules of differentiation below are all that the methods need to yield d/dnu. */
#ifndef BK_REAL_H
#define BK_REAL_H

#include "variant.h"

#if BK_SOFT_BITS
#include "soft_word.h"
#elif BK_TRIPLE
#include "triple_word.h"
#else
#include "hardware_word.h"
#endif

#if BK_DUAL
typedef struct {
    word value, dnu;
} real;
#define REAL(value, dnu) ((real){value, dnu})
#define DNU_OF(a) ((a).dnu)
#else
typedef struct {
    word value;
} real;
#define REAL(value, dnu) ((real){value})
#define DNU_OF(a) ((void)(a), word_of(0))
#endif

PRIMITIVE real real_of_word(word a) { return REAL(a, word_of(0)); }
HOT PRIMITIVE real constant(double a) { return real_of_word(word_of(a)); }
HOT PRIMITIVE real tabulated(const coefficient *a) { return real_of_word(word_of_coefficient(a)); }

PRIMITIVE real real_without_dnu(real a) { return real_of_word(a.value); }
PRIMITIVE real real_dnu_of(real a) { return real_of_word(DNU_OF(a)); }
PRIMITIVE real real_with_dnu(real a, real dnu) { return (void)dnu, REAL(a.value, dnu.value); }

PRIMITIVE real real_neg(real a) { return REAL(word_neg(a.value), word_neg(a.dnu)); }

PRIMITIVE real real_add(real a, real b) {
    return REAL(word_add(a.value, b.value), word_add(a.dnu, b.dnu));
}

PRIMITIVE real real_sub(real a, real b) {
    return REAL(word_sub(a.value, b.value), word_sub(a.dnu, b.dnu));
}

PRIMITIVE real real_mul(real a, real b) {
    return REAL(word_mul(a.value, b.value), word_mul_add(a.dnu, b.value, word_mul(a.value, b.dnu)));
}

PRIMITIVE real real_mul_add(real a, real b, real c) {
    return REAL(word_mul_add(a.value, b.value, c.value),
                word_mul_add(a.dnu, b.value, word_mul_add(a.value, b.dnu, c.dnu)));
}

/* factor b + c, for a factor that does not depend on the order. */
PRIMITIVE real add_multiple(const coefficient *factor, real b, real c) {
    word a = word_of_coefficient(factor);
    return REAL(word_mul_add(a, b.value, c.value), word_mul_add(a, b.dnu, c.dnu));
}

PRIMITIVE real real_divide(real a, real b) {
    word quotient = word_divide(a.value, b.value);
    return REAL(quotient, word_divide(word_mul_add(word_neg(quotient), b.dnu, a.dnu), b.value));
}

PRIMITIVE real real_reciprocal(real a) {
    word inverse = word_reciprocal(a.value);
    return REAL(inverse, word_mul(word_mul(word_neg(a.dnu), inverse), inverse));
}

PRIMITIVE real real_square_root(real a) {
    word root = word_sqrt(a.value);
    return REAL(root, word_divide(a.dnu, word_add(root, root)));
}

/* a 2^power, with gradual underflow. */
PRIMITIVE real real_scale(real a, real power) {
    return REAL(word_scale(a.value, power.value), word_scale(a.dnu, power.value));
}

/* -a where the sign bit of b is set, and a elsewhere. */
PRIMITIVE real flip_by(real a, real b) {
    return REAL(word_flip(a.value, b.value), word_flip(a.dnu, b.value));
}

PRIMITIVE real absolute(real a) { return REAL(word_abs(a.value), word_flip(a.dnu, a.value)); }

PRIMITIVE real real_choose(mask m, real a, real b) {
    return REAL(word_choose(m, a.value, b.value), word_choose(m, a.dnu, b.dnu));
}

/* These serve decisions, counts and final results, and have no derivative. */
PRIMITIVE real nearest_integer(real a) { return real_of_word(word_nearest(a.value)); }
PRIMITIVE real unsigned_zero(real a) { return real_of_word(word_unsigned_zero(a.value)); }
PRIMITIVE real binary_exponent(real a) { return real_of_word(word_exponent(a.value)); }
PRIMITIVE real real_smaller(real a, real b) { return real_of_word(word_min(a.value, b.value)); }
PRIMITIVE real real_larger(real a, real b) { return real_of_word(word_max(a.value, b.value)); }
PRIMITIVE mask real_less(real a, real b) { return word_less(a.value, b.value); }
PRIMITIVE mask real_equal(real a, real b) { return word_equal(a.value, b.value); }
PRIMITIVE double to_double(real a) { return word_to_double(a.value); }

PRIMITIVE mask nowhere(void) { return word_less(word_of(0), word_of(0)); }
PRIMITIVE mask everywhere_if(bool condition) { return condition ? opposite(nowhere()) : nowhere(); }
PRIMITIVE mask except(mask a, mask b) { return both(a, opposite(b)); }
PRIMITIVE mask differ(mask a, mask b) { return except(either(a, b), both(a, b)); }

/* For an operation that adds 0, or multiplies by 1, outside these lanes. That moves the last bits
 * of a triple-double, which must not depend on its neighbours; so that word must always do it. */
PRIMITIVE bool is_needed(mask lanes) { return BK_TRIPLE || any(lanes); }
PRIMITIVE bool all(mask a) { return !any(opposite(a)); }

#endif
