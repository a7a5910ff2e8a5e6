/* The operations of arithmetic.h, written once. arithmetic.c includes this for each precision,
 * with REAL and COMPLEX the types, ON_REAL(add) and ON_COMPLEX(sqrt) their functions in the manner
 * of quad.h, and OWN(name) our names. */

static COMPLEX OWN(real)(REAL x) { return (COMPLEX){.re = x}; }

static bool OWN(has_minus_zero)(COMPLEX z) {
    return !ON_COMPLEX(is_real)(z) && ON_REAL(is_zero)(z.im);
}

static bool OWN(is_negative)(REAL x) { return ON_REAL(less)(x, (REAL){0}); }

static COMPLEX OWN(negate)(COMPLEX z) {
    return (COMPLEX){ON_REAL(negate)(z.re), ON_COMPLEX(is_real)(z) ? z.im : ON_REAL(negate)(z.im)};
}

static COMPLEX OWN(add)(COMPLEX a, COMPLEX b) {
    const REAL re = ON_REAL(add)(a.re, b.re);
    if (ON_COMPLEX(is_real)(a)) return (COMPLEX){re, b.im};
    return (COMPLEX){re, ON_COMPLEX(is_real)(b) ? a.im : ON_REAL(add)(a.im, b.im)};
}

/* z times or over the real x. */
static inline COMPLEX OWN(by_parts)(REAL (*apply)(REAL, REAL), COMPLEX z, REAL x) {
    return (COMPLEX){apply(z.re, x), ON_COMPLEX(is_real)(z) ? z.im : apply(z.im, x)};
}

static COMPLEX OWN(multiply)(COMPLEX a, COMPLEX b) {
    if (ON_COMPLEX(is_real)(a)) return OWN(by_parts)(ON_REAL(multiply), b, a.re);
    if (ON_COMPLEX(is_real)(b)) return OWN(by_parts)(ON_REAL(multiply), a, b.re);
    return ON_COMPLEX(multiply)(a, b);
}

static COMPLEX OWN(divide)(COMPLEX a, COMPLEX b) {
    return ON_COMPLEX(is_real)(b) ? OWN(by_parts)(ON_REAL(divide), a, b.re)
                                  : ON_COMPLEX(divide)(a, b);
}

static COMPLEX OWN(power_by_squaring)(COMPLEX base, int exponent) {
    const COMPLEX one = OWN(real)(ON_REAL(from_double)(1));
    COMPLEX product = one;
    for (int bits = abs(exponent); bits > 0; bits /= 2) {
        if (bits % 2) product = OWN(multiply)(product, base);
        base = OWN(multiply)(base, base);
    }
    return exponent < 0 ? OWN(divide)(one, product) : product;
}

static bool OWN(is_finite_and_not_zero)(COMPLEX z) {
    return ON_REAL(is_finite)(z.re) && ON_REAL(is_finite)(z.im) &&
           !(ON_REAL(is_zero)(z.re) && ON_REAL(is_zero)(z.im));
}

static bool OWN(is_on_axis_or_diagonal)(COMPLEX z) {
    return ON_REAL(is_zero)(z.re) || ON_REAL(is_zero)(z.im) ||
           ON_REAL(equal)(ON_REAL(abs)(z.re), ON_REAL(abs)(z.im));
}

/* -size, 0 or size, as x is negative, zero or positive. */
static REAL OWN(signed_as)(REAL x, REAL size) {
    if (ON_REAL(is_zero)(x)) return (REAL){0};
    return ON_REAL(sign_bit)(x) ? ON_REAL(negate)(size) : size;
}

/* The whole n is divisor * quotient + remainder, exactly if the divisor is a power of 2. */
static int OWN(remainder)(REAL n, int divisor, REAL *quotient) {
    const REAL d = ON_REAL(from_double)(divisor);
    *quotient = ON_REAL(floor)(ON_REAL(divide)(n, d));
    return (int)ON_REAL(to_double)(ON_REAL(subtract)(n, ON_REAL(multiply)(*quotient, d)));
}

/* Only on the axes and diagonals can a high power be exact. There its direction repeats after eight
 * steps, and the size of its parts is a real power. */
static COMPLEX OWN(power_by_direction)(COMPLEX base, REAL n) {
    const REAL one = ON_REAL(from_double)(1);
    const COMPLEX step = {OWN(signed_as)(base.re, one), OWN(signed_as)(base.im, one)};
    REAL quotient;
    const COMPLEX direction = OWN(power_by_squaring)(step, OWN(remainder)(n, 8, &quotient));

    const REAL part = ON_REAL(abs)(ON_REAL(is_zero)(base.re) ? base.im : base.re);
    REAL size;
    if (ON_REAL(is_zero)(base.re) || ON_REAL(is_zero)(base.im)) {
        size = ON_REAL(power)(part, n);
    } else {
        const bool is_odd = OWN(remainder)(n, 2, &quotient);
        size = ON_REAL(power)(ON_REAL(multiply)(ON_REAL(add)(part, part), part), quotient);
        if (is_odd) size = ON_REAL(multiply)(size, part);
    }
    return (COMPLEX){OWN(signed_as)(direction.re, size), OWN(signed_as)(direction.im, size)};
}

