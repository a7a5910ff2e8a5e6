/* Quad arithmetic beside the compiler's and the C library's, at special values and seeded ones. */
#include "random.h"
#include "suite.h"

#if BESSELK_HAS_QUAD

enum { TRIALS = 20000 };

typedef besselk_complexq complex_peer;

static complex_peer pair(peer re, peer im) {
    complex_peer z = re;
    __imag__ z = im;
    return z;
}

static complex_quad quads_of(complex_peer z) {
    return (complex_quad){quad_of(__real__ z), quad_of(__imag__ z)};
}

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    FLOOR,
    TO_DOUBLE,
    FROM_DOUBLE,
    COMPARE, /* exact */
    SQRT,
    POWER,
    ABS,
    ARG,
    REAL_EXP,
    REAL_LOG,
    REAL_SIN,
    REAL_COS,
    REAL_TAN,
    REAL_SINH,
    REAL_COSH,
    REAL_TANH,
    COMPLEX_SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    SINH,
    COSH,
    TAN,
    TANH, /* judged part by part */
    COMPLEX_MULTIPLY,
    COMPLEX_DIVIDE,
    COMPLEX_POWER, /* by the modulus: the peer's parts may cancel */
    OPERATION_COUNT
} operation;

typedef struct {
    complex_quad ours;
    complex_peer theirs;
} outcome;

static outcome real_outcome(quad ours, peer theirs) { return (outcome){{.re = ours}, theirs}; }

/* A real operation takes the two parts of a. */
static outcome apply(operation what, complex_peer a, complex_peer b) {
    const peer x = __real__ a;
    const peer y = __imag__ a;
    const complex_quad z = quads_of(a);
    const complex_quad w = quads_of(b);
    switch (what) {
    case ADD: return real_outcome(quad_add(z.re, z.im), x + y);
    case SUBTRACT: return real_outcome(quad_subtract(z.re, z.im), x - y);
    case MULTIPLY: return real_outcome(quad_multiply(z.re, z.im), x * y);
    case DIVIDE: return real_outcome(quad_divide(z.re, z.im), x / y);
    case FLOOR: return real_outcome(quad_floor(z.re), PEER_MATH(floor)(x));
    case TO_DOUBLE: return real_outcome(quad_of(quad_to_double(z.re)), (double)x);
    case FROM_DOUBLE: return real_outcome(quad_from_double((double)x), (double)x);
    case COMPARE:
        return real_outcome(quad_of(quad_less(z.re, z.im) + 2 * quad_less_equal(z.re, z.im) +
                                    4 * quad_equal(z.re, z.im)),
                            (x < y) + 2 * (x <= y) + 4 * (x == y));
    case SQRT: return real_outcome(quad_sqrt(z.re), PEER_MATH(sqrt)(x));
    case POWER: return real_outcome(quad_power(z.re, z.im), PEER_MATH(pow)(x, y));
    case ABS: return real_outcome(complex_quad_abs(z), PEER_MATH(cabs)(a));
    case ARG: return real_outcome(complex_quad_arg(z), PEER_MATH(carg)(a));
    case REAL_EXP: return real_outcome(quad_exp(z.im), PEER_MATH(exp)(y));
    case REAL_LOG: return real_outcome(quad_log(z.im), PEER_MATH(log)(y));
    case REAL_SIN: return real_outcome(quad_sin(z.im), PEER_MATH(sin)(y));
    case REAL_COS: return real_outcome(quad_cos(z.im), PEER_MATH(cos)(y));
    case REAL_TAN: return real_outcome(quad_tan(z.im), PEER_MATH(tan)(y));
    case REAL_SINH: return real_outcome(quad_sinh(z.im), PEER_MATH(sinh)(y));
    case REAL_COSH: return real_outcome(quad_cosh(z.im), PEER_MATH(cosh)(y));
    case REAL_TANH: return real_outcome(quad_tanh(z.im), PEER_MATH(tanh)(y));
    case COMPLEX_SQRT: return (outcome){complex_quad_sqrt(z), PEER_MATH(csqrt)(a)};
    case EXP: return (outcome){complex_quad_exp(z), PEER_MATH(cexp)(a)};
    case LOG: return (outcome){complex_quad_log(z), PEER_MATH(clog)(a)};
    case SIN: return (outcome){complex_quad_sin(z), PEER_MATH(csin)(a)};
    case COS: return (outcome){complex_quad_cos(z), PEER_MATH(ccos)(a)};
    case SINH: return (outcome){complex_quad_sinh(z), PEER_MATH(csinh)(a)};
    case COSH: return (outcome){complex_quad_cosh(z), PEER_MATH(ccosh)(a)};
    case TAN: return (outcome){complex_quad_tan(z), PEER_MATH(ctan)(a)};
    case TANH: return (outcome){complex_quad_tanh(z), PEER_MATH(ctanh)(a)};
    case COMPLEX_MULTIPLY: return (outcome){complex_quad_multiply(z, w), a * b};
    case COMPLEX_DIVIDE: return (outcome){complex_quad_divide(z, w), a / b};
    default: return (outcome){complex_quad_power(z, w), PEER_MATH(cpow)(a, b)};
    }
}

