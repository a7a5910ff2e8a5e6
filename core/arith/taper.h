/* Most terms of a series are so far below its sum that they need only some of a wide word's bits.
 * So a loop over terms runs in stretches, each at its own precision: the whole word, two doubles,
 * or one. The loop over the precisions is unrolled, so each stretch has only its own arithmetic.
 *
 *     tapered sum = cut(ONE_DOUBLE, 0);
 *     AT_RISING_PRECISION (p) {
 *         sum = lengthened(p, sum);
 *         for (int k = last_term(terms, p); k >= first_term(terms, p); k--)
 *             sum = mul_add_in(p, sum, x, c[k]);
 *     }
 *     return restored(WHOLE_WORD, sum);
 *
 * A word without a taper has a single stretch, and these operations are then its ordinary ones. */
#ifndef BK_TAPER_H
#define BK_TAPER_H

#include "number.h"

/* Doubles carry no derivative, and would save the 256-bit word little. */
#define HAS_TAPER (BK_TRIPLE || (BK_SOFT_BITS == 128 && !BK_DUAL))

/* Without FMA, two doubles would be no faster than the software word, which stands in for them. */
typedef int precision;
enum { WHOLE_WORD, TWO_DOUBLES = BK_TRIPLE, ONE_DOUBLE = TWO_DOUBLES + HAS_TAPER };

/* The last term of each stretch. tables/truncation.py works them out. */
typedef struct {
    int last[ONE_DOUBLE + 1];
} taper;

/* clang-format off */
#if BK_TRIPLE
#define TAPER(whole, two, one) {{whole, two, one}}
#elif HAS_TAPER
#define TAPER(whole, two, one) {{two, one}}
#else
#define TAPER(whole, two, one) {{one}}
#endif
/* clang-format on */

PRIMITIVE taper untapered(int terms) { return (taper)TAPER(terms, terms, terms); }
PRIMITIVE int first_term(taper terms, precision p) { return p ? terms.last[p - 1] + 1 : 1; }
PRIMITIVE int last_term(taper terms, precision p) { return terms.last[p]; }
PRIMITIVE int degree_of(taper terms) { return terms.last[ONE_DOUBLE]; }

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define AT_FALLING_PRECISION(p)                                                                    \
    _Pragma("GCC unroll 3") for (precision p = WHOLE_WORD; p <= ONE_DOUBLE; p++)
#define AT_RISING_PRECISION(p)                                                                     \
    _Pragma("GCC unroll 3") for (precision p = ONE_DOUBLE; p >= WHOLE_WORD; p--)
/* NOLINTEND(bugprone-macro-parentheses) */

/* `cut` takes a literal or a real to the precision p, and `restored` takes it back.
 * The operations cut such operands themselves. */
#if HAS_TAPER

#if BK_TRIPLE
#include "triple_taper.h"
#else
#include "soft_taper.h"
#endif

PRIMITIVE tapered same_tapered(precision p, tapered a) { return (void)p, a; }

/* The taper of the tier, or of the tabulated series, that has this many terms. */
#define TIER_TAPER(method, terms) (method##_TAPERS[terms])

/* clang-format off */
#define cut(p, a) _Generic((a), tapered: same_tapered, real: cut_real, default: cut_literal)(p, a)
/* clang-format on */
#define add_in(p, a, b) tapered_add(p, cut(p, a), cut(p, b))
#define mul_in(p, a, b) tapered_mul(p, cut(p, a), cut(p, b))
#define mul_add_in(p, a, b, c) tapered_mul_add(p, cut(p, a), cut(p, b), cut(p, c))

#else

typedef real tapered;

#define TIER_TAPER(method, terms) untapered(terms)
#define cut(p, a) ((void)(p), PROMOTED(a))
#define restored(p, a) ((void)(p), (a))
#define add_in(p, a, b) ((void)(p), add(a, b))
#define mul_in(p, a, b) ((void)(p), mul(a, b))
#define mul_add_in(p, a, b, c) ((void)(p), mul_add(a, b, c))
#define reciprocal_in(p, a) reciprocal(a)
#define neg_in(p, a) neg(a)
#define tapered_choose(m, a, b) choose(m, a, b)
#define less_in_one_double(a, b) less(a, b)

#endif

/* small_mul_add_in is mul_add_in, where |a b| <= |c|/2. as_coefficient is `restored`, for a number
 * that will only be a term of a sum, and so may keep its leading bits in any part. */
#if BK_TRIPLE
#define as_coefficient(p, a) real_of_word(a)
#define small_mul_add_in(p, a, b, c) tapered_small_mul_add(p, cut(p, a), cut(p, b), cut(p, c))
#else
#define as_coefficient restored
#define small_mul_add_in mul_add_in
#endif

/* What a stretch takes over from the one before, when the precision falls and when it rises. */
PRIMITIVE tapered shortened(precision p, tapered a) {
    return p == WHOLE_WORD ? a : cut(p, restored(p - 1, a));
}

PRIMITIVE tapered lengthened(precision p, tapered a) {
    return p == ONE_DOUBLE ? a : cut(p, restored(p + 1, a));
}

/* A complex number, or a real one whose imaginary part is never touched. */
typedef struct {
    tapered re, im;
} tapered_number;

PRIMITIVE tapered_number cut_number(precision p, complex a) {
    return (tapered_number){cut(p, a.re), cut(p, a.im)};
}

PRIMITIVE tapered_number lengthened_number(precision p, tapered_number a) {
    return (tapered_number){lengthened(p, a.re), lengthened(p, a.im)};
}

PRIMITIVE complex restored_number(precision p, tapered_number a) {
    return (complex){restored(p, a.re), restored(p, a.im)};
}

PRIMITIVE tapered_number number_choose(mask m, tapered_number a, tapered_number b) {
    return (tapered_number){tapered_choose(m, a.re, b.re), tapered_choose(m, a.im, b.im)};
}

/* a b + c */
PRIMITIVE tapered_number number_mul_add_in(precision p, tapered_number a, tapered_number b,
                                           tapered_number c, bool is_complex) {
    if (!is_complex) return (tapered_number){mul_add_in(p, a.re, b.re, c.re), c.im};
    tapered real_part = mul_add_in(p, neg_in(p, a.im), b.im, c.re);
    tapered imaginary_part = mul_add_in(p, a.im, b.re, c.im);
    return (tapered_number){mul_add_in(p, a.re, b.re, real_part),
                            mul_add_in(p, a.re, b.im, imaginary_part)};
}

/* Plain doubles would lose an imaginary part that only software can hold. */
PRIMITIVE bool may_taper_at(complex w) {
    return HAS_TAPER && (BK_TRIPLE || !any(both(less(0, w.im), less(w.im, 0x1p-500))));
}

#endif