/* A product that leaves the range on the way has lost its direction, or a subnormal result. */
static COMPLEX OWN(whole_power)(COMPLEX base, REAL n) {
    const bool is_ordinary = OWN(is_finite_and_not_zero)(base);
    if (fabs(ON_REAL(to_double)(n)) <= MAX_MULTIPLIED_POWER) {
        const COMPLEX product = OWN(power_by_squaring)(base, (int)ON_REAL(to_double)(n));
        if (!is_ordinary || OWN(is_finite_and_not_zero)(product)) return product;
    }
    if (is_ordinary && OWN(is_on_axis_or_diagonal)(base)) return OWN(power_by_direction)(base, n);
    return ON_COMPLEX(power)(base, OWN(real)(n));
}

static COMPLEX OWN(power)(COMPLEX base, COMPLEX exponent) {
    if (ON_COMPLEX(is_real)(exponent)) {
        const REAL y = exponent.re;
        const bool is_whole = ON_REAL(equal)(y, ON_REAL(floor)(y));
        if (ON_COMPLEX(is_real)(base) && (is_whole || !OWN(is_negative)(base.re)))
            return OWN(real)(ON_REAL(power)(base.re, y));
        if (is_whole && ON_REAL(is_finite)(y)) return OWN(whole_power)(base, y);
        /* Through the logarithm, (-4)^0.5 would have a real part. */
        if (ON_REAL(equal)(y, ON_REAL(from_double)(0.5))) return ON_COMPLEX(sqrt)(base);
    }
    return ON_COMPLEX(power)(base, exponent);
}

static inline COMPLEX OWN(without_cut)(REAL (*on_real)(REAL), COMPLEX (*on_complex)(COMPLEX),
                                       COMPLEX z) {
    return ON_COMPLEX(is_real)(z) ? OWN(real)(on_real(z.re)) : on_complex(z);
}

/* A function that is not real on the negative axis, where -0 lies too. */
static inline COMPLEX OWN(with_cut)(REAL (*on_real)(REAL), COMPLEX (*on_complex)(COMPLEX),
                                    COMPLEX z) {
    const bool is_left = ON_REAL(sign_bit)(z.re) && !ON_REAL(is_nan)(z.re);
    return is_left ? on_complex(z) : OWN(without_cut)(on_real, on_complex, z);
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
    case MODULUS:
        return OWN(real)(ON_COMPLEX(is_real)(a) ? ON_REAL(abs)(a.re) : ON_COMPLEX(abs)(a));
    case PHASE: return OWN(real)(ON_COMPLEX(arg)(a));
    case CONJUGATE: return (COMPLEX){a.re, ON_REAL(negate)(a.im)};
    case EXPONENTIAL: return OWN(without_cut)(ON_REAL(exp), ON_COMPLEX(exp), a);
    case LOGARITHM: return OWN(with_cut)(ON_REAL(log), ON_COMPLEX(log), a);
    case SQUARE_ROOT: return OWN(with_cut)(ON_REAL(sqrt), ON_COMPLEX(sqrt), a);
    case SINE: return OWN(without_cut)(ON_REAL(sin), ON_COMPLEX(sin), a);
    case COSINE: return OWN(without_cut)(ON_REAL(cos), ON_COMPLEX(cos), a);
    case TANGENT: return OWN(without_cut)(ON_REAL(tan), ON_COMPLEX(tan), a);
    case HYPERBOLIC_SINE: return OWN(without_cut)(ON_REAL(sinh), ON_COMPLEX(sinh), a);
    case HYPERBOLIC_COSINE: return OWN(without_cut)(ON_REAL(cosh), ON_COMPLEX(cosh), a);
    case HYPERBOLIC_TANGENT: return OWN(without_cut)(ON_REAL(tanh), ON_COMPLEX(tanh), a);
    }
    __builtin_unreachable();
}

/* An imaginary part of -0 is kept only where it picks the bank of the cut and the user meant it to:
 * (-i)^2 is the real number -1. */
COMPLEX OWN(operate)(operation what, COMPLEX a, COMPLEX b) {
    const COMPLEX z = OWN(apply)(what, a, b);
    if (!OWN(has_minus_zero)(z)) return z;
    const bool is_meant =
        what == CONJUGATE || OWN(has_minus_zero)(a) || (what <= POWER && OWN(has_minus_zero)(b));
    return is_meant && OWN(is_negative)(z.re) ? z : OWN(real)(z.re);
}

#undef REAL
#undef COMPLEX
#undef ON_REAL
#undef ON_COMPLEX
#undef OWN