static peer least_quad(void) { return PEER_MATH(ldexp)(1, -16494); }

/* The allowance is for the peer's own error. Where it gives 0 exactly, the signs must agree. */
static bool agrees(quad ours, peer theirs, peer size, peer allowed_eps) {
    if (allowed_eps == 0 || !quad_is_finite(quad_of(theirs)) || (theirs == 0 && quad_is_zero(ours)))
        return is_identical(ours, quad_of(theirs));
    return PEER_MATH(fabs)(peer_of(ours) - theirs) <=
           allowed_eps * (PEER_MATH(fabs)(size) * 0x1p-112 + least_quad());
}

/* At this point glibc's powl on aarch64 errs by 4.6 eps. The true value is from mpmath. */
static bool corrects_the_peer(complex_peer a, quad power) {
    return __real__ a == PEER_READ("0.946125526604788108712845936686021353", NULL) &&
           __imag__ a == PEER_READ("-112356.211211630937745896140661585044", NULL) &&
           peer_of(power) == PEER_READ("2.023973153914956451621634375065133617973e2702", NULL);
}

static bool check(operation what, complex_peer a, complex_peer b) {
    outcome found = apply(what, a, b);
    /* C leaves the sign open where the other part is NaN. */
    if (what == SIN && quad_is_nan(found.ours.re) &&
        quad_sign_bit(found.ours.im) != quad_sign_bit(quad_of(__imag__ found.theirs)))
        found.ours.im = quad_negate(found.ours.im);
    peer allowed_eps = what < SQRT ? 0 : 3;
    /* ctan and ctanh round a dozen times. */
    if (what == TAN || what == TANH) allowed_eps = 5;
    /* cpow rounds b log a before it takes the exponential. */
    const peer exponent = what == COMPLEX_POWER ? PEER_MATH(cabs)(b * PEER_MATH(clog)(a)) : 0;
    if (exponent < INFINITY) allowed_eps *= 1 + exponent;
    const peer modulus = PEER_MATH(cabs)(found.theirs);
    const complex_peer size = what < COMPLEX_MULTIPLY ? found.theirs : pair(modulus, modulus);
    if (agrees(found.ours.re, __real__ found.theirs, __real__ size, allowed_eps) &&
        agrees(found.ours.im, __imag__ found.theirs, __imag__ size, allowed_eps))
        return true;
    if (what == POWER && corrects_the_peer(a, found.ours.re)) return true;

    const peer shown[] = {__real__ a,
                          __imag__ a,
                          __real__ b,
                          __imag__ b,
                          peer_of(found.ours.re),
                          peer_of(found.ours.im),
                          __real__ found.theirs,
                          __imag__ found.theirs};
    printf("a, b, ours and theirs:");
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        char text[64];
        PEER_PRINT(text, "g", 36, shown[i]);
        printf(" %s", text);
    }
    printf("\n");
    return false;
}

