/* The two-word operations that read the same for real and complex numbers.
 * wide.h includes this once for each, with NARROW and WIDE naming the types. */
#define NAMED(name) JOIN(NARROW, _##name)

PRIMITIVE WIDE NAMED(widen)(NARROW a) {
    return (WIDE){a, ON(a, same_real, complex_of)(constant(0))};
}

PRIMITIVE NARROW NAMED(rounded)(WIDE a) { return TWO_WORDS ? add(a.head, a.tail) : a.head; }
PRIMITIVE WIDE NAMED(wide_neg)(WIDE a) { return (WIDE){neg(a.head), neg(a.tail)}; }
PRIMITIVE WIDE NAMED(wide_steady)(WIDE a) { return (WIDE){steady(a.head), steady(a.tail)}; }

PRIMITIVE WIDE NAMED(wide_choose)(mask m, WIDE a, WIDE b) {
    return (WIDE){choose(m, a.head, b.head), choose(m, a.tail, b.tail)};
}

/* Knuth's two-sum. */
PRIMITIVE WIDE NAMED(exact_add)(NARROW a, NARROW b) {
    NARROW sum = add(a, b);
    if (!TWO_WORDS) return NAMED(widen)(sum);
    NARROW b_share = sub(sum, a), a_share = sub(sum, b_share);
    return (WIDE){sum, add(sub(a, a_share), sub(b, b_share))};
}

/* Sums and products let the tail grow; this brings it back under half an ulp of the head. */
PRIMITIVE WIDE NAMED(normalised)(WIDE a) {
    if (!TWO_WORDS) return a;
    NARROW sum = add(a.head, a.tail);
    return (WIDE){sum, sub(a.tail, sub(sum, a.head))};
}

/* a + small, where small is of the size of a tail. */
PRIMITIVE WIDE NAMED(nudged)(WIDE a, NARROW small) {
    return TWO_WORDS ? (WIDE){a.head, add(a.tail, small)} : NAMED(widen)(add(a.head, small));
}

PRIMITIVE WIDE NAMED(wide_add)(WIDE a, WIDE b) {
    WIDE sum = NAMED(exact_add)(a.head, b.head);
    return TWO_WORDS ? NAMED(nudged)(sum, add(a.tail, b.tail)) : sum;
}

PRIMITIVE WIDE NAMED(wide_times)(real x, WIDE a) {
    WIDE product = exact_mul(x, a.head);
    if (TWO_WORDS) product.tail = mul_add(x, a.tail, product.tail);
    return product;
}

PRIMITIVE WIDE NAMED(wide_mul)(WIDE a, WIDE b) {
    WIDE product = exact_mul(a.head, b.head);
    if (TWO_WORDS) product.tail = mul_add(a.head, b.tail, mul_add(a.tail, b.head, product.tail));
    return product;
}

/* c - a b, where the two nearly cancel: what Newton's method needs to add a second word. */
PRIMITIVE NARROW NAMED(residual)(WIDE c, NARROW a, NARROW b) {
    WIDE product = exact_mul(a, b);
    return add(sub(c.head, product.head), sub(c.tail, product.tail));
}

#undef NAMED
#undef NARROW
#undef WIDE
