/* Two-word numbers, head + tail, for the few quantities whose rounding would show in the result:
 * above all the exponent, where an error of one part in 2^53 is nu times that in K.
 * A software word is wide enough as it is, and leaves the tail at zero. */
#ifndef BK_WIDE_H
#define BK_WIDE_H

#include "number.h"

#define TWO_WORDS (!BK_QUAD_WORD)

typedef struct {
    real head, tail;
} wide;

typedef struct {
    complex head, tail;
} wide_complex;

#if BK_COMPLEX
typedef wide_complex wide_number;
#else
typedef wide wide_number;
#endif

/* clang-format off */
#define ON_WIDE(a, name) _Generic((a), wide: real_##name, wide_complex: complex_##name)
#define widen(a)             ON(a, real_widen, complex_widen)(a)
#define exact_add(a, b)      ON(a, real_exact_add, complex_exact_add)(a, b)
#define exact_mul(a, b)      _Generic(TYPES2(a, b), FOR(real, real): exact_mul_rr, \
                                 FOR(real, complex): exact_mul_rc, \
                                 FOR(complex, complex): exact_mul_cc)(a, b)
#define rounded(a)           ON_WIDE(a, rounded)(a)
#define normalised(a)        ON_WIDE(a, normalised)(a)
#define nudged(a, small)     ON_WIDE(a, nudged)(a, small)
#define wide_neg(a)          ON_WIDE(a, wide_neg)(a)
#define wide_add(a, b)       ON_WIDE(a, wide_add)(a, b)
#define wide_sub(a, b)       wide_add(a, wide_neg(b))
#define wide_mul(a, b)       ON_WIDE(a, wide_mul)(a, b)
#define wide_times(x, a)     ON_WIDE(a, wide_times)(x, a)
#define wide_choose(m, a, b) ON_WIDE(a, wide_choose)(m, a, b)
#define wide_steady(a)       ON_WIDE(a, wide_steady)(a)
#define residual(c, a, b)    ON_WIDE(c, residual)(c, a, b)
/* clang-format on */

PRIMITIVE wide exact_mul_rr(real a, real b);
PRIMITIVE wide_complex exact_mul_rc(real a, complex b);
PRIMITIVE wide_complex exact_mul_cc(complex a, complex b);

#define NARROW real
#define WIDE wide
#include "wide_operations.h"

#define NARROW complex
#define WIDE wide_complex
#include "wide_operations.h"

PRIMITIVE wide wide_re(wide_number a) { return (wide){re(a.head), re(a.tail)}; }
PRIMITIVE wide wide_im(wide_number a) { return (wide){im(a.head), im(a.tail)}; }

PRIMITIVE wide_complex wide_complex_of(wide real_part, wide imaginary_part) {
    return (wide_complex){{real_part.head, imaginary_part.head},
                          {real_part.tail, imaginary_part.tail}};
}

PRIMITIVE wide_number wide_number_of(wide real_part, wide imaginary_part) {
    return (wide_number){number_of(real_part.head, imaginary_part.head),
                         number_of(real_part.tail, imaginary_part.tail)};
}

/* Adds to the real part alone. */
PRIMITIVE wide_number wide_add_real(wide_number a, wide b) {
    return wide_number_of(real_wide_add(wide_re(a), b), wide_im(a));
}

PRIMITIVE wide exact_product(word a, word b) {
    word product = word_mul(a, b);
    return (wide){real_of_word(product), real_of_word(word_product_error(a, b, product))};
}

PRIMITIVE wide exact_mul_rr(real a, real b) {
    if (!TWO_WORDS) return real_widen(mul(a, b));
    wide value = exact_product(a.value, b.value);
    if (!BK_DUAL) return value;
    wide slope = real_wide_add(exact_product(a.value, SLOPE(b)), exact_product(SLOPE(a), b.value));
    return (wide){with_slope(value.head, slope.head), with_slope(value.tail, slope.tail)};
}

PRIMITIVE wide_complex exact_mul_rc(real a, complex b) {
    return wide_complex_of(exact_mul_rr(a, b.re), exact_mul_rr(a, b.im));
}

PRIMITIVE wide_complex exact_mul_cc(complex a, complex b) {
    if (!TWO_WORDS) return complex_widen(mul(a, b));
    return complex_wide_add(exact_mul_rc(a.re, b), exact_mul_rc(a.im, times_i(b)));
}

#endif
