/* The operations of arithmetic.h, written once. arithmetic.c includes this for each precision,
 * with REAL and COMPLEX the types, MATH(sqrt) the library's name and OWN(name) ours.
 *
 * A number whose imaginary part is +0 takes part as a real one. Otherwise -x would land on the
 * lower bank of the cut, and 2 * inf would have a NaN imaginary part. */

static bool OWN(is_real)(COMPLEX z) { return __imag__ z == 0 && !signbit((double)__imag__ z); }

static bool OWN(has_minus_zero)(COMPLEX z) { return __imag__ z == 0 && !OWN(is_real)(z); }

static COMPLEX OWN(negate)(COMPLEX z) { return OWN(is_real)(z) ? -__real__ z : -z; }

static COMPLEX OWN(add)(COMPLEX a, COMPLEX b) {
    if (OWN(is_real)(a)) return __real__ a + b;
    return OWN(is_real)(b) ? a + __real__ b : a + b;
}

static COMPLEX OWN(multiply)(COMPLEX a, COMPLEX b) {
    if (OWN(is_real)(a)) return OWN(is_real)(b) ? __real__ a * __real__ b : __real__ a * b;
    return OWN(is_real)(b) ? a * __real__ b : a * b;
}

static COMPLEX OWN(divide)(COMPLEX a, COMPLEX b) {
    if (!OWN(is_real)(b)) return a / b;
    return OWN(is_real)(a) ? __real__ a / __real__ b : a / __real__ b;
}

static COMPLEX OWN(whole_power)(COMPLEX base, int exponent) {
    COMPLEX product = 1;
    for (int bits = abs(exponent); bits > 0; bits /= 2) {
        if (bits % 2) product = OWN(multiply)(product, base);
        base = OWN(multiply)(base, base);
    }
    return exponent < 0 ? OWN(divide)(1, product) : product;
}

static COMPLEX OWN(power)(COMPLEX base, COMPLEX exponent) {
    if (OWN(is_real)(exponent)) {
        const REAL x = __real__ base;
        const REAL y = __real__ exponent;
        const bool is_whole = y == MATH(floor)(y);
        if (OWN(is_real)(base) && (is_whole || !(x < 0))) return MATH(pow)(x, y);
        if (is_whole && MATH(fabs)(y) <= MAX_MULTIPLIED_POWER)
            return OWN(whole_power)(base, (int)y);
    }
    return MATH(cpow)(base, exponent);
}

static COMPLEX OWN(apply)(operation what, COMPLEX a, COMPLEX b) {
    switch (what) {
    case ADD: return OWN(add)(a, b);
    case SUBTRACT: return OWN(add)(a, OWN(negate)(b));
    case MULTIPLY: return OWN(multiply)(a, b);
    case DIVIDE: return OWN(divide)(a, b);
    case POWER: return OWN(power)(a, b);
    case NEGATE: return OWN(negate)(a);
    case REAL_PART: return __real__ a;
    case IMAGINARY_PART: return __imag__ a;
    case MODULUS: return MATH(cabs)(a);
    case PHASE: return MATH(carg)(a);
    case CONJUGATE: return MATH(conj)(a);
    case EXPONENTIAL: return MATH(cexp)(a);
    case LOGARITHM: return MATH(clog)(a);
    case SQUARE_ROOT: return MATH(csqrt)(a);
    }
    return NAN;
}

/* An imaginary part of -0 is kept only where it picks the bank of the cut and the user meant it to:
 * (-i)^2 is the real number -1. */
static COMPLEX OWN(operate)(operation what, COMPLEX a, COMPLEX b) {
    const COMPLEX z = OWN(apply)(what, a, b);
    const bool is_meant = what == CONJUGATE || OWN(has_minus_zero)(a) || OWN(has_minus_zero)(b);
    return __imag__ z != 0 || (is_meant && __real__ z < 0) ? z : __real__ z;
}

#undef REAL
#undef COMPLEX
#undef MATH
#undef OWN
