/* The word of quad, where there is FMA: one register of lanes, each the sum of three doubles. An
 * operation errs by about 2^-150 of its operands, and gives the same bits at every width.
 *
 * The range is a double's, less the room that the low part needs. Overflow soon turns into NaN.
 * Underflow does no harm to a term of a sum, so only the operations that could magnify a tiny
 * number again, or pass it off as a result, answer NaN to it. */
#ifndef BK_TRIPLE_WORD_H
#define BK_TRIPLE_WORD_H

#include "native.h"
#include "record.h"

typedef bk_triple coefficient;

/* The middle part is within 2^-53 of the high one, and the low part within about 2^-100. */
typedef struct {
    native high, middle, low;
} word;

typedef struct {
    native_mask lanes;
} mask;

enum { LANES = NATIVE_LANES };

PRIMITIVE mask both(mask a, mask b) { return (mask){a.lanes & b.lanes}; }
PRIMITIVE mask either(mask a, mask b) { return (mask){a.lanes | b.lanes}; }
PRIMITIVE mask opposite(mask a) { return (mask){native_not(a.lanes)}; }
PRIMITIVE bool any(mask a) { return native_any(a.lanes); }

PRIMITIVE word word_of_native(native a) { return (word){a, native_of(0), native_of(0)}; }
PRIMITIVE word word_of(double a) { return word_of_native(native_of(a)); }

PRIMITIVE word word_of_coefficient(const coefficient *a) {
    return (word){native_of(a->high), native_of(a->middle), native_of(a->low)};
}

/* A rounded sum, and what rounding took from it. */
typedef struct {
    native sum, error;
} split_sum;

PRIMITIVE split_sum native_two_sum(native a, native b) {
    native sum = a + b, b_share = sum - a;
    return (split_sum){sum, (a - (sum - b_share)) + (b - b_share)};
}

/* Dekker's shorter form, exact where a is a multiple of the last place of b. */
PRIMITIVE split_sum native_fast_two_sum(native a, native b) {
    native sum = a + b;
    return (split_sum){sum, b - (sum - a)};
}

/* The lower parts of a literal are 0, and leaving out their terms changes no bit. */
PRIMITIVE bool is_known_zero(native a) {
    bool is_zero = a[0] == 0;
    return __builtin_constant_p(is_zero) && is_zero;
}

PRIMITIVE native plus(native a, native b) {
    return is_known_zero(a) ? b : is_known_zero(b) ? a : a + b;
}

PRIMITIVE native plus_product(native sum, native a, native b) {
    if (is_known_zero(a) || is_known_zero(b)) return sum;
    return is_known_zero(sum) ? a * b : native_fused(a, b, sum);
}

/* The middle terms of a result are added to a bias that outweighs them all, so that every sum is
 * of Dekker's kind. Their errors gather in the low part. */
typedef struct {
    native bias, biased, low;
} lower_parts;

PRIMITIVE lower_parts lower_parts_under(native largest, native low) {
    native bias = largest * 0x1p-49;
    return (lower_parts){bias, bias, low};
}

PRIMITIVE lower_parts with_term(lower_parts parts, native term) {
    if (is_known_zero(term)) return parts;
    split_sum next = native_fast_two_sum(parts.biased, term);
    return (lower_parts){parts.bias, next.sum, parts.low + next.error};
}

PRIMITIVE lower_parts with_product(lower_parts parts, native a, native b) {
    if (is_known_zero(a) || is_known_zero(b)) return parts;
    native sum = native_fused(a, b, parts.biased);
    return (lower_parts){parts.bias, sum, parts.low + native_fused(a, b, parts.biased - sum)};
}

/* However much has cancelled, the leading bits come to the high part. */
PRIMITIVE word renormalized_parts(native high, native middle, native low) {
    split_sum upper = native_fast_two_sum(high, middle),
              lower = native_fast_two_sum(upper.error, low);
    upper = native_fast_two_sum(upper.sum, lower.sum);
    return (word){upper.sum, upper.error, lower.error};
}

