/* The operations of number.h, on the addresses of their operands. A software number fits in no
 * register, and copying it to the stack for each call would be most of a kernel's code. */
#ifndef BK_BY_ADDRESS_H
#define BK_BY_ADDRESS_H

#include "complex.h"

/* A rare kernel has each real operation once, and its complex ones call them. */
#if IS_RARE_KERNEL
#define FOR_real OUT_OF_LINE __attribute__((flatten))
#define FOR_complex OUT_OF_LINE
#else
#define FOR_real HOT static __attribute__((unused))
#define FOR_complex FOR_real
#endif
#define FOR_mask FOR_real

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define OF_TWO(result, operation, A, B)                                                            \
    FOR_##result result operation##_at(const A *a, const B *b) { return operation(*a, *b); }
#define OF_THREE(result, operation, A, B, C)                                                       \
    FOR_##result result operation##_at(const A *a, const B *b, const C *c) {                       \
        return operation(*a, *b, *c);                                                              \
    }
#define OF_ANY_TWO(name)                                                                           \
    OF_TWO(real, real_##name, real, real)                                                          \
    OF_TWO(complex, name##_rc, real, complex)                                                      \
    OF_TWO(complex, name##_cr, complex, real)                                                      \
    OF_TWO(complex, name##_cc, complex, complex)
#define CHOICE(A)                                                                                  \
    FOR_real A A##_choose_at(mask m, const A *a, const A *b) { return A##_choose(m, *a, *b); }
/* NOLINTEND(bugprone-macro-parentheses) */

OF_ANY_TWO(add)
OF_ANY_TWO(sub)
OF_ANY_TWO(mul)
OF_TWO(real, real_divide, real, real)
OF_TWO(complex, divide_rc, real, complex)
OF_TWO(complex, divide_cc, complex, complex)
OF_THREE(real, real_mul_add, real, real, real)
OF_THREE(complex, mul_add_rcr, real, complex, real)
OF_THREE(complex, mul_add_rcc, real, complex, complex)
OF_THREE(complex, mul_add_ccr, complex, complex, real)
OF_THREE(complex, mul_add_ccc, complex, complex, complex)
OF_TWO(mask, real_less, real, real)
OF_TWO(mask, real_equal, real, real)
OF_TWO(real, real_smaller, real, real)
OF_TWO(real, real_larger, real, real)
CHOICE(real)
CHOICE(complex)

#endif
