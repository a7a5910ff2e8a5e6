/* The limits at z = 0, at an infinite order and at an infinite argument. Those of the cylinder and
 * spherical functions follow from their weights. The software word has room for numbers so large
 * that they round to Inf. */
#define BK_SOFT_BITS 128
#define BK_COMPLEX 0
#define BK_DUAL 1

#include "edges.h"

#include "../kernel/weigh.h"

#include <stdlib.h>

static const family_limits *const LIMITS[BK_FAMILIES] = {
    [BK_CYLINDER] = &CYLINDER_LIMITS, [BK_SPHERICAL] = &SPHERICAL_LIMITS,
    [BK_MATERN] = &MATERN_LIMITS,     [BK_ENTIRE] = &ENTIRE_LIMITS,
    [BK_AIRY] = &AIRY_LIMITS,
};

enum { BEYOND_EVERY_FORMAT = 1 << 17 };

/* c times a power of the number that stands in for Inf. In a sum of two infinite terms, the higher
 * power dominates. */
static complex infinite(complex c, int power) {
    return scale(without_dnu(c), constant(8.0 * BEYOND_EVERY_FORMAT * power));
}

/* The limit of c x^power, as x falls to 0. */
static complex at_power(complex c, real power) {
    return less(power, 0) ? infinite(c, 1) : less(0, power) ? nothing() : without_dnu(c);
}

static bool is_zero(complex c) { return equal(rough_size(c), 0); }

/* Near 0 the function is k K + i I, or the same of -(pi/2) Y and J. Both are positive there, and
 * go as x^k_power (or -log x) and as x^i_power. */
typedef struct {
    complex k, i, k_dnu, i_dnu;
    real k_power, i_power;
    real sense; /* of the order's modulus as the order rises, or 0 at order 0 */
} near_zero;

/* The order of the value, whatever the form. */
static reduced_order order_of_value(bk_request request, real nu, double offset) {
    request.form = BK_VALUE, nu = with_dnu(unsigned_zero(nu), constant(1));
    return (request.family == BK_SPHERICAL ? spherical_order : cylinder_order)(request, nu, offset);
}

static near_zero near_zero_at(bk_request request, real nu, double offset,
                              const reduced_argument *z) {
    bool spherical = request.family == BK_SPHERICAL;
    reduced_order o = order_of_value(request, nu, offset);
    order_constants constants;
    solved_point p = {{.k = true, .i = true, .imaginary = traits_of(request)->rotated},
                      &o,
                      z,
                      &constants,
                      &(basis){.past_stokes = false}};
    request.form = BK_DNU;
    (spherical ? spherical_prepare : cylinder_prepare)(request, &constants, &o, z, p.need);
    weights b = spherical ? spherical_weights(request, &p)
                          : completed(request, weights_in_basis(request, &p), &p);
    real half = constant(spherical ? 0.5 : 0);
    real i_power = spherical && !o.negative ? o.given : sub(o.base.nu, half);
    near_zero f = {without_dnu(b.k),
                   without_dnu(b.i),
                   dnu_of(b.k),
                   dnu_of(b.i),
                   without_dnu(neg(add(o.base.nu, half))),
                   without_dnu(i_power),
                   dnu_of(o.base.nu)};
    if (equal(o.base.nu, 0)) f.sense = constant(0);
    return f;
}

/* coefficient x^power; `logarithmic` is the -log x of order 0. */
typedef struct {
    complex coefficient;
    real power;
    bool logarithmic;
} leading_term;

static leading_term leading_term_of(const near_zero *f) {
    return is_zero(f->k) ? (leading_term){f->i, f->i_power, false}
                         : (leading_term){f->k, f->k_power, equal(f->k_power, 0)};
}

/* -1, 0 or 1, as the term vanishes, stays or grows. */
static complex trend_of(leading_term t) {
    return complex_of(constant(t.logarithmic || less(t.power, 0) ? 1 : less(0, t.power) ? -1 : 0));
}

static complex logarithm_of_term(leading_term t, mask below) {
    real angle = principal_log(in_upper_half_plane(t.coefficient, below)).head.im;
    return (complex){infinite(trend_of(t), 1).re, angle};
}

static complex dnu_at_zero(const near_zero *f) {
    complex of_k = add(infinite(f->k_dnu, 2), infinite(mul(f->sense, f->k), 3));
    if (equal(f->sense, 0)) return add(of_k, at_power(f->i_dnu, f->i_power));
    return less(0, f->i_power) ? of_k : sub(of_k, infinite(mul(f->sense, f->i), 1));
}