PRIMITIVE native larger_size(native a, native b) {
    return native_max(native_abs(a), native_abs(b));
}

/* The parts of a loose result have the right sum, but may overlap. */
PRIMITIVE word loose_word(native high, lower_parts rest) {
    return (word){high, rest.biased - rest.bias, rest.low};
}

PRIMITIVE word with_leading_sum(word loose) {
    split_sum top = native_fast_two_sum(loose.high, loose.middle);
    return (word){top.sum, top.error, loose.low};
}

PRIMITIVE word loose_sum(word a, word b) {
    split_sum top = native_two_sum(a.high, b.high);
    lower_parts rest = lower_parts_under(larger_size(a.high, b.high), plus(a.low, b.low));
    return loose_word(top.sum,
                      with_term(with_term(with_term(rest, a.middle), b.middle), top.error));
}

PRIMITIVE lower_parts with_cross_products(lower_parts parts, word a, word b) {
    return with_product(with_product(parts, a.high, b.middle), a.middle, b.high);
}

/* The sum, and the products of the third order in a b. */
PRIMITIVE native plus_low_products(native sum, word a, word b) {
    return plus_product(plus_product(plus_product(sum, a.middle, b.middle), a.high, b.low), a.low,
                        b.high);
}

PRIMITIVE word loose_product(word a, word b) {
    native product = a.high * b.high, error = native_fused(a.high, b.high, -product);
    native low = plus_low_products(native_of(0), a, b);
    return loose_word(product,
                      with_cross_products(with_term(lower_parts_under(product, low), error), a, b));
}

PRIMITIVE word loose_mul_add(word a, word b, word c) {
    native product = a.high * b.high, error = native_fused(a.high, b.high, -product);
    split_sum top = native_two_sum(product, c.high);
    lower_parts rest =
        lower_parts_under(larger_size(product, c.high), plus_low_products(c.low, a, b));
    rest = with_cross_products(with_term(with_term(rest, error), c.middle), a, b);
    return loose_word(top.sum, with_term(rest, top.error));
}

/* The long operations are functions, which get the parts of their operands in registers only if
 * these come one by one. The high part of a result, which the next operation needs first, comes
 * back in a register. The others pass through a variable of the shortest life, so that all calls
 * share one place on the stack. */
#define PARTS(a) native a##0, native a##1, native a##2
#define PARTS_OF(a) (a).high, (a).middle, (a).low
#define WORD_OF(a) ((word){a##0, a##1, a##2})
#define RESULT_OF(operation, ...)                                                                  \
    __extension__({                                                                                \
        native lower[2];                                                                           \
        native high = operation(lower, __VA_ARGS__);                                               \
        (word){high, lower[0], lower[1]};                                                          \
    })

PRIMITIVE native returned(native lower[2], word a) {
    lower[0] = a.middle, lower[1] = a.low;
    return a.high;
}

OUT_OF_LINE native sum_of_parts(native out[2], PARTS(a), PARTS(b)) {
    word sum = loose_sum(WORD_OF(a), WORD_OF(b));
    return returned(out, renormalized_parts(PARTS_OF(sum)));
}

/* Nothing cancels in a product. */
OUT_OF_LINE native product_of_parts(native out[2], PARTS(a), PARTS(b)) {
    return returned(out, with_leading_sum(loose_product(WORD_OF(a), WORD_OF(b))));
}

OUT_OF_LINE native mul_add_of_parts(native out[2], PARTS(a), PARTS(b), PARTS(c)) {
    word sum = loose_mul_add(WORD_OF(a), WORD_OF(b), WORD_OF(c));
    return returned(out, renormalized_parts(PARTS_OF(sum)));
}

