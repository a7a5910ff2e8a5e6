#include "sample.h"

#include "airy.h"
#include "promise.h"

const char *const FAMILY_NAMES[FAMILY_COUNT] = {
    "everyday",      "positive axis", "near half-integer orders", "wide",
    "turning point", "large order",   "edges of the range",       "turning point of a huge order"};

/* Each draw is a statement of its own: compilers order the arguments of a call differently. */

static double everyday_order(random_source *source) {
    if (one_in(source, 10)) return (double)random_below(source, 2);
    double order = uniform(source, 0, 1);
    order *= one_in(source, 2) ? 4 : 60;
    return one_in(source, 4) ? round(2 * order) / 2 : order;
}

static quad near_half_order(random_source *source, point kind) {
    quad nearest = round(2 * everyday_order(source)) / 2;
    double distance = log_uniform(source, (double)format_of(kind.in_quad).epsilon, 0.05);
    return nearest + random_sign(source) * distance;
}

/* In the first quadrant, and often on or next to one of its edges, or on its diagonal. */
static point at_radius(random_source *source, point kind, quad nu, quad radius) {
    if (one_in(source, 3)) {
        quad across = one_in(source, 3) ? radius * log_uniform(source, 1e-18, 0.1) : 0;
        return one_in(source, 2) ? point_at(kind, nu, radius, across)
                                 : point_at(kind, nu, across, radius);
    }
    if (one_in(source, 16)) return point_at(kind, nu, radius * M_SQRT1_2, radius * M_SQRT1_2);
    double angle = uniform(source, 0, M_PI_2);
    return point_at(kind, nu, radius * cos(angle), radius * sin(angle));
}

static point near_turning_point(random_source *source, point kind, double nu) {
    double distance = cbrt(nu) * log_uniform(source, 0.05, 30);
    double angle = uniform(source, -M_PI_2, M_PI_2);
    double re = one_in(source, 3) ? 0 : distance * cos(angle);
    return point_at(kind, nu, re, nu + distance * sin(angle));
}

static double log_of_greatest(point kind) { return M_LN2 * (kind.in_quad ? 16384 : DBL_MAX_EXP); }

/* Re eta(t) = 0 on a curve from t = 0.66 to i, and on the imaginary axis beyond. There K and I are
 * of one size; they part by a factor of about e^shift. */
static point beside_the_eye(random_source *source, point kind, double nu, double shift) {
    double complex direction = cexp(I * fmax(0, uniform(source, -0.4, 1.55)));
    double inside = 0.5, outside = 1;
    for (int halving = 0; halving < 44; halving++) {
        double radius = (inside + outside) / 2;
        double complex t = radius * direction, s = csqrt(1 + t * t);
        *(creal(s) + log(cabs(t / (1 + s))) < 0 ? &inside : &outside) = radius;
    }
    double complex z = (nu * inside + shift) * direction;
    return point_at(kind, nu, creal(z), cimag(z));
}

static point where_large_order_is_moderate(random_source *source, point kind) {
    double nu = log_uniform(source, 60, 1e12);
    /* A normalized function is near exp(+-z^2 / 4 nu). */
    if (kind.options & BESSELK_NORMALIZED)
        return at_radius(source, kind, nu,
                         sqrt(4 * nu * log_uniform(source, 1e-4, log_of_greatest(kind))));
    double shift = uniform(source, -0.6, 0.6) * fmin(log_of_greatest(kind), nu);
    if (one_in(source, 4)) return point_at(kind, nu, shift, nu * log_uniform(source, 1.01, 1e4));
    return beside_the_eye(source, kind, nu, shift);
}

static point at_range_edge(random_source *source, point kind) {
    format limits = format_of(kind.in_quad);
    double nu = one_in(source, 8) ? log_uniform(source, 1e-300, 1e12) : everyday_order(source);
    if (one_in(source, 3)) {
        double re = log_of_greatest(kind) + uniform(source, -15, kind.in_quad ? 85 : 45);
        return point_at(kind, nu, re, one_in(source, 2) ? 0 : log_uniform(source, 0.01, 1e4));
    }
    int lowest = QUAD_MATH(ilogb)(limits.least), highest = QUAD_MATH(ilogb)(limits.greatest);
    double exponent = uniform(source, lowest + 1, highest);
    if (one_in(source, 4)) exponent = uniform(source, -70, 70);
    if (one_in(source, 8)) exponent = uniform(source, lowest + 1, lowest + 130);
    if (exponent < -70 && one_in(source, 2)) nu = uniform(source, 0, 1.1);
    quad radius = QUAD_MATH(ldexp)(uniform(source, 1, 2), (int)floor(exponent));
    return at_radius(source, kind, nu, radius);
}

static point draw_in_first_quadrant(random_source *source, family from, point kind) {
    quad nu = from == NEAR_HALF_ORDERS ? near_half_order(source, kind)
              : from == WIDE           ? log_uniform(source, 1e-3, 1e5)
                                       : everyday_order(source);
    switch (from) {
    case POSITIVE_AXIS: return point_at(kind, nu, log_uniform(source, 1e-3, 700), 0);
    case WIDE: return at_radius(source, kind, nu, log_uniform(source, 1e-8, 1e7));
    case TURNING_POINT: return near_turning_point(source, kind, log_uniform(source, 5, 1e4));
    case HUGE_TURNING_POINT:
        return near_turning_point(source, kind, log_uniform(source, 1e4, 1e12));
    case LARGE_ORDER: return where_large_order_is_moderate(source, kind);
    case RANGE_EDGES: return at_range_edge(source, kind);
    default: return at_radius(source, kind, nu, log_uniform(source, 0.01, 300));
    }
}

