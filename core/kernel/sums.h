/* Weighted sums of the basis. Each carries the size of what was added up, beside which its error is
 * a few eps; the last step compares the two. */
#ifndef BK_SUMS_H
#define BK_SUMS_H

#include "4_weigh.h"

/* A size whose slope is the size of the slope, so that products and sums bound both. */
PRIMITIVE real real_bound(real a) { return with_dnu(absolute(a), absolute(dnu_of(a))); }
PRIMITIVE real complex_bound(complex a) { return add(real_bound(a.re), real_bound(a.im)); }
#define bound(a) ON(a, real_bound, complex_bound)(a)

/* A real kernel measures each part of a sum by itself. */
#if BK_COMPLEX
typedef real bulk;
PRIMITIVE bulk bulk_of(complex a) { return bound(a); }
PRIMITIVE real whole_of(bulk size) { return size; }
#else
typedef complex bulk;
PRIMITIVE bulk bulk_of(complex a) { return (complex){bound(a.re), bound(a.im)}; }
PRIMITIVE real whole_of(bulk size) { return add(size.re, size.im); }
#endif

typedef struct {
    number value;
    real size;
} factor;

INLINE factor factor_of(number value, real amplitude) {
    real size = bound(value);
    return (factor){value, with_dnu(larger(size, amplitude), larger(dnu_of(size), amplitude))};
}

typedef struct {
    complex value;
    bulk size;
} sum;

INLINE sum times_unit(complex unit, factor f) {
    return (sum){mul(unit, f.value), mul(f.size, bulk_of(unit))};
}
INLINE sum scaled_sum(sum s, real power) {
    return (sum){scale(s.value, power), scale(s.size, power)};
}
INLINE sum weighed(const weight *w, factor f) {
    return scaled_sum(times_unit(w->unit, f), w->power);
}

INLINE sum sum_of_both(sum a, sum b) { return (sum){add(a.value, b.value), add(a.size, b.size)}; }

INLINE sum sum_of_factors(const weights *w, const factor f[2], needs need) {
    sum first = weighed(need.k ? &w->k : &w->i, f[!need.k]);
    return need.k && need.i ? sum_of_both(first, weighed(&w->i, f[1])) : first;
}

/* The function F at the order of the basis. */
INLINE sum function_sum(const weights *w, const basis *b, needs need) {
    const solution *first = need.k ? &b->k : &b->i;
    sum f = weighed(need.k ? &w->k : &w->i, factor_of(first->here, first->amplitude));
    return need.k && need.i ? sum_of_both(f, weighed(&w->i, factor_of(b->i.here, b->i.amplitude)))
                            : f;
}

/* The widest word has nobody to pass a doubt to. */
#define HAS_DOUBTS (BK_SOFT_BITS <= 128)

/* What cancels in all of its bits is an exact zero, such as K_(3/2) has at -1. */
OUT_OF_LINE void drop_noise(sum *s) {
    complex noise = mul(__builtin_ldexp(1, 8 - GOAL_BITS), as_complex(s->size)), f = s->value;
#if BK_COMPLEX
    if (any(less(rough_size(f), noise.re))) *s = (sum){nothing(), constant(0)};
#else
    if (any(less(absolute(f.re), noise.re))) s->value.re = s->size.re = constant(0);
    if (any(less(absolute(f.im), noise.im))) s->value.im = s->size.im = constant(0);
#endif
}

/* All else is unit 2^power (of_f F + of_g G), where dF/dw = (nu/w) F + G: by DLMF 10.29.2 and
 * 10.6.2, G has the weights of F on the next order, with these signs. */
typedef struct {
    complex unit;
    real power;
    number of_f, of_g;
} combination;

PRIMITIVE double sign_in_g(int of_i, needs need) { return of_i && !is_imaginary(need) ? 1 : -1; }

OUT_OF_LINE void combined(sum *out, const weights *given, const basis *b, const combination *c,
                          needs need) {
    weights w = *given;
    factor f[2];
    for (int j = !need.k; j <= need.i; j++) {
        const solution *s = j ? &b->i : &b->k;
        weight *own = j ? &w.i : &w.k;
        *own = (weight){mul(own->unit, c->unit), add(own->power, c->power)};
        factor here = factor_of(s->here, s->amplitude), next = factor_of(s->next, s->amplitude);
        f[j] = (factor){
            mul_add(c->of_f, here.value, mul(mul(sign_in_g(j, need), c->of_g), next.value)),
            mul_add(bound(c->of_f), here.size, mul(bound(c->of_g), next.size))};
    }
    *out = sum_of_factors(&w, f, need);
}

#endif
