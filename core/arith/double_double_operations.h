/* The double-double operations that read the same for real and complex numbers.
 * double_double.h includes this once for each, with NARROW and DD naming the types. */
#define NAMED(name) JOIN(NARROW, _##name)

PRIMITIVE DD NAMED(to_dd)(NARROW a) { return (DD){a, ON(a, same_real, complex_of)(constant(0))}; }

PRIMITIVE NARROW NAMED(rounded)(DD a) { return USES_DD ? add(a.head, a.tail) : a.head; }
PRIMITIVE DD NAMED(dd_neg)(DD a) { return (DD){neg(a.head), neg(a.tail)}; }
PRIMITIVE DD NAMED(dd_without_dnu)(DD a) { return (DD){without_dnu(a.head), without_dnu(a.tail)}; }

PRIMITIVE DD NAMED(dd_choose)(mask m, DD a, DD b) {
    return (DD){choose(m, a.head, b.head), choose(m, a.tail, b.tail)};
}

/* Knuth's two-sum. */
PRIMITIVE DD NAMED(two_sum)(NARROW a, NARROW b) {
    NARROW sum = add(a, b);
    if (!USES_DD) return NAMED(to_dd)(sum);
    NARROW b_share = sub(sum, a), a_share = sub(sum, b_share);
    return (DD){sum, add(sub(a, a_share), sub(b, b_share))};
}

/* Sums and products let the tail grow; this brings it back under half an ulp of the head. */
PRIMITIVE DD NAMED(renormalized)(DD a) {
    if (!USES_DD) return a;
    NARROW sum = add(a.head, a.tail);
    return (DD){sum, sub(a.tail, sub(sum, a.head))};
}

/* a + small, where small is of the size of a tail. */
PRIMITIVE DD NAMED(add_to_tail)(DD a, NARROW small) {
    return USES_DD ? (DD){a.head, add(a.tail, small)} : NAMED(to_dd)(add(a.head, small));
}

PRIMITIVE DD NAMED(dd_add)(DD a, DD b) {
    DD sum = NAMED(two_sum)(a.head, b.head);
    return USES_DD ? NAMED(add_to_tail)(sum, add(a.tail, b.tail)) : sum;
}

PRIMITIVE DD NAMED(dd_times)(real x, DD a) {
    DD product = two_product(x, a.head);
    if (USES_DD) product.tail = mul_add(x, a.tail, product.tail);
    return product;
}

PRIMITIVE DD NAMED(dd_mul)(DD a, DD b) {
    DD product = two_product(a.head, b.head);
    if (USES_DD) product.tail = mul_add(a.head, b.tail, mul_add(a.tail, b.head, product.tail));
    return product;
}

/* a b + c. The tail of b enters last, so that a recurrence in b need not wait for it long. */
PRIMITIVE DD NAMED(dd_mul_add)(DD a, DD b, DD c) {
    DD sum = NAMED(add_product)(c, a.head, b.head);
    if (USES_DD) sum.tail = mul_add(a.head, b.tail, mul_add(a.tail, b.head, sum.tail));
    return sum;
}

#undef NAMED
#undef NARROW
#undef DD
