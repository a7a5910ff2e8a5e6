/* The word of the double kernels: one double, or one or two registers of them. A lane's bits are
 * the same at every width, so a batch may hand any point to the scalar kernel. */
#ifndef BK_HARDWARE_WORD_H
#define BK_HARDWARE_WORD_H

#include "native.h"

typedef double coefficient;

/* Two registers in flight hide the latency of each other's chains; dual numbers already do. */
#if BK_VECTOR && !BK_DUAL && IS_BUSY_KERNEL
#define WAYS 2
typedef struct {
    native first, second;
} word;
typedef struct {
    native_mask first, second;
} mask;
#define EACH_WAY(operation) operation(first), operation(second)
#else
#define WAYS 1
typedef struct {
    native first;
} word;
typedef struct {
    native_mask first;
} mask;
#define EACH_WAY(operation) operation(first)
#endif

enum { LANES = WAYS * NATIVE_LANES };

/* clang-format off */
#define OF(way)            native_of(a)
#define ADD(way)           (a.way + b.way)
#define SUB(way)           (a.way - b.way)
#define MUL(way)           (a.way * b.way)
#define DIVIDE(way)        (a.way / b.way)
#define NEG(way)           (-a.way)
#define MUL_ADD(way)       native_mul_add(a.way, b.way, c.way)
#define PRODUCT_ERROR(way) native_product_error(a.way, b.way, c.way)
#define SQRT(way)          native_sqrt(a.way)
#define ABS(way)           native_abs(a.way)
#define MIN(way)           native_min(a.way, b.way)
#define MAX(way)           native_max(a.way, b.way)
#define FLIP(way)          native_from_bits(bits_of(a.way) ^ (bits_of(b.way) & 1ULL << 63))
#define NEAREST(way)       (a.way + INTEGER_SHIFT - INTEGER_SHIFT)
#define EXPONENT(way)      native_exponent(a.way)
#define SCALE(way)         native_scale(a.way, b.way)
#define LOOKUP(way)        native_lookup(table, bits_of(a.way + INTEGER_SHIFT))
#define CHOOSE(way)        native_choose(m.way, a.way, b.way)
#define LESS(way)          native_less(a.way, b.way)
#define EQUAL(way)         native_equal(a.way, b.way)
#define AND(way)           (a.way & b.way)
#define OR(way)            (a.way | b.way)
#define NOT(way)           native_not(a.way)

PRIMITIVE word word_of(double a)                          { return (word){EACH_WAY(OF)}; }
PRIMITIVE word word_add(word a, word b)                   { return (word){EACH_WAY(ADD)}; }
PRIMITIVE word word_sub(word a, word b)                   { return (word){EACH_WAY(SUB)}; }
PRIMITIVE word word_mul(word a, word b)                   { return (word){EACH_WAY(MUL)}; }
PRIMITIVE word word_divide(word a, word b)                { return (word){EACH_WAY(DIVIDE)}; }
PRIMITIVE word word_neg(word a)                           { return (word){EACH_WAY(NEG)}; }
PRIMITIVE word word_mul_add(word a, word b, word c)       { return (word){EACH_WAY(MUL_ADD)}; }
PRIMITIVE word word_product_error(word a, word b, word c) {
    return (word){EACH_WAY(PRODUCT_ERROR)};
}
PRIMITIVE word word_sqrt(word a)                          { return (word){EACH_WAY(SQRT)}; }
PRIMITIVE word word_abs(word a)                           { return (word){EACH_WAY(ABS)}; }
PRIMITIVE word word_min(word a, word b)                   { return (word){EACH_WAY(MIN)}; }
PRIMITIVE word word_max(word a, word b)                   { return (word){EACH_WAY(MAX)}; }
PRIMITIVE word word_flip(word a, word b)                  { return (word){EACH_WAY(FLIP)}; }
PRIMITIVE word word_nearest(word a)                       { return (word){EACH_WAY(NEAREST)}; }
PRIMITIVE word word_exponent(word a)                      { return (word){EACH_WAY(EXPONENT)}; }
PRIMITIVE word word_scale(word a, word b)                 { return (word){EACH_WAY(SCALE)}; }
PRIMITIVE word word_lookup(const double *table, word a)   { return (word){EACH_WAY(LOOKUP)}; }
PRIMITIVE word word_choose(mask m, word a, word b)        { return (word){EACH_WAY(CHOOSE)}; }
PRIMITIVE mask word_less(word a, word b)                  { return (mask){EACH_WAY(LESS)}; }
PRIMITIVE mask word_equal(word a, word b)                 { return (mask){EACH_WAY(EQUAL)}; }
PRIMITIVE mask both(mask a, mask b)                       { return (mask){EACH_WAY(AND)}; }
PRIMITIVE mask either(mask a, mask b)                     { return (mask){EACH_WAY(OR)}; }
PRIMITIVE mask opposite(mask a)                           { return (mask){EACH_WAY(NOT)}; }
/* clang-format on */

PRIMITIVE word word_reciprocal(word a) { return word_divide(word_of(1), a); }

/* Adding +0 turns -0 into +0, and changes nothing else. */
PRIMITIVE word word_unsigned_zero(word a) { return word_add(a, word_of(0)); }

PRIMITIVE word word_of_coefficient(const coefficient *a) { return word_of(*a); }

PRIMITIVE bool any(mask a) {
#if WAYS == 2
    return native_any(a.first | a.second);
#else
    return native_any(a.first);
#endif
}

PRIMITIVE word word_load(const double *lanes) {
    word a;
    memcpy(&a.first, lanes, sizeof a.first);
#if WAYS == 2
    memcpy(&a.second, lanes + NATIVE_LANES, sizeof a.second);
#endif
    return a;
}

PRIMITIVE void word_store(double *lanes, word a) {
    memcpy(lanes, &a.first, sizeof a.first);
#if WAYS == 2
    memcpy(lanes + NATIVE_LANES, &a.second, sizeof a.second);
#endif
}

#if BK_VECTOR
PRIMITIVE void word_store_integers(int32_t *lanes, word a) {
    typedef int32_t integers __attribute__((vector_size(4 * NATIVE_LANES), aligned(4), may_alias));
    *(integers *)lanes = __builtin_convertvector(a.first, integers);
#if WAYS == 2
    *(integers *)(lanes + NATIVE_LANES) = __builtin_convertvector(a.second, integers);
#endif
}
#endif

/* The first lane. */
PRIMITIVE double word_to_double(word a) {
    double lanes[LANES];
    word_store(lanes, a);
    return lanes[0];
}

#endif
