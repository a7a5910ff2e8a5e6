/* Derivatives in w from the two orders of a basis, and the step off an axis that they give. */
#ifndef BK_TAYLOR_H
#define BK_TAYLOR_H

#include "sums.h"

/* What the steps so far have made of a point. */
typedef struct {
    bk_request request;
    needs need;
    const reduced_order *o;
    const reduced_argument *z;
    const basis *b;
    weights w;
} weighed_point;

/* The power of w that leads the function: in F' = (lead/w) F + G. */
INLINE real lead_of(const weighed_point *p) {
    exact_order exact = exact_order_of(p->request, p->o);
    real nu = add(exact.n, exact.alpha);
    return choose(is_level(&p->o->base), without_dnu(nu), nu);
}

INLINE combination first_derivative(const weighed_point *p, complex unit) {
    return (combination){unit, constant(0), divide(lead_of(p), argument_for(p->z, p->need)),
                         as_number(1)};
}

/* From Bessel's equation, in forms that cancel neither at small w nor at the turning point. */
INLINE combination second_derivative(const weighed_point *p, complex unit) {
    number w = argument_for(p->z, p->need), inverse = reciprocal(w);
    real lead = lead_of(p);
    number excess = add(mul(lead, sub(lead, 1)), signed_square(w, p->need));
    if (is_imaginary(p->need))
        excess = choose(less(2, lead), mul_add(sub(lead, w), add(lead, w), neg(lead)), excess);
    return (combination){unit, constant(0), mul(mul(excess, inverse), inverse),
                         mul(bk_asks(p->request, BESSELK_SPHERICAL) ? -2 : -1, inverse)};
}

enum { MOST_STEP_TERMS = 3 };

/* The nth derivative is A F + B G, for polynomials A and B in 1/w. They follow from
 * F' = (lead/w) F + G and G' = +-F - ((lead + m)/w) G, where m is 2 for a spherical function. */
INLINE combination higher_derivative(const weighed_point *p, int n, complex unit) {
    real lead = lead_of(p), a[MOST_STEP_TERMS + 2], b[MOST_STEP_TERMS + 2];
    int m = bk_asks(p->request, BESSELK_SPHERICAL) ? 2 : 1;
    for (int j = 0; j <= n; j++) a[j] = constant(j == 0), b[j] = constant(0);
    for (int degree = 1; degree <= n; degree++)
        for (int j = degree; j >= 0; j--) {
            real from_g = is_imaginary(p->need) ? neg(b[j]) : b[j];
            b[j] = j ? mul_add(sub(1 - j - m, lead), b[j - 1], a[j]) : a[j];
            a[j] = j ? mul_add(sub(lead, j - 1), a[j - 1], from_g) : from_g;
        }
    number inverse = reciprocal(argument_for(p->z, p->need));
    combination c = {unit, constant(0), as_number(0), as_number(0)};
    for (int j = n; j >= 0; j--)
        c.of_f = mul_add(inverse, c.of_f, a[j]), c.of_g = mul_add(inverse, c.of_g, b[j]);
    return c;
}

/* A value that is 0 may yet have a slope. */
#define DROPS_EXACT_ZEROS (!HAS_DOUBTS && !BK_DUAL)

/* Adds Taylor's series in i times the step to a sum of the derivative before `first`, 2^shift times
 * smaller. One term serves, but for the widest word, where that term may all but vanish. The step's
 * exponent joins that of the weights, so a step of 1e-300 underflows no sooner than the result. */
OUT_OF_LINE void add_step(sum *f, const weighed_point *p, int first, complex unit, real shift) {
    mask steps = takes_step(p->z, p->need);
    real step = choose(steps, step_of(p->z, p->need), 1), power = binary_exponent(step);
    real fraction = scale(step, neg(power));
    if (DROPS_EXACT_ZEROS) drop_noise(f);
    for (int k = 1; k <= (HAS_DOUBTS ? 1 : MOST_STEP_TERMS); k++) {
        int n = first + k - 1;
        unit = mul(k == 1 ? fraction : mul(fraction, one_over(k)), times_i(unit));
        combination c = n == 1                 ? first_derivative(p, unit)
                        : HAS_DOUBTS || n == 2 ? second_derivative(p, unit)
                                               : higher_derivative(p, n, unit);
        c.power = sub(mul(k, power), shift);
        sum change;
        combined(&change, &p->w, p->b, &c, p->need);
        if (DROPS_EXACT_ZEROS) drop_noise(&change);
        change = sum_of_both(*f, change);
        *f = (sum){choose(steps, change.value, f->value), choose(steps, change.size, f->size)};
    }
}

PRIMITIVE bool any_step(const weighed_point *p) {
    return !BK_COMPLEX && any(takes_step(p->z, p->need));
}

#endif
