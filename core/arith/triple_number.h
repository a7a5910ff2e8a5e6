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

/* The first factor is a literal. */
PRIMITIVE real literal_times_real(real a, real b) {
    return real_of_word(word_times(to_double(a), b.value));
}

PRIMITIVE complex literal_times_complex(real a, complex b) {
    return (complex){literal_times_real(a, b.re), literal_times_real(a, b.im)};
}

/* Each part of a complex product is renormalized only once. */
PRIMITIVE real difference_of_products(word a, word b, word c, word d) {
    word sum = loose_mul_add(a, b, word_neg(loose_product(c, d)));
    return real_of_word(renormalized_parts(PARTS_OF(sum)));
}

OUT_OF_LINE void complex_product_of_parts(complex *b, PARTS(x), PARTS(y)) {
    word x = WORD_OF(x), y = WORD_OF(y);
    *b = (complex){difference_of_products(x, b->re.value, y, b->im.value),
                   difference_of_products(x, b->im.value, word_neg(y), b->re.value)};
}

PRIMITIVE complex complex_product(complex a, complex b) {
    complex_product_of_parts(&b, PARTS_OF(a.re.value), PARTS_OF(a.im.value));
    return (complex){real_of_word((word){PARTS_OF(b.re.value)}),
                     real_of_word((word){PARTS_OF(b.im.value)})};
}

#endif
