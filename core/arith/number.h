/* The notation of the methods. A number is real or complex, as the kernel's arguments are, and
 * add, mul and the rest take any mixture of literals, reals and complex numbers. So one formula
 * serves every precision and vector width, real and complex arguments, values and derivatives. */
#ifndef BK_NUMBER_H
#define BK_NUMBER_H

#include "complex.h"

PRIMITIVE real same_real(real a) { return a; }
PRIMITIVE complex same_complex(complex a) { return a; }
PRIMITIVE real real_part_of(complex a) { return a.re; }
PRIMITIVE real imaginary_part_of(complex a) { return a.im; }
PRIMITIVE real no_imaginary_part(real a) { return (void)a, constant(0); }

/* clang-format off */
#define PROMOTED(a) _Generic((a), real: same_real, complex: same_complex, default: constant)(a)

/* Each operand is named once, so that a nested formula does not expand exponentially. */
#define PASTE(a, b) a##b
#define JOIN(a, b) PASTE(a, b)
#define FRESH JOIN(operand_, __COUNTER__)
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define BIND1(call, a, x) __extension__({ __auto_type x = (a); call(x); })
#define BIND2(call, a, b, x, y) \
    __extension__({ __auto_type x = (a); __auto_type y = (b); call(x, y); })
#define BIND3(call, a, b, c, x, y, z) \
    __extension__({ __auto_type x = (a); __auto_type y = (b); __auto_type z = (c); call(x, y, z); })

/* A named operand is passed as it is, unless it is a literal. */
#define LITERAL(x) constant(_Generic(x, real: 0, complex: 0, default: x))
#if BK_SOFT_BITS
#include "by_address.h"
#define PASSED(x) _Generic(x, real: &x, complex: &x, default: (real[]){LITERAL(x)})
#define CALLED(operation) operation##_at
#else
#define PASSED(x) _Generic(x, real: x, complex: x, default: LITERAL(x))
#define CALLED(operation) operation
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

/* Estimates, and sums of small integers, need no more than a double. After the statement ROUGHLY,
 * and to the end of its block, the triple word's arithmetic on reals, and its comparisons other
 * than `equal`, read the high parts alone, at a fortieth of the cost. The statement works by hiding
 * the structure below behind a larger one.
 * A file that does nothing but estimate redefines ALL_ROUGHLY, and restores it at its end. */
#define ALL_ROUGHLY false
struct roughly { char mark; };
#if BK_TRIPLE
#include "triple_number.h"
#define ROUGHLY struct roughly { char mark[2]; }
#define OF_REALS(name, precise) \
    __builtin_choose_expr(ALL_ROUGHLY || sizeof(struct roughly) > 1, rough_##name, precise)
/* NOLINTNEXTLINE(bugprone-macro-parentheses) */
#define IF_LITERAL(a, then, otherwise) _Generic(a, real: otherwise, complex: otherwise, default: then)
#define COMPLEX_PRODUCT complex_product
#else
#define ROUGHLY (void)0
#define OF_REALS(name, precise) precise
#define IF_LITERAL(a, then, otherwise) otherwise
#define COMPLEX_PRODUCT CALLED(mul_cc)
#endif

/* Overloading on several operands: _Generic on the type of a function that would take them. */
#define KIND(a) __typeof__(_Generic((a), complex: *(complex *)0, default: *(real *)0))
#define TYPES2(a, b) (void (*)(KIND(a), KIND(b)))0
#define TYPES3(a, b, c) (void (*)(KIND(a), KIND(b), KIND(c)))0
#define FOR(...) void (*)(__VA_ARGS__)

#define ARITHMETIC(name, a, b) _Generic(TYPES2(a, b), \
    FOR(real, real): OF_REALS(name, CALLED(real_##name)), FOR(real, complex): CALLED(name##_rc), \
    FOR(complex, real): CALLED(name##_cr), FOR(complex, complex): CALLED(name##_cc) \
    )(PASSED(a), PASSED(b))
#define CALL_ADD(a, b) ARITHMETIC(add, a, b)
#define CALL_SUB(a, b) ARITHMETIC(sub, a, b)
#define CALL_MUL(a, b) _Generic(TYPES2(a, b), \
    FOR(real, real): OF_REALS(mul, IF_LITERAL(a, literal_times_real, CALLED(real_mul))), \
    FOR(real, complex): IF_LITERAL(a, literal_times_complex, CALLED(mul_rc)), \
    FOR(complex, real): CALLED(mul_cr), FOR(complex, complex): COMPLEX_PRODUCT)(PASSED(a), PASSED(b))
#define CALL_DIVIDE(a, b) _Generic(TYPES2(a, b), \
    FOR(real, real): OF_REALS(divide, CALLED(real_divide)), FOR(real, complex): CALLED(divide_rc), \
    FOR(complex, complex): CALLED(divide_cc))(PASSED(a), PASSED(b))
#define CALL_MUL_ADD(a, b, c) _Generic(TYPES3(a, b, c), \
    FOR(real, real, real): OF_REALS(mul_add, CALLED(real_mul_add)), \
    FOR(real, complex, real): CALLED(mul_add_rcr), FOR(real, complex, complex): CALLED(mul_add_rcc), \
    FOR(complex, complex, real): CALLED(mul_add_ccr), FOR(complex, complex, complex): CALLED(mul_add_ccc) \
    )(PASSED(a), PASSED(b), PASSED(c))
