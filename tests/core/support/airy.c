#include "airy.h"

#include "error.h"
#include "sample.h"

/* DLMF 9.7.5 and 9.7.6, with 1 + |z| for |z| so that they serve at 0 too. */
double log2_of_airy_wave(point p) {
    complex_quad z = make_complex_quad(p.re, p.im), root = QUAD_MATH(csqrt)(z);
    double re_zeta = (double)(2 * (p.re * __real__ root - p.im * __imag__ root) / 3);
    double exponent = !(p.options & BESSELK_SCALED) ? -fabs(re_zeta)
                      : p.function == BESSELK_AI    ? fmin(0, 2 * re_zeta)
                                                    : -2 * fabs(re_zeta);
    double log2_root = log2_modulus(1 + QUAD_MATH(cabs)(z), 0) / 4;
    return exponent / M_LN2 + log2(M_2_SQRTPI / 4) +
           (p.options & BESSELK_DZ ? log2_root : -log2_root);
}

static point at_polar(random_source *source, point kind, quad radius, quad sixths_of_turn) {
    quad angle = QUAD_MATH(acos)(-1) * sixths_of_turn / 3, sign = random_sign(source);
    if (sixths_of_turn == 0 || sixths_of_turn == 3)
        return point_at(kind, 0, sixths_of_turn == 0 ? radius : -radius, sign * 0);
    return point_at(kind, 0, radius * QUAD_MATH(cos)(angle), sign * radius * QUAD_MATH(sin)(angle));
}

static quad any_radius(random_source *source, point kind) {
    switch (random_below(source, 12)) {
    case 0: return draw(source, RANGE_EDGES, kind_of_call(0, kind.in_quad)).re;
    case 1: return uniform(source, 0.95, 1.1) * (kind.in_quad ? 662 : 104); /* the range ends */
    case 2: return log_uniform(source, 1e-20, 1);
    case 3:
    case 4: return log_uniform(source, 30, 1e20);
    case 5:
    case 6: return log_uniform(source, 0.1, 1000);
    default: return uniform(source, 0, kind.in_quad ? 30 : 16);
    }
}

point draw_airy(random_source *source, point kind) {
    quad radius = QUAD_MATH(fabs)(any_radius(source, kind));
    radius -= radius * uniform(source, 0, 0x1p-54); /* for the low bits of a quad */
    if (one_in(source, 2)) return at_polar(source, kind, radius, uniform(source, 0, 3));
    quad line = one_in(source, 4) ? 3 : random_below(source, 4);
    if (one_in(source, 2)) return at_polar(source, kind, radius, line);
    double sign = random_sign(source);
    return at_polar(source, kind, radius, line + sign * log_uniform(source, 1e-20, 0.1));
}

point draw_where_airy_oscillates(random_source *source, point kind) {
    double radius = log_uniform(source, 1, one_in(source, 4) ? 1e6 : 40);
    return at_polar(source, kind, radius, kind.function == BESSELK_BI && one_in(source, 3) ? 1 : 3);
}
