/* The limits at z = 0, at an infinite order and at an infinite argument. */
#define BK_SOFT_BITS 128
#define BK_COMPLEX 0
#define BK_DUAL 1

#include "edges.h"

#include "origin.h"

#include <stdlib.h>

static const family_limits *const LIMITS[BK_FAMILIES] = {
    [BK_CYLINDER] = &CYLINDER_LIMITS, [BK_SPHERICAL] = &SPHERICAL_LIMITS,
    [BK_MATERN] = &MATERN_LIMITS,     [BK_ENTIRE] = &ENTIRE_LIMITS,
    [BK_AIRY] = &AIRY_LIMITS,
};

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
    if (!bk_is_cylinder_value(request) || bk_is_inf(&point->nu) ||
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
        if (less(sub(tabulated(&PI), absolute(tabulated(&value->im))), 0x1p-33))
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
