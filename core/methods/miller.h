/* Miller's algorithm, as Temme applied it to y_k = U(alpha + 1/2 + k, 2 alpha + 1, 2w)
 * (DLMF 10.39.6, 13.3.7). With a_k = k (k + 1) + 1/4 - alpha^2, y_k is the minimal solution of
 *     y_(k-1) = 2 (k + w) y_k - a_k y_(k+1),
 * and the sum S_0 is known, where S_k = y_k + S_(k+1) a_k/(k + 1).
 * Then 1 + excess = y_0/S_0 and t = a_0 y_1/y_0.
 * Run backwards in this form, it never divides by a_0, which vanishes at half-integers. */
#ifndef BK_MILLER_H
#define BK_MILLER_H

#include "seed.h"

/* y grows as a factorial does. Each step also multiplies by this, which keeps it within the range
 * of a double. */
#define MILLER_SHRINK 0x1p-6

/* y_k, y_(k+1) and S_(k+1) */
typedef struct {
    tapered_number y, y_above, sum;
} miller_state;

/* The factors that do not change: 2w and a_0 times the shrink, and a_0 times its square. */
typedef struct {
    complex two_w;
    real a_0, a_0_twice_shrunk;
} miller_factors;

PRIMITIVE miller_state miller_step(precision p, miller_state s, const miller_factors *f, int k,
                                   bool is_complex) {
    double shrunk_k = MILLER_SHRINK * k;
    tapered weight = small_mul_add_in(p, f->a_0, one_over(k + 1), shrunk_k);
    tapered minus_a = neg_in(p, add_in(p, f->a_0_twice_shrunk, shrunk_k * MILLER_SHRINK * (k + 1)));
    tapered_number factor = {add_in(p, f->two_w.re, 2 * shrunk_k), cut(p, f->two_w.im)};
    tapered_number second = {mul_in(p, minus_a, s.y_above.re), s.y.im};
    s.sum.re = mul_add_in(p, weight, s.sum.re, s.y.re);
    if (is_complex) {
        second.im = mul_in(p, minus_a, s.y_above.im);
        s.sum.im = mul_add_in(p, weight, s.sum.im, s.y.im);
    }
    return (miller_state){number_mul_add_in(p, factor, s.y, second, is_complex), s.y, s.sum};
}

/* y_0, y_1 and S_1; `miller` multiplies the last two by a_0. */
typedef struct {
    complex y, y_above, sum;
} miller_results;

PRIMITIVE miller_results miller_steps(const miller_factors *f, taper steps, bool is_complex) {
    tapered_number zero = {cut(ONE_DOUBLE, 0), cut(ONE_DOUBLE, 0)};
    miller_state s = {{cut(ONE_DOUBLE, 1), zero.im}, zero, zero};
    AT_RISING_PRECISION (p) {
        s = (miller_state){lengthened_number(p, s.y), lengthened_number(p, s.y_above),
                           lengthened_number(p, s.sum)};
        for (int k = last_term(steps, p); k >= first_term(steps, p); k--)
            s = miller_step(p, s, f, k, is_complex);
    }
    return (miller_results){restored_number(WHOLE_WORD, s.y),
                            restored_number(WHOLE_WORD, s.y_above),
                            restored_number(WHOLE_WORD, s.sum)};
}

HOT OUT_OF_LINE void run_miller(miller_results *out, const miller_factors *f, taper steps,
                                bool is_complex) {
    *out = BK_COMPLEX || is_complex ? miller_steps(f, steps, true) : miller_steps(f, steps, false);
}

OUT_OF_LINE miller_results miller(real alpha, complex w, int steps, bool is_complex) {
    real a_0 = mul(MILLER_SHRINK, sub(0.25, square(alpha)));
    miller_factors f = {mul(2 * MILLER_SHRINK, w), a_0, mul(MILLER_SHRINK, a_0)};
    miller_results found;
    run_miller(&found, &f, may_taper_at(w) ? TIER_TAPER(MIDDLE, steps) : untapered(steps),
               is_complex);
    return (miller_results){found.y, mul(a_0, found.y_above), mul(a_0, found.sum)};
}

OUT_OF_LINE seed miller_seed(real alpha, number w, int steps) {
    miller_results found = miller(alpha, as_complex(w), steps, BK_COMPLEX);
    number y = as_number(found.y), sum = as_number(found.sum);
    return (seed){neg(divide(sum, add(y, sum))), divide(as_number(found.y_above), y)};
}

/* A real kernel's seed on the imaginary axis. */
OUT_OF_LINE imaginary_seed miller_imaginary_seed(real alpha, complex w, int steps) {
    miller_results found = miller(alpha, w, steps, true);
    return (imaginary_seed){neg(divide(found.sum, add(found.y, found.sum))),
                            divide(found.y_above, found.y)};
}

#endif
