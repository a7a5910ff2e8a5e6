/* The tapered operations of the triple word. It is a part of taper.h.
 * They leave out the renormalization, which is most of an operation's latency. A result is as good
 * as ever beside its operands, and `restored` brings its leading bits back to the high part. */
#ifndef BK_TRIPLE_TAPER_H
#define BK_TRIPLE_TAPER_H

/* The parts beyond the present precision are not read. */
typedef word tapered;

PRIMITIVE tapered in_two_doubles(native high, native middle) {
    return (word){high, middle, native_of(0)};
}

PRIMITIVE tapered cut_literal(precision p, double a) { return (void)p, word_of(a); }
PRIMITIVE tapered cut_real(precision p, real a) { return (void)p, a.value; }

PRIMITIVE real restored(precision p, tapered a) {
    if (p == ONE_DOUBLE) return real_of_word(word_of_native(a.high));
    if (p == WHOLE_WORD) return real_of_word(renormalized_parts(a.high, a.middle, a.low));
    split_sum top = native_fast_two_sum(a.high, a.middle);
    return real_of_word(in_two_doubles(top.sum, top.error));
}

PRIMITIVE tapered neg_in(precision p, tapered a) { return (void)p, word_neg(a); }

PRIMITIVE tapered tapered_choose(mask m, tapered a, tapered b) { return word_choose(m, a, b); }
PRIMITIVE mask less_in_one_double(tapered a, tapered b) {
    return (mask){native_less(a.high, b.high)};
}

PRIMITIVE tapered tapered_add(precision p, tapered a, tapered b) {
    if (p == ONE_DOUBLE) return word_of_native(a.high + b.high);
    if (p == WHOLE_WORD) return with_leading_sum(loose_sum(a, b));
    split_sum top = native_two_sum(a.high, b.high);
    return in_two_doubles(top.sum, plus(top.error, plus(a.middle, b.middle)));
}

/* What the product of the high parts leaves out of a b, in one double. */
PRIMITIVE native rest_of_product(tapered a, tapered b, native product) {
    native error = native_fused(a.high, b.high, -product);
    return plus_product(plus_product(error, a.high, b.middle), a.middle, b.high);
}

PRIMITIVE tapered tapered_mul(precision p, tapered a, tapered b) {
    if (p == WHOLE_WORD) return with_leading_sum(loose_product(a, b));
    native product = a.high * b.high;
    if (p == ONE_DOUBLE) return word_of_native(product);
    return in_two_doubles(product, rest_of_product(a, b, product));
}

PRIMITIVE tapered tapered_mul_add(precision p, tapered a, tapered b, tapered c) {
    if (p == ONE_DOUBLE) return word_of_native(native_fused(a.high, b.high, c.high));
    if (p == WHOLE_WORD) return with_leading_sum(loose_mul_add(a, b, c));
    return tapered_add(p, tapered_mul(p, a, b), c);
}

/* a b + c, where |a b| <= |c|/2. The sum is then of Dekker's kind, and nothing cancels. */
PRIMITIVE tapered tapered_small_mul_add(precision p, tapered a, tapered b, tapered c) {
    native high = native_fused(a.high, b.high, c.high), taken = c.high - high;
    if (p == ONE_DOUBLE) return word_of_native(high);
    if (p == TWO_DOUBLES) {
        native rest = plus(native_fused(a.high, b.high, taken), c.middle);
        return in_two_doubles(high,
                              native_fused(a.middle, b.high, native_fused(a.high, b.middle, rest)));
    }
    native product = a.high * b.high, error = native_fused(a.high, b.high, -product);
    native low = plus_low_products(c.low, a, b);
    lower_parts rest = with_term(with_term(lower_parts_under(c.high, low), c.middle), error);
    rest = with_cross_products(with_term(rest, product + taken), a, b);
    return loose_word(high, rest);
}

PRIMITIVE tapered reciprocal_in(precision p, tapered a) {
    if (p == WHOLE_WORD) return word_reciprocal(a);
    native r = 1 / a.high;
    if (p == ONE_DOUBLE) return word_of_native(r);
    return in_two_doubles(r,
                          r * native_fused(-a.middle, r, native_fused(-a.high, r, native_of(1))));
}

#endif
