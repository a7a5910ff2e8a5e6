/* Complex arithmetic and elementary functions, in double and in quad. */
#ifndef BESSELK_LUA_ARITHMETIC_H
#define BESSELK_LUA_ARITHMETIC_H

#include "number.h"

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    REAL_PART,
    IMAGINARY_PART,
    MODULUS,
    PHASE,
    CONJUGATE,
    EXPONENTIAL,
    LOGARITHM,
    SQUARE_ROOT
} operation;

/* The operands have one precision; an operation on one number ignores b. */
number operate(operation what, const number *a, const number *b);

#endif