OUT_OF_LINE native multiple_of_parts(native out[2], PARTS(a), native factor) {
    native high = a0 * factor, middle = a1 * factor;
    split_sum rest = native_two_sum(native_fused(a0, factor, -high), middle);
    native low = native_fused(a2, factor, native_fused(a1, factor, -middle) + rest.error);
    return returned(out, with_leading_sum((word){high, rest.sum, low}));
}

/* The high part of a result, or NaN if `size` is so small that its low part may have
 * underflowed. */
PRIMITIVE native unless_tiny(native size, native high) {
    return native_choose(native_less(size, native_of(BK_LEAST_TRIPLE)),
                         native_of(__builtin_nan("")), high);
}

PRIMITIVE native smaller_size(native a, native b) {
    return native_min(native_abs(a), native_abs(b));
}

/* With e = 1 - a r, 1/a = r (1 + e + e^2 + ...). */
OUT_OF_LINE native reciprocal_of_parts(native out[2], PARTS(a)) {
    native r = 1 / a0, share = a1 * r;
    split_sum e = native_two_sum(native_fused(-a0, r, native_of(1)), -share);
    native e_low = e.error - native_fused(a2, r, native_fused(a1, r, -share));
    native middle = r * e.sum, low = native_fused(r, e.sum, -middle);
    split_sum top = native_fast_two_sum(unless_tiny(smaller_size(a0, r), r), middle);
    return returned(
        out, (word){top.sum, top.error, native_fused(r, native_fused(e.sum, e.sum, e_low), low)});
}

/* Two steps of long division by twice the root. */
OUT_OF_LINE native root_of_parts(native out[2], PARTS(a)) {
    native root = native_sqrt(a0), zero = native_of(0);
    native inverse = native_choose(native_equal(a0, zero), zero, unless_tiny(a0, 0.5 / root));
    split_sum rest = native_two_sum(native_fused(-root, root, a0), a1);
    native middle = rest.sum * inverse;
    native left = native_fused(-2 * root, middle, rest.sum) + (rest.error + a2);
    split_sum top = native_fast_two_sum(root, middle);
    return returned(out, (word){top.sum, top.error, native_fused(-middle, middle, left) * inverse});
}

OUT_OF_LINE native scaled_parts(native out[2], PARTS(a), native power) {
    native high = native_scale(a0, power);
    return returned(out, (word){native_choose(native_equal(a0, native_of(0)), a0,
                                              unless_tiny(smaller_size(a0, high), high)),
                                native_scale(a1, power), native_scale(a2, power)});
}

PRIMITIVE word word_neg(word a) { return (word){-a.high, -a.middle, -a.low}; }
PRIMITIVE word word_add(word a, word b) {
    return RESULT_OF(sum_of_parts, PARTS_OF(a), PARTS_OF(b));
}
PRIMITIVE word word_sub(word a, word b) { return word_add(a, word_neg(b)); }
PRIMITIVE word word_mul(word a, word b) {
    return RESULT_OF(product_of_parts, PARTS_OF(a), PARTS_OF(b));
}

/* For a power of two, both ways give the same bits. */
PRIMITIVE word word_times(double factor, word a) {
    uint64_t bits;
    memcpy(&bits, &factor, sizeof bits);
    bool is_power_of_two = bits << 12 == 0;
    if (__builtin_constant_p(is_power_of_two) && is_power_of_two)
        return (word){factor * a.high, factor * a.middle, factor * a.low};
    return RESULT_OF(multiple_of_parts, PARTS_OF(a), native_of(factor));
}

PRIMITIVE word word_reciprocal(word a) { return RESULT_OF(reciprocal_of_parts, PARTS_OF(a)); }
PRIMITIVE word word_divide(word a, word b) { return word_mul(a, word_reciprocal(b)); }
PRIMITIVE word word_sqrt(word a) { return RESULT_OF(root_of_parts, PARTS_OF(a)); }
PRIMITIVE word word_scale(word a, word power) {
    return RESULT_OF(scaled_parts, PARTS_OF(a), power.high);
}
PRIMITIVE word word_exponent(word a) { return word_of_native(native_exponent(a.high)); }
PRIMITIVE word word_unsigned_zero(word a) { return (word){a.high + 0, a.middle, a.low}; }

