/* What needs only a quad's bits: its class and order, and conversions. */
#include "quad.h"

#include <math.h>
#include <string.h>

#include "binary_format.h"

#define BK_SOFT_BITS 128
#include "arith/mantissa.h"

/* An encoding is a sign bit, an exponent field and 112 bits of fraction. Field f > 0 holds the
 * numbers just below 2^(f - BIAS). */
enum { FIELD_BITS = 15, FIELD_SHIFT = 63 - FIELD_BITS, BIAS = 16382 };

static const uint64_t FIRST_BIT = 1ULL << 63;
static const mantissa INFINITE = {{0x7fffULL << FIELD_SHIFT, 0}};
static const mantissa QUIET_NAN = {{0xffffULL << (FIELD_SHIFT - 1), 0}};

enum { HIGH = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, LOW = !HIGH };

static mantissa code_of(quad x) {
    uint64_t half[2];
    memcpy(half, &x, sizeof half);
    return (mantissa){{half[HIGH], half[LOW]}};
}

/* These are in the order of the magnitudes, with NaN after infinity. */
static mantissa unsigned_code_of(quad x) {
    mantissa code = code_of(x);
    code.limb[0] &= ~FIRST_BIT;
    return code;
}

static quad encoded(mantissa unsigned_code, bool negative) {
    const uint64_t half[2] = {
        [HIGH] = unsigned_code.limb[0] | (negative ? FIRST_BIT : 0), [LOW] = unsigned_code.limb[1]};
    quad x;
    memcpy(&x, half, sizeof x);
    return x;
}

bool quad_is_zero(quad x) { return leading_zeros(unsigned_code_of(x)) == BK_SOFT_BITS; }
bool quad_is_nan(quad x) { return mantissa_less(INFINITE, unsigned_code_of(x)); }
bool quad_is_inf(quad x) { return !quad_is_finite(x) && !quad_is_nan(x); }
bool quad_is_finite(quad x) { return mantissa_less(unsigned_code_of(x), INFINITE); }
bool quad_sign_bit(quad x) { return code_of(x).limb[0] & FIRST_BIT; }

bool quad_less(quad a, quad b) {
    if (quad_is_nan(a) || quad_is_nan(b) || (quad_is_zero(a) && quad_is_zero(b))) return false;
    if (quad_sign_bit(a) != quad_sign_bit(b)) return quad_sign_bit(a);
    return quad_sign_bit(a) ? mantissa_less(code_of(b), code_of(a))
                            : mantissa_less(code_of(a), code_of(b));
}

bool quad_less_equal(quad a, quad b) {
    return !quad_is_nan(a) && !quad_is_nan(b) && !quad_less(b, a);
}

bool quad_equal(quad a, quad b) { return quad_less_equal(a, b) && !quad_less(a, b); }

quad quad_pi(void) { return encoded((mantissa){{0x4000921fb54442d1, 0x8469898cc51701b8}}, false); }
quad quad_negate(quad x) { return encoded(unsigned_code_of(x), !quad_sign_bit(x)); }
quad quad_abs(quad x) { return encoded(unsigned_code_of(x), false); }

static mantissa digits_of(unpacked x) { return (mantissa){{x.high, x.low}}; }

static unpacked normalised(mantissa digits, int exponent, bool negative) {
    int zeros = leading_zeros(digits);
    if (zeros == BK_SOFT_BITS) return (unpacked){.negative = negative};
    digits = shifted_left(digits, zeros);
    return (unpacked){digits.limb[0], digits.limb[1], exponent - zeros, negative};
}

unpacked unpack(quad x) {
    mantissa code = unsigned_code_of(x);
    int field = (int)(code.limb[0] >> FIELD_SHIFT);
    mantissa digits = shifted_left(code, FIELD_BITS);
    if (field > 0) digits.limb[0] |= FIRST_BIT;
    return normalised(digits, (field > 0 ? field : 1) - BIAS, quad_sign_bit(x));
}

/* For a normalised x that is a quad. Adding the first digit raises the field by one. */
static quad packed(unpacked x) {
    int field = x.exponent + BIAS;
    if (x.high == 0) return encoded(digits_of(x), x.negative);
    mantissa code = shifted_right(digits_of(x), FIELD_BITS + (field > 0 ? 0 : 1 - field));
    if (field > 0) code.limb[0] += (uint64_t)(field - 1) << FIELD_SHIFT;
    return encoded(code, x.negative);
}

/* For a normalised x. The result may be too large for the format. */
static unpacked rounded(unpacked x, binary_format format) {
    int kept = x.exponent - format.lowest_bit;
    if (kept < 0) return (unpacked){.negative = x.negative};
    if (kept > format.bits) kept = format.bits;

    const mantissa half = {{FIRST_BIT, 0}};
    mantissa units = shifted_right(shifted_right(digits_of(x), 1), BK_SOFT_BITS - 1 - kept);
    mantissa rest = shifted_left(digits_of(x), kept);
    bool rounds_up = units.limb[1] % 2 ? !mantissa_less(rest, half) : mantissa_less(half, rest);
    units = mantissa_add(units, (mantissa){{0, rounds_up}}, false);
    return normalised(units, x.exponent - kept + BK_SOFT_BITS, x.negative);
}

quad round_to_format(unpacked x, binary_format format) {
    x = rounded(normalised(digits_of(x), x.exponent, x.negative), format);
    return x.exponent > format.overflow ? encoded(INFINITE, x.negative) : packed(x);
}

static quad from_integer(uint64_t size, int twos, bool negative) {
    return packed(normalised((mantissa){{size, 0}}, twos + 64, negative));
}

quad quad_from_uint64(uint64_t n) { return from_integer(n, 0, false); }
quad quad_from_int64(int64_t n) {
    return from_integer(n < 0 ? -(uint64_t)n : (uint64_t)n, 0, n < 0);
}

quad quad_from_double(double x) {
    if (!isfinite(x)) return encoded(isnan(x) ? QUIET_NAN : INFINITE, signbit(x));
    int exponent = 0;
    double fraction = frexp(fabs(x), &exponent);
    return from_integer((uint64_t)(fraction * 0x1p53), exponent - 53, signbit(x));
}

static double magnitude_as_double(quad x) {
    if (!quad_is_finite(x)) return quad_is_nan(x) ? NAN : INFINITY;
    unpacked nearest = rounded(unpack(x), DOUBLE_FORMAT);
    if (nearest.exponent > DBL_MAX_EXP) return INFINITY;
    return ldexp((double)(int64_t)(nearest.high >> 1), nearest.exponent - 63);
}

double quad_to_double(quad x) {
    return copysign(magnitude_as_double(x), quad_sign_bit(x) ? -1 : 1);
}