#define CALL_LESS(a, b)    OF_REALS(less, CALLED(real_less))(PASSED(a), PASSED(b))
#define CALL_EQUAL(a, b)   CALLED(real_equal)(PASSED(a), PASSED(b))
#define CALL_SMALLER(a, b) OF_REALS(smaller, CALLED(real_smaller))(PASSED(a), PASSED(b))
#define CALL_LARGER(a, b)  OF_REALS(larger, CALLED(real_larger))(PASSED(a), PASSED(b))
#define CALL_CHOOSE(m, a, b) _Generic(a, complex: CALLED(complex_choose), \
    default: CALLED(real_choose))(m, PASSED(a), PASSED(b))

#define add(a, b)        BIND2(CALL_ADD, a, b, FRESH, FRESH)
#define sub(a, b)        BIND2(CALL_SUB, a, b, FRESH, FRESH)
#define mul(a, b)        BIND2(CALL_MUL, a, b, FRESH, FRESH)
#define divide(a, b)     BIND2(CALL_DIVIDE, a, b, FRESH, FRESH)
#define mul_add(a, b, c) BIND3(CALL_MUL_ADD, a, b, c, FRESH, FRESH, FRESH) /* a b + c */
#define less(a, b)       BIND2(CALL_LESS, a, b, FRESH, FRESH)
#define at_least(a, b)   opposite(less(a, b))
#define equal(a, b)      BIND2(CALL_EQUAL, a, b, FRESH, FRESH)
#define smaller(a, b)    BIND2(CALL_SMALLER, a, b, FRESH, FRESH)
#define larger(a, b)     BIND2(CALL_LARGER, a, b, FRESH, FRESH)

/* NOLINTNEXTLINE(bugprone-macro-parentheses) */
#define ON(a, for_real, for_complex) _Generic((a), real: for_real, complex: for_complex)
#define neg(a)               ON(a, real_neg, complex_neg)(a)
#define reciprocal(a)        ON(a, real_reciprocal, complex_reciprocal)(a)
#define square_root(a)       ON(a, real_square_root, complex_square_root)(a)
#define norm(a)              ON(a, real_norm, complex_norm)(a) /* |a|^2 */
#define modulus(a)           ON(a, absolute, complex_modulus)(a)
#define scale(a, power)      ON(a, real_scale, complex_scale)(a, power)
#define without_dnu(a)            ON(a, real_without_dnu, complex_without_dnu)(a) 
#define dnu_of(a)          ON(a, real_dnu_of, complex_dnu_of)(a)
#define with_dnu(a, dnu) ON(a, real_with_dnu, complex_with_dnu)(a, dnu)
#define re(a)                ON(a, same_real, real_part_of)(a)
#define im(a)                ON(a, no_imaginary_part, imaginary_part_of)(a)
#define as_complex(a)        ON(a, complex_of, same_complex)(a)

#define CALL_SQUARE(a) CALL_MUL(a, a)
#define square(a) BIND1(CALL_SQUARE, a, FRESH)

/* a in the lanes of the mask, and b in the others. */
#define choose(m, a, b) BIND3(CALL_CHOOSE, m, a, b, FRESH, FRESH, FRESH)

#if BK_COMPLEX
typedef complex number;
#define as_number(a) as_complex(PROMOTED(a))
#else
typedef real number;
#define as_number(a) re(PROMOTED(a))
#endif
/* clang-format on */

PRIMITIVE number number_of(real real_part, real imaginary_part) {
    complex whole = {real_part, imaginary_part};
    return as_number(whole);
}

/* |Re a| + |Im a|: within a factor of sqrt 2 of the modulus, and never out of range. */
INLINE real complex_rough_size(complex a) {
    ROUGHLY;
    return add(absolute(a.re), absolute(a.im));
}
#define rough_size(a) ON(a, absolute, complex_rough_size)(a)

/* a (1 + small), without rounding 1 + small. */
PRIMITIVE number times_one_plus(number a, number small) { return add(a, mul(a, small)); }

PRIMITIVE mask is_unity(complex a) { return both(equal(a.re, 1), equal(a.im, 0)); }

/* Most weights and phases are exactly 1. On triples it pays to ask. */
PRIMITIVE complex product_of_weights(complex a, complex b) {
    if (!BK_TRIPLE) return mul(a, b);
    mask keeps_a = is_unity(b), keeps_b = is_unity(a);
    if (all(keeps_a)) return a;
    return choose(keeps_a, a, all(keeps_b) ? b : choose(keeps_b, b, mul(a, b)));
}

PRIMITIVE real next_integer(real integer) {
    ROUGHLY;
    return add(integer, 1);
}

PRIMITIVE mask is_odd(real integer) {
    ROUGHLY;
    real half = mul(0.5, integer);
    return opposite(equal(half, nearest_integer(half)));
}

#endif
