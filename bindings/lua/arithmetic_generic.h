/* The operations of arithmetic.h, written once. arithmetic.c includes this for each precision,
 * with REAL and COMPLEX the types, ON_REAL(add) and ON_COMPLEX(sqrt) their functions in the manner
 * of quad.h, and OWN(name) our names.
 *
 * A number whose imaginary part is +0 takes part as a real one. Otherwise -x would land on the
 * lower bank of the cut, and 2 * inf would have a NaN imaginary part. */

static COMPLEX OWN(real)(REAL x) { return (COMPLEX){.re = x}; }

static bool OWN(is_real)(COMPLEX z) { return ON_REAL(is_zero)(z.im) && !ON_REAL(sign_bit)(z.im); }

static bool OWN(has_minus_zero)(COMPLEX z) { return ON_REAL(is_zero)(z.im) && !OWN(is_real)(z); }

static bool OWN(is_negative)(REAL x) { return ON_REAL(less)(x, (REAL){0}); }

static COMPLEX OWN(negate)(COMPLEX z) {
    return (COMPLEX){ON_REAL(negate)(z.re), OWN(is_real)(z) ? z.im : ON_REAL(negate)(z.im)};
}

static COMPLEX OWN(add)(COMPLEX a, COMPLEX b) {
    const REAL re = ON_REAL(add)(a.re, b.re);
    if (OWN(is_real)(a)) return (COMPLEX){re, b.im};
    return (COMPLEX){re, OWN(is_real)(b) ? a.im : ON_REAL(add)(a.im, b.im)};
}

/* z times or over the real x. */
static inline COMPLEX OWN(by_parts)(REAL (*apply)(REAL, REAL), COMPLEX z, REAL x) {
    return (COMPLEX){apply(z.re, x), OWN(is_real)(z) ? z.im : apply(z.im, x)};
}

static COMPLEX OWN(multiply)(COMPLEX a, COMPLEX b) {
    if (OWN(is_real)(a)) return OWN(by_parts)(ON_REAL(multiply), b, a.re);
    if (OWN(is_real)(b)) return OWN(by_parts)(ON_REAL(multiply), a, b.re);
    return ON_COMPLEX(multiply)(a, b);
}

static COMPLEX OWN(divide)(COMPLEX a, COMPLEX b) {
    return OWN(is_real)(b) ? OWN(by_parts)(ON_REAL(divide), a, b.re) : ON_COMPLEX(divide)(a, b);
}

static COMPLEX OWN(whole_power)(COMPLEX base, int exponent) {
    const COMPLEX one = OWN(real)(ON_REAL(from_double)(1));
    COMPLEX product = one;
    for (int bits = abs(exponent); bits > 0; bits /= 2) {
        if (bits % 2) product = OWN(multiply)(product, base);
        base = OWN(multiply)(base, base);
    }
    return exponent < 0 ? OWN(divide)(one, product) : product;
}

static COMPLEX OWN(power)(COMPLEX base, COMPLEX exponent) {
    if (OWN(is_real)(exponent)) {
        const REAL y = exponent.re;
        const bool is_whole = ON_REAL(equal)(y, ON_REAL(floor)(y));
        if (OWN(is_real)(base) && (is_whole || !OWN(is_negative)(base.re)))
            return OWN(real)(ON_REAL(power)(base.re, y));
        if (is_whole && fabs(ON_REAL(to_double)(y)) <= MAX_MULTIPLIED_POWER)
            return OWN(whole_power)(base, (int)ON_REAL(to_double)(y));
        /* Through the logarithm, (-4)^0.5 would have a real part. */
        if (ON_REAL(equal)(y, ON_REAL(from_double)(0.5))) return ON_COMPLEX(sqrt)(base);
    }
    return ON_COMPLEX(power)(base, exponent);
}

static COMPLEX OWN(apply)(operation what, COMPLEX a, COMPLEX b) {
    switch (what) {
    case ADD: return OWN(add)(a, b);
    case SUBTRACT: return OWN(add)(a, OWN(negate)(b));
    case MULTIPLY: return OWN(multiply)(a, b);
    case DIVIDE: return OWN(divide)(a, b);
    case POWER: return OWN(power)(a, b);
    case NEGATE: return OWN(negate)(a);
    case REAL_PART: return OWN(real)(a.re);
    case IMAGINARY_PART: return OWN(real)(a.im);
    case MODULUS: return OWN(real)(ON_COMPLEX(abs)(a));
    case PHASE: return OWN(real)(ON_COMPLEX(arg)(a));
    case CONJUGATE: return (COMPLEX){a.re, ON_REAL(negate)(a.im)};
    case EXPONENTIAL: return ON_COMPLEX(exp)(a);
    case LOGARITHM: return ON_COMPLEX(log)(a);
    case SQUARE_ROOT: return ON_COMPLEX(sqrt)(a);
    }
    __builtin_unreachable();
}

/* An imaginary part of -0 is kept only where it picks the bank of the cut and the user meant it to:
 * (-i)^2 is the real number -1. */
static COMPLEX OWN(operate)(operation what, COMPLEX a, COMPLEX b) {
    const COMPLEX z = OWN(apply)(what, a, b);
    if (!ON_REAL(is_zero)(z.im)) return z;
    const bool is_meant = what == CONJUGATE || OWN(has_minus_zero)(a) || OWN(has_minus_zero)(b);
    return is_meant && OWN(is_negative)(z.re) ? z : OWN(real)(z.re);
}

#undef REAL
#undef COMPLEX
#undef ON_REAL
#undef ON_COMPLEX
#undef OWN
