/* Complex numbers over real. None of these guards against overflow: the map of regions keeps
 * the hardware kernels well inside the range. */
#ifndef BK_COMPLEX_H
#define BK_COMPLEX_H

#include "real.h"

typedef struct {
    real re, im;
} complex;

PRIMITIVE complex complex_of(real a) { return (complex){a, constant(0)}; }
PRIMITIVE complex conjugate(complex a) { return (complex){a.re, real_neg(a.im)}; }
PRIMITIVE complex times_i(complex a) { return (complex){real_neg(a.im), a.re}; }

PRIMITIVE complex complex_neg(complex a) { return (complex){real_neg(a.re), real_neg(a.im)}; }
PRIMITIVE complex complex_without_dnu(complex a) {
    return (complex){real_without_dnu(a.re), real_without_dnu(a.im)};
}

PRIMITIVE complex complex_dnu_of(complex a) {
    return (complex){real_dnu_of(a.re), real_dnu_of(a.im)};
}

PRIMITIVE complex complex_with_dnu(complex a, complex dnu) {
    return (complex){real_with_dnu(a.re, dnu.re), real_with_dnu(a.im, dnu.im)};
}

PRIMITIVE complex complex_choose(mask m, complex a, complex b) {
    return (complex){real_choose(m, a.re, b.re), real_choose(m, a.im, b.im)};
}

PRIMITIVE complex complex_scale(complex a, real power) {
    return (complex){real_scale(a.re, power), real_scale(a.im, power)};
}

/* In the names of mixed operations, r and c are the types of the operands in turn. */
PRIMITIVE complex add_rc(real a, complex b) { return (complex){real_add(a, b.re), b.im}; }
PRIMITIVE complex add_cr(complex a, real b) { return add_rc(b, a); }
PRIMITIVE complex add_cc(complex a, complex b) {
    return (complex){real_add(a.re, b.re), real_add(a.im, b.im)};
}

PRIMITIVE complex sub_rc(real a, complex b) { return (complex){real_sub(a, b.re), real_neg(b.im)}; }
PRIMITIVE complex sub_cr(complex a, real b) { return (complex){real_sub(a.re, b), a.im}; }
PRIMITIVE complex sub_cc(complex a, complex b) {
    return (complex){real_sub(a.re, b.re), real_sub(a.im, b.im)};
}

PRIMITIVE complex mul_rc(real a, complex b) {
    return (complex){real_mul(a, b.re), real_mul(a, b.im)};
}
PRIMITIVE complex mul_cr(complex a, real b) { return mul_rc(b, a); }
PRIMITIVE complex mul_cc(complex a, complex b) {
    return (complex){real_mul_add(a.re, b.re, real_neg(real_mul(a.im, b.im))),
                     real_mul_add(a.re, b.im, real_mul(a.im, b.re))};
}

PRIMITIVE complex mul_add_rcr(real a, complex b, real c) {
    return (complex){real_mul_add(a, b.re, c), real_mul(a, b.im)};
}
PRIMITIVE complex mul_add_rcc(real a, complex b, complex c) {
    return (complex){real_mul_add(a, b.re, c.re), real_mul_add(a, b.im, c.im)};
}
PRIMITIVE complex mul_add_ccr(complex a, complex b, real c) { return add_cr(mul_cc(a, b), c); }
PRIMITIVE complex mul_add_ccc(complex a, complex b, complex c) {
    return (complex){real_mul_add(a.re, b.re, real_mul_add(real_neg(a.im), b.im, c.re)),
                     real_mul_add(a.re, b.im, real_mul_add(a.im, b.re, c.im))};
}

PRIMITIVE real real_norm(real a) { return real_mul(a, a); }
PRIMITIVE real complex_norm(complex a) { return real_mul_add(a.re, a.re, real_mul(a.im, a.im)); }
INLINE real complex_modulus(complex a) { return real_square_root(complex_norm(a)); }

INLINE complex complex_reciprocal(complex a) {
    return mul_rc(real_reciprocal(complex_norm(a)), conjugate(a));
}

PRIMITIVE complex divide_rc(real a, complex b) { return mul_rc(a, complex_reciprocal(b)); }
PRIMITIVE complex divide_cc(complex a, complex b) { return mul_cc(a, complex_reciprocal(b)); }

/* For Im a >= 0. The larger part comes from a sum of positive terms, and the other from it. */
INLINE complex complex_square_root(complex a) {
    real sum = real_add(complex_modulus(a), absolute(a.re));
    real major = real_square_root(real_mul(constant(0.5), sum));
    real minor = real_divide(a.im, real_add(major, major));
    mask left = real_less(a.re, constant(0));
    return (complex){real_choose(left, minor, major), real_choose(left, major, minor)};
}

#endif
