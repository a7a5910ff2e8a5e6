/* Double-doubles, head + tail, for the few quantities whose rounding would show in the result:
 * above all the exponent, where an error of one part in 2^53 is nu times that in K.
 * A word with guard bits is precise enough as it is, and leaves the tail at zero. */
#ifndef BK_DOUBLE_DOUBLE_H
#define BK_DOUBLE_DOUBLE_H

#include "number.h"

#define USES_DD (!BK_QUAD_WORD)

typedef struct {
    real head, tail;
} dd;

typedef struct {
    complex head, tail;
} dd_complex;

#if BK_COMPLEX
typedef dd_complex dd_number;
#else
typedef dd dd_number;
#endif

/* clang-format off */
#define ON_DD(a, name) _Generic((a), dd: real_##name, dd_complex: complex_##name)
#define to_dd(a)              ON(a, real_to_dd, complex_to_dd)(a)
#define two_sum(a, b)         ON(a, real_two_sum, complex_two_sum)(a, b)
#define two_product(a, b)     _Generic(TYPES2(a, b), FOR(real, real): two_product_rr, \
                                  FOR(real, complex): two_product_rc, \
                                  FOR(complex, complex): two_product_cc)(a, b)
#define rounded(a)            ON_DD(a, rounded)(a)
#define renormalized(a)       ON_DD(a, renormalized)(a)
#define add_to_tail(a, small) ON_DD(a, add_to_tail)(a, small)
#define dd_neg(a)             ON_DD(a, dd_neg)(a)
#define dd_add(a, b)          ON_DD(a, dd_add)(a, b)
#define dd_sub(a, b)          dd_add(a, dd_neg(b))
#define dd_mul(a, b)          ON_DD(a, dd_mul)(a, b)
#define dd_mul_add(a, b, c)   ON_DD(a, dd_mul_add)(a, b, c)
#define dd_times(x, a)        ON_DD(a, dd_times)(x, a)
#define dd_choose(m, a, b)    ON_DD(a, dd_choose)(m, a, b)
#define dd_without_dnu(a)     ON_DD(a, dd_without_dnu)(a)
#define add_product(c, a, b)  ON_DD(c, add_product)(c, a, b)
#define residual(c, a, b)     ON_DD(c, residual)(c, a, b)
/* clang-format on */

PRIMITIVE dd two_product_rr(real a, real b);
PRIMITIVE dd_complex two_product_rc(real a, complex b);
PRIMITIVE dd_complex two_product_cc(complex a, complex b);
PRIMITIVE dd real_add_product(dd c, real a, real b);
PRIMITIVE dd_complex complex_add_product(dd_complex c, complex a, complex b);

#define NARROW real
#define DD dd
#include "double_double_operations.h"

#define NARROW complex
#define DD dd_complex
#include "double_double_operations.h"

PRIMITIVE dd dd_re(dd_number a) { return (dd){re(a.head), re(a.tail)}; }
PRIMITIVE dd dd_im(dd_number a) { return (dd){im(a.head), im(a.tail)}; }

PRIMITIVE dd_complex dd_complex_of(dd real_part, dd imaginary_part) {
    return (dd_complex){{real_part.head, imaginary_part.head},
                        {real_part.tail, imaginary_part.tail}};
}

PRIMITIVE dd_number dd_number_of(dd real_part, dd imaginary_part) {
    return (dd_number){number_of(real_part.head, imaginary_part.head),
                       number_of(real_part.tail, imaginary_part.tail)};
}

/* Adds to the real part alone. */
PRIMITIVE dd_number dd_add_real(dd_number a, dd b) {
    return dd_number_of(real_dd_add(dd_re(a), b), dd_im(a));
}

PRIMITIVE dd word_two_product(word a, word b) {
    word product = word_mul(a, b);
    return (dd){real_of_word(product), real_of_word(word_product_error(a, b, product))};
}

PRIMITIVE dd two_product_rr(real a, real b) {
    if (!USES_DD) return real_to_dd(mul(a, b));
    dd value = word_two_product(a.value, b.value);
    if (!BK_DUAL) return value;
    dd dnu =
        real_dd_add(word_two_product(a.value, DNU_OF(b)), word_two_product(DNU_OF(a), b.value));
    return (dd){with_dnu(value.head, dnu.head), with_dnu(value.tail, dnu.tail)};
}

PRIMITIVE dd_complex two_product_rc(real a, complex b) {
    return dd_complex_of(two_product_rr(a, b.re), two_product_rr(a, b.im));
}

/* a b - near, for a number near the product. */
PRIMITIVE real product_less(real a, real b, real near) {
    if (USES_DD && !BK_DUAL) return real_of_word(word_product_error(a.value, b.value, near.value));
    dd product = two_product_rr(a, b);
    return real_rounded((dd){sub(product.head, near), product.tail});
}

/* c + a b. This is two-sum, with the exact product in the place of the rounded one. */
PRIMITIVE dd real_add_product(dd c, real a, real b) {
    if (!USES_DD) return real_to_dd(mul_add(a, b, c.head));
    real sum = add(c.head, mul(a, b)), share = sub(sum, c.head);
    return (dd){sum, add(c.tail, add(product_less(a, b, share), sub(c.head, sub(sum, share))))};
}

PRIMITIVE dd_complex complex_add_product(dd_complex c, complex a, complex b) {
    dd real_part = real_add_product((dd){c.head.re, c.tail.re}, neg(a.im), b.im);
    dd imaginary_part = real_add_product((dd){c.head.im, c.tail.im}, a.im, b.re);
    return dd_complex_of(real_add_product(real_part, a.re, b.re),
                         real_add_product(imaginary_part, a.re, b.im));
}

PRIMITIVE dd_complex two_product_cc(complex a, complex b) {
    if (!USES_DD) return complex_to_dd(mul(a, b));
    return dd_complex_of(real_add_product(two_product_rr(neg(a.im), b.im), a.re, b.re),
                         real_add_product(two_product_rr(a.im, b.re), a.re, b.im));
}

/* c - a b, where the two nearly cancel: what Newton's method needs to find a tail. */
PRIMITIVE real real_residual(dd c, real a, real b) {
    return sub(c.tail, product_less(a, b, c.head));
}

PRIMITIVE complex complex_residual(dd_complex c, complex a, complex b) {
    dd real_part = real_add_product((dd){c.head.re, c.tail.re}, a.im, b.im);
    dd imaginary_part = real_add_product((dd){c.head.im, c.tail.im}, neg(a.im), b.re);
    return (complex){real_residual(real_part, a.re, b.re),
                     real_residual(imaginary_part, a.re, b.im)};
}

/* a/b, by one step of Newton's method from a first quotient. */
INLINE dd_number refined_quotient(dd_number a, dd_number b, number first) {
    if (!USES_DD) return to_dd(first);
    number left_over = sub(residual(a, first, b.head), mul(first, b.tail));
    return (dd_number){first, divide(left_over, b.head)};
}

#endif
