/* What number.h calls on the triple word, in place of the plain operations. */
#ifndef BK_TRIPLE_NUMBER_H
#define BK_TRIPLE_NUMBER_H

#include "complex.h"

PRIMITIVE real estimated(native a) { return real_of_word(word_of_native(a)); }
PRIMITIVE real rough_add(real a, real b) { return estimated(a.value.high + b.value.high); }
PRIMITIVE real rough_sub(real a, real b) { return estimated(a.value.high - b.value.high); }
PRIMITIVE real rough_mul(real a, real b) { return estimated(a.value.high * b.value.high); }
PRIMITIVE real rough_divide(real a, real b) { return estimated(a.value.high / b.value.high); }

PRIMITIVE real rough_mul_add(real a, real b, real c) {
    return estimated(native_fused(a.value.high, b.value.high, c.value.high));
}

PRIMITIVE mask rough_less(real a, real b) {
    return (mask){native_less(a.value.high, b.value.high)};
}
PRIMITIVE real rough_smaller(real a, real b) {
    return estimated(native_min(b.value.high, a.value.high));
}
PRIMITIVE real rough_larger(real a, real b) {
    return estimated(native_max(b.value.high, a.value.high));
}

/* The first factor is a literal. */
PRIMITIVE real literal_times_real(real a, real b) {
    return real_of_word(word_times(to_double(a), b.value));
}

PRIMITIVE complex literal_times_complex(real a, complex b) {
    return (complex){literal_times_real(a, b.re), literal_times_real(a, b.im)};
}

/* Each part of a complex product is renormalized only once. */
PRIMITIVE word difference_of_products(word a, word b, word c, word d) {
    word sum = loose_mul_add(a, b, word_neg(loose_product(c, d)));
    return renormalized_parts(PARTS_OF(sum));
}

/* Registers hold eight parts, so the lower parts of the second factor come in `rest`, and five of
 * the result go back in it. */
OUT_OF_LINE native complex_product_of_parts(native rest[5], PARTS(x), PARTS(y), native re_high,
                                            native im_high) {
    word x = WORD_OF(x), y = WORD_OF(y);
    word u = {re_high, rest[0], rest[1]}, v = {im_high, rest[2], rest[3]};
    word re = difference_of_products(x, u, y, v), im = difference_of_products(x, v, word_neg(y), u);
    rest[4] = returned(rest + 2, im);
    return returned(rest, re);
}

PRIMITIVE complex complex_product(complex a, complex b) {
    word u = b.re.value, v = b.im.value;
    native rest[5];
    rest[0] = u.middle, rest[1] = u.low, rest[2] = v.middle, rest[3] = v.low;
    native high =
        complex_product_of_parts(rest, PARTS_OF(a.re.value), PARTS_OF(a.im.value), u.high, v.high);
    return (complex){{{high, rest[0], rest[1]}}, {{rest[4], rest[2], rest[3]}}};
}

#endif
