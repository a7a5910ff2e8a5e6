/* The tapered operations of the 128-bit word. It is a part of taper.h. */
#ifndef BK_SOFT_TAPER_H
#define BK_SOFT_TAPER_H

/* Only the member of the present precision is in use. */
typedef struct {
    word whole;
    double one;
} tapered;

#define EITHER(p, in_whole_word, in_one_double)                                                    \
    ((p) == WHOLE_WORD ? (tapered){.whole = (in_whole_word)} : (tapered){.one = (in_one_double)})

PRIMITIVE tapered cut_literal(precision p, double a) { return EITHER(p, word_of(a), a); }
PRIMITIVE tapered cut_real(precision p, real a) { return EITHER(p, a.value, to_double(a)); }

PRIMITIVE real restored(precision p, tapered a) {
    return p == WHOLE_WORD ? real_of_word(a.whole) : constant(a.one);
}

PRIMITIVE tapered neg_in(precision p, tapered a) { return EITHER(p, word_neg(a.whole), -a.one); }

PRIMITIVE tapered tapered_choose(mask m, tapered a, tapered b) { return m ? a : b; }
PRIMITIVE mask less_in_one_double(tapered a, tapered b) { return a.one < b.one; }

PRIMITIVE tapered tapered_add(precision p, tapered a, tapered b) {
    return EITHER(p, word_add(a.whole, b.whole), a.one + b.one);
}

PRIMITIVE tapered tapered_mul(precision p, tapered a, tapered b) {
    return EITHER(p, word_mul(a.whole, b.whole), a.one * b.one);
}

PRIMITIVE tapered tapered_mul_add(precision p, tapered a, tapered b, tapered c) {
    return EITHER(p, word_mul_add(a.whole, b.whole, c.whole), a.one * b.one + c.one);
}

PRIMITIVE tapered reciprocal_in(precision p, tapered a) {
    return EITHER(p, word_reciprocal(a.whole), 1 / a.one);
}

#undef EITHER

#endif