PRIMITIVE word word_mul_add(word a, word b, word c) {
    return RESULT_OF(mul_add_of_parts, PARTS_OF(a), PARTS_OF(b), PARTS_OF(c));
}

PRIMITIVE native native_flip(native a, native b) {
    return native_from_bits(bits_of(a) ^ (bits_of(b) & 1ULL << 63));
}

PRIMITIVE word word_flip(word a, word b) {
    return (word){native_flip(a.high, b.high), native_flip(a.middle, b.high),
                  native_flip(a.low, b.high)};
}

PRIMITIVE word word_abs(word a) { return word_flip(a, a); }

PRIMITIVE word word_choose(mask m, word a, word b) {
    return (word){native_choose(m.lanes, a.high, b.high),
                  native_choose(m.lanes, a.middle, b.middle), native_choose(m.lanes, a.low, b.low)};
}

/* Its sign is right if either is a double, or if they differ by more than the low parts. */
PRIMITIVE native rough_difference(word a, word b) {
    return (a.high - b.high) + (a.middle - b.middle) + (a.low - b.low);
}

PRIMITIVE mask word_less(word a, word b) {
    return (mask){native_less(rough_difference(a, b), native_of(0))};
}

PRIMITIVE mask word_equal(word a, word b) {
    return (mask){native_equal(rough_difference(a, b), native_of(0))};
}

/* A NaN in the first operand survives. */
PRIMITIVE word word_min(word a, word b) { return word_choose(word_less(b, a), b, a); }
PRIMITIVE word word_max(word a, word b) { return word_choose(word_less(a, b), b, a); }

/* For |a| < 2^51. If the high part is a half, the lower ones may carry it to the other side. */
PRIMITIVE word word_nearest(word a) {
    native whole = a.high + INTEGER_SHIFT - INTEGER_SHIFT, excess = a.high - whole;
    native beyond = (native_abs(excess) - 0.5) + native_flip(a.middle, excess);
    native_mask passes = native_less(native_flip(-a.low, excess), beyond);
    return word_of_native(native_choose(passes, whole + native_flip(native_of(1), excess), whole));
}

/* A wide word keeps no tails: its guard bits do their work. */
PRIMITIVE word word_product_error(word a, word b, word product) {
    (void)a, (void)b, (void)product;
    return word_of(0);
}

/* A table holds the high parts of its sixteen entries, then the middle parts, then the low. */
PRIMITIVE word word_lookup(const double *table, word index) {
    native_bits j = bits_of(index.high + INTEGER_SHIFT);
    return (word){native_lookup(table, j), native_lookup(table + 16, j),
                  native_lookup(table + 32, j)};
}

PRIMITIVE native native_load(const double *lanes) {
    native a;
    memcpy(&a, lanes, sizeof a);
    return a;
}

PRIMITIVE void native_store(double *lanes, native a) { memcpy(lanes, &a, sizeof a); }

PRIMITIVE word word_load(const double *lanes) {
    return (word){native_load(lanes), native_load(lanes + BK_TRIPLE_STRIDE),
                  native_load(lanes + BK_TRIPLE_STRIDE + BK_TRIPLE_STRIDE)};
}

PRIMITIVE void word_store(double *lanes, word a) {
    native_store(lanes, a.high);
    native_store(lanes + BK_TRIPLE_STRIDE, a.middle);
    native_store(lanes + BK_TRIPLE_STRIDE + BK_TRIPLE_STRIDE, a.low);
}

PRIMITIVE void word_store_integers(int32_t *lanes, word a) {
    typedef int32_t integers __attribute__((vector_size(4 * LANES), aligned(4), may_alias));
    *(integers *)lanes = __builtin_convertvector(a.high, integers);
}

/* The first lane. */
PRIMITIVE double word_to_double(word a) { return a.high[0]; }

#endif