static complex log_dnu_at_zero(const near_zero *f) {
    complex sense = complex_of(f->sense);
    if (!is_zero(f->k)) return add(infinite(sense, 1), divide(f->k_dnu, f->k));
    return infinite(is_zero(f->k_dnu) ? neg(sense) : divide(f->k_dnu, f->i), 1);
}

/* In the upper half-plane. */
static complex limit_at_zero(bk_request request, real nu, double offset,
                             const reduced_argument *z) {
    mask below = z->below;
    near_zero f = near_zero_at(request, nu, offset, z);
    leading_term lead = leading_term_of(&f);
    /* A complex scale factor mixes the parts, so only the leading term is known. */
    if (request.scaled && traits_of(request)->scaling_has_phase && !is_zero(f.k))
        f.i = f.i_dnu = nothing();
    if (bk_has_ratio(request)) {
        near_zero above = near_zero_at(request, nu, offset + 1, z);
        leading_term top = leading_term_of(&above);
        lead = (leading_term){divide(top.coefficient, lead.coefficient), sub(top.power, lead.power),
                              false};
    }
    if (bk_is_logarithm(request)) return logarithm_of_term(lead, below);

    complex limit;
    bool relative = bk_has_quotient(request);
    if (bk_has_ratio(request)) {
        limit = at_power(lead.coefficient, lead.power);
    } else if (bk_has_dnu(request)) {
        limit = relative ? log_dnu_at_zero(&f) : dnu_at_zero(&f);
    } else if (bk_has_dz(request)) {
        /* I_1 is x/2, and the spherical i_1 is x/3. */
        real rate = divide(f.i_power, request.family == BK_SPHERICAL ? 3 : 2);
        limit = relative ? infinite(neg(trend_of(lead)), 1)
                         : sub(at_power(mul(rate, f.i), sub(f.i_power, 1)), infinite(f.k, 2));
    } else {
        limit = add(at_power(f.i, f.i_power), infinite(f.k, 2));
    }
    return in_upper_half_plane(limit, below);
}

bool bk_is_in_domain(bk_request request, const bk_record *nu) {
    if (!LIMITS[request.family]->lowest_order) return true;
    if (nu->exponent >= BK_INF_EXPONENT) return !nu->negative;
    return less(LIMITS[request.family]->lowest_order(), tabulated(nu));
}

bool bk_is_regular_at_origin(bk_request request) {
    return LIMITS[request.family]->is_regular_at_origin;
}

/* Whether there is a limit at an infinite order. As its order grows, a function behaves as it does
 * near z = 0 at a moderate order. But the phase of (z/2)^nu has a limit only on the positive real
 * axis, and at order -Inf only an even function has one. */
static bool settles_at_infinite_order(bk_request request, const bk_soft_point *point) {
    const function_traits *f = traits_of(request);
    bool falling = point->nu.negative;
    if (bk_is_inf(&point->x) || bk_is_inf(&point->y) || (falling && !f->even)) return false;
    if (LIMITS[request.family]->at_origin) return true;
    bool vanishes = bk_is_linear(request) ? f->recessive
                                          : request.form == BK_RATIO && (f->recessive || falling);
    return vanishes || (bk_is_zero(&point->y) && !bk_is_negative(&point->x));
}

/* At an infinite order the argument is finite, so the scale factor still applies. */
static complex with_scale_factor(bk_request request, complex f, const bk_soft_point *point) {
    reduced_order o = order_of_value(request, constant(1), 0);
    reduced_argument z = cylinder_argument(request, tabulated(&point->x), tabulated(&point->y));
    complex shift = in_upper_half_plane(cylinder_scaling(request, &o, &z).head, z.below);
    complex turn = rotation(to_dd(shift.im));
    if (request.form == BK_LOG) {
        turn = mul(turn, rotation(to_dd(f.im)));
        return (complex){add(f.re, shift.re),
                         equal(shift.im, 0) ? f.im : principal_log(turn).head.im};
    }
    magnitude size = exponential(to_dd(shift.re));
    return scale(mul(f, mul(size.fraction, turn)), size.power);
}

/* The commonest limits, as on the diagonal of a matrix of distances, need no weights. At z = 0, K
 * is Inf at every order, and I and J are 0 at a positive one. */
static bool has_plain_limit(bk_request request, const bk_soft_point *point,
                            bk_complex_record *out) {
    const function_traits *f = traits_of(request);
    bool positive = !point->nu.negative && !bk_is_zero(&point->nu);
    if (request.family != BK_CYLINDER || request.form != BK_VALUE || bk_is_inf(&point->nu) ||
        !(f->recessive ? positive : f->even))
        return false;
    *out = (bk_complex_record){{0, f->recessive ? BK_ZERO_EXPONENT : BK_INF_EXPONENT, {0}},
                               {point->y.negative, BK_ZERO_EXPONENT, {0}}};
    return true;
}