/* Quad must not get by on the bits that a double has. */
static quad with_low_bits(random_source *source, quad x) {
    return x + x * uniform(source, -0x1p-54, 0x1p-54);
}

point with_admitted_order(random_source *source, point p) {
    if (admits_order(p)) return p;
    if (p.function != BESSELK_K) return point_at(p, QUAD_MATH(fmod)(p.nu, 1), p.re, p.im);
    return point_at(p, p.nu == 0 ? log_uniform(source, 1e-20, 1) : -p.nu, p.re, p.im);
}

/* J, Y and H at z are made of K and I at z turned by a right angle. */
static point turned_for_the_function(point p) {
    return is_modified(p) ? p : point_at(p, p.nu, p.im, p.re);
}

static point with_random_signs(random_source *source, point p, bool of_z_too) {
    if (one_in(source, 3)) p.nu = -p.nu;
    if (of_z_too && one_in(source, 3)) p.re = -p.re;
    if (of_z_too) p.im *= random_sign(source);
    return with_admitted_order(source, p);
}

static point with_quad_bits(random_source *source, point p, bool in_order_too) {
    if (!p.in_quad || one_in(source, 2)) return p;
    if (in_order_too && 2 * p.nu != QUAD_MATH(round)(2 * p.nu)) p.nu = with_low_bits(source, p.nu);
    p.re = with_low_bits(source, p.re);
    p.im = with_low_bits(source, p.im);
    return p;
}

point draw(random_source *source, family from, point kind) {
    point p = with_quad_bits(source, draw_in_first_quadrant(source, from, kind),
                             from != NEAR_HALF_ORDERS);
    if (from != POSITIVE_AXIS) p = turned_for_the_function(p);
    return with_random_signs(source, p, from != POSITIVE_AXIS);
}

point draw_any(random_source *source, point kind) {
    if (is_airy(kind)) return draw_airy(source, kind);
    return draw(source, (family)random_below(source, HUGE_TURNING_POINT), kind);
}

point draw_where_terms_balance(random_source *source, point kind) {
    if (is_airy(kind)) return draw_where_airy_oscillates(source, kind);
    double nu = one_in(source, 6) ? log_uniform(source, 60, 3e4) : everyday_order(source);
    point p = beside_the_eye(source, kind, nu, uniform(source, 0.1, 2));
    if (one_in(source, 2))
        p = point_at(kind, nu, 0, nu + log_uniform(source, 0.5, one_in(source, 4) ? 1e7 : 100));
    return with_random_signs(source, turned_for_the_function(with_quad_bits(source, p, true)),
                             true);
}

point any_kind(random_source *source, bool in_quad) {
    return kind_of_call(random_below(source, KIND_COUNT), in_quad);
}

point with_any_options(random_source *source, point kind) {
    for (;;) {
        point drawn = is_airy(kind)
                          ? kind_of_airy(random_below(source, AIRY_KIND_COUNT), kind.in_quad)
                          : any_kind(source, kind.in_quad);
        if (drawn.function == kind.function) return drawn;
    }
}

point draw_with_separate_parts(random_source *source, point kind) {
    quad nu = one_in(source, 3) ? near_half_order(source, kind) : everyday_order(source);
    if (one_in(source, 8)) nu = uniform(source, 60, 150);
    double x = log_uniform(source, nu > 60 ? 30 : 0.01, 300);
    double sign = random_sign(source);
    if (one_in(source, 2)) return point_at(kind, nu, -x, sign * 0.0);
    double step =
        one_in(source, 4) ? log_uniform(source, 1e-200, 1e-40) : log_uniform(source, 1e-40, 1e-9);
    return point_at(kind, nu, x, sign * x * step);
}

/* Onto an axis, or to a complex step from the real one. */
static point onto_a_line(random_source *source, point p) {
    quad length = QUAD_MATH(hypot)(p.re, p.im) * (one_in(source, 3) ? -1 : 1);
    double sign = random_sign(source);
    if (one_in(source, 3)) return point_at(p, p.nu, sign * 0.0, length);
    p = point_at(p, p.nu, length, sign * 0.0);
    if (one_in(source, 2)) return p;
    double share = log_uniform(source, one_in(source, 4) ? 1e-200 : 1e-30, 1);
    return point_at(p, p.nu, p.re, (quad)sign * share * largest_step(p));
}

point draw_with_lesser_part(random_source *source, point kind) {
    for (;;) {
        kind = with_any_options(source, kind);
        if (one_in(source, 3)) kind.options &= RELATED;
        point p = onto_a_line(source, draw_any(source, kind));
        if (parts_are_promised(p)) return p;
    }
}

point draw_small_logarithm(random_source *source, point kind) {
    for (;;) {
        kind = with_any_options(source, kind);
        kind = in_form(kind, BESSELK_LOG | (kind.options & BESSELK_RATIO));
        point p = draw_any(source, kind);
        if (is_small_logarithm(p)) return p;
    }
}

point draw_sequence(random_source *source, point kind, size_t count) {
    point first = draw_any(source, kind);
    /* Often the drawn order is in the middle, and the sequence crosses 0 or a turning point. */
    if (one_in(source, 2)) first.nu -= random_below(source, count);
    /* Just past the turning point, a recurrence forgets its rounding errors most slowly. */
    if (one_in(source, 8)) {
        first = draw(source, TURNING_POINT, kind);
        first.nu = modulus_of(first) * uniform(source, 1, 1.3);
    }
    quad nu = QUAD_MATH(fmin)(QUAD_MATH(fabs)(first.nu), 1e12 - (double)count);
    quad beyond = point_at(first, nu + count, 0, 0).nu;
    first.nu = QUAD_MATH(copysign)(beyond - count, first.nu);
    return first;
}