/* Every choice of the operands' parts among these values and their negatives. */
static bool holds_at(operation what, const peer *values, size_t count) {
    const size_t choices = 2 * count;
    const size_t pairs = choices * choices;
    for (size_t n = 0; n < (what < COMPLEX_MULTIPLY ? pairs : pairs * pairs); n++) {
        peer part[4];
        for (size_t i = 0, rest = n; i < COUNT_OF(part); i++, rest /= choices)
            part[i] = rest % 2 ? -values[rest % choices / 2] : values[rest % choices / 2];
        if (!check(what, pair(part[0], part[1]), pair(part[2], part[3]))) return false;
    }
    return true;
}

/* Quotients of the complex operands' parts are exact. Otherwise a fused multiply-add in the C
 * library would decide the sign of a zero. */
static bool holds_at_special_values(operation what) {
    const peer one = 1;
    const peer least_normal = PEER_MATH(ldexp)(1, -16382);
    const peer greatest = PEER_MATH(ldexp)(2 - one * 0x1p-112, 16383);
    const peer values[] = {0,
                           INFINITY,
                           NAN,
                           1,
                           0.5, /* and for one operand or two real ones: */
                           2.5,
                           2,
                           3,
                           6,
                           one + 0x1p-112,
                           one - 0x1p-113,
                           0x1p-113,
                           one + 0x1p-53,
                           0x1p112 + one,
                           0x1p113,
                           11356.5,
                           11400,
                           DBL_MAX,
                           DBL_MAX + one * 0x1p970,
                           one * 0x1p-1074 / 2,
                           least_quad(),
                           9 * least_quad(),
                           least_normal,
                           greatest};
    return holds_at(what, values, what < COMPLEX_MULTIPLY ? COUNT_OF(values) : 5);
}

static peer moderate_number(void) { return random_below(random_between(-6, 5)); }

static complex_peer random_operand(operation what) {
    const peer x = moderate_number();
    switch (what < COMPLEX_MULTIPLY ? next_random() % 5 : 0) {
    case 0: return pair(x, moderate_number());
    case 1: return pair(x, random_number(PRECISION_QUAD));
    case 2: return pair(x, x + random_below(-random_between(0, 115))); /* cancellation */
    case 3:
        return pair(1 + random_below(-random_between(0, 115)),
                    random_below(random_between(-115, 115)));
    default: return pair(random_number(PRECISION_QUAD), random_number(PRECISION_QUAD));
    }
}

static bool holds_at_random(operation what) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const complex_peer a = random_operand(what);
        if (!check(what, a, random_operand(what))) return false;
    }
    return true;
}

/* Tuckerman's test: r is the rounded root of x if r below(r) < x <= r above(r). */
static bool roots_are_rounded(void) {
    for (int trial = 0; trial < TRIALS; trial++) {
        const peer x = PEER_MATH(fabs)(random_below(random_between(-9000, 9000)));
        const peer root = peer_of(quad_sqrt(quad_of(x)));
        if (PEER_MATH(fma)(root, PEER_MATH(nextafter)(root, 0), -x) >= 0 ||
            PEER_MATH(fma)(root, PEER_MATH(nextafter)(root, INFINITY), -x) < 0)
            return false;
    }
    return true;
}

void test_quad_beside_peer(bool is_software) {
    for (operation what = 0; what < OPERATION_COUNT; what++) {
        expect(holds_at_special_values(what), "quad operation %d at special values", what);
        expect(holds_at_random(what), "quad operation %d at random", what);
    }
    /* libquadmath's own are not. */
    if (is_software) expect(roots_are_rounded(), "square roots are correctly rounded");
}

#endif
