/* The operations of the triple word, for a test that is written in the 256-bit word. */
#ifndef TESTS_TRIPLE_PROBE_H
#define TESTS_TRIPLE_PROBE_H

#include "arith/record.h"

/* Each is a formula in the reals a, b and c. */
#define EACH_OPERATION(call)                                                                       \
    call(SUM, add(a, b)) call(PRODUCT, mul(a, b)) call(MUL_ADD, mul_add(a, b, c))                  \
        call(QUOTIENT, divide(a, b)) call(ROOT, square_root(absolute(a)))                          \
            call(NEAREST, nearest_integer(a)) call(IS_LESS, choose(less(a, b), 1, 0))              \
                call(SHIFTED, scale(a, b))                                                         \
                    call(EXP, scale(exponential(to_dd(a)).fraction, exponential(to_dd(a)).power))  \
                        call(COS, rotation(to_dd(a)).re) call(SIN, rotation(to_dd(a)).im)          \
                            call(LN, real_log(absolute(a), nowhere()).head)                        \
                                call(ANGLE, complex_log((complex){a, b}, nowhere()).head.im)

#define NAME_OF_OPERATION(name, formula) name,
typedef enum { EACH_OPERATION(NAME_OF_OPERATION) } operation;

#define CASE_OF_OPERATION(name, formula)                                                           \
    case name: return formula;

bk_triple on_triples(operation which, const bk_triple operands[3]);

#endif