bool bk_limit(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    if (has_plain_limit(request, point, out)) return true;
    real nu = tabulated(&point->nu), y = tabulated(&point->y), power;
    double offset = point->offset;
    if (bk_is_inf(&point->nu)) {
        if (!settles_at_infinite_order(request, point)) return false;
        nu = constant(point->nu.negative ? -4 : 4), offset = 0;
    }
    complex f;
    if (LIMITS[request.family]->at_origin) {
        f = LIMITS[request.family]->at_origin(request, nu, &power);
        f = at_power(f, power);
    } else {
        reduced_argument z = cylinder_argument(request, constant(1), flip_by(constant(0), y));
        f = limit_at_zero(request, nu, offset, &z);
    }
    if (request.scaled && bk_is_inf(&point->nu)) f = with_scale_factor(request, f, point);
    f = in_upper_half_plane(f, nowhere());
    *out = (bk_complex_record){record_of(f.re.value), record_of(flip_by(f.im, y).value)};
    return true;
}

/* The point that stands in for an infinite one. It is so far out that the powers of z have left
 * quad's range. Only logarithms, phases and the small powers of the normalized families have not
 * reached their limits. */
bk_soft_point bk_far_point(const bk_soft_point *point) {
    bk_soft_point far = *point;
    if (bk_is_inf(&far.x)) far.x = (bk_record){far.x.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (bk_is_inf(&far.y)) far.y = (bk_record){far.y.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    return far;
}

/* A finite limit is 0 or of moderate size; a part far below that is rounding. */
static void drop_rounding(bk_complex_record *f, const bk_soft_point *point) {
    if (f->re.exponent < -DBL_MANT_DIG) f->re = (bk_record){0, BK_ZERO_EXPONENT, {0}};
    if (f->im.exponent < -DBL_MANT_DIG)
        f->im = (bk_record){point->y.negative, BK_ZERO_EXPONENT, {0}};
}

/* Sends a part to Inf if the trend is 1, and to 0 if it is -1. */
static void follow_trend(bk_record *part, int trend) {
    if (!bk_is_zero(part) && abs(part->exponent) < BEYOND_EVERY_FORMAT)
        part->exponent += trend * 2 * BEYOND_EVERY_FORMAT;
}

bool bk_limit_from_far(bk_request request, const bk_soft_point *point, bk_complex_record *value) {
    const family_limits *limits = LIMITS[request.family];
    bk_soft_point far = bk_far_point(point);
    reduced_order o = order_of_value(request, tabulated(&far.nu), far.offset);
    far_behaviour b = limits->far_out(request, &o, tabulated(&far.x), tabulated(&far.y));
    /* A small power of z may not have shown its trend yet, nor has the log z of its derivative. */
    bool has_power = limits->power_at_infinity;
    real power = has_power ? limits->power_at_infinity(o.given) : constant(-0.5);
    int trend = less(power, 0) ? -1 : less(0, power) || bk_has_dnu(request);

    if (bk_has_quotient(request)) {
        /* Beside an infinite part, rounding is infinite too. */
        if (value->re.exponent < value->im.exponent - BK_SOFT_BITS / 2)
            value->re.exponent = BK_ZERO_EXPONENT;
        drop_rounding(value, point);
        if (has_power && bk_has_dnu(request)) follow_trend(&value->re, 1);
        return !b.has_two_terms;
    }
    bool has_phase = !b.spins || (request.scaled && b.scaling_has_phase && !b.has_two_terms);
    if (request.form == BK_LOG) {
        if (trend != 0 || value->re.exponent >= 8) value->re.exponent = BK_INF_EXPONENT;
        /* Rounding may have put an angle of pi on either side. */
        if (less(3.1415926535, absolute(tabulated(&value->im))))
            value->im.negative = point->y.negative;
        drop_rounding(value, point);
        return has_phase;
    }
    if (has_power) {
        follow_trend(&value->re, trend), follow_trend(&value->im, trend);
    }
    int size = value->re.exponent > value->im.exponent ? value->re.exponent : value->im.exponent;
    drop_rounding(value, point);
    /* Two terms may have cancelled by chance at the far point. */
    if (has_power && b.has_two_terms) return trend < 0;
    return has_phase || size < -DBL_MANT_DIG;
}
