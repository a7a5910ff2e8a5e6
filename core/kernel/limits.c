/* The limits at z = 0, at an infinite order and at an infinite argument, for every function from
 * its weights and traits. The software word has room for numbers so large that they round to Inf.
 */
#define BK_SOFT_BITS 128
#define BK_COMPLEX 0
#define BK_DUAL 1

#include "4_weigh.h"
#include "kernels.h"
#include "logarithms.h"

#include <stdlib.h>

enum { BEYOND_EVERY_FORMAT = 1 << 17 };

/* c times the stand-in for Inf, to a power: of two infinite terms, the higher power rules. */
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
    complex k, i, k_slope, i_slope;
    real k_power, i_power;
    real sense; /* of the order's modulus as the order rises, or 0 at order 0 */
} near_zero;

static near_zero near_zero_at(bk_request request, real nu, double offset,
                              const reduced_argument *z) {
    request.options &= BESSELK_SPHERICAL;
    reduced_order o = reduce_order(request, nu.value, offset);
    needs need = {.k = true, .i = true, .imaginary = traits_of(request)->rotated};
    coefficients b;
    weights_in_basis(&b, request, &o, z, &(mask){nowhere()}, need);
    real half = constant(request.options ? 0.5 : 0);
    real i_power = request.options && !o.negative ? o.given : sub(o.base.nu, half);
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
    real angle = logarithm(in_upper_half_plane(t.coefficient, below)).head.im;
    return (complex){infinite(trend_of(t), 1).re, angle};
}

static complex slope_at_zero(const near_zero *f) {
    complex of_k = add(infinite(f->k_slope, 2), infinite(mul(f->sense, f->k), 3));
    if (equal(f->sense, 0)) return add(of_k, at_power(f->i_slope, f->i_power));
    return less(0, f->i_power) ? of_k : sub(of_k, infinite(mul(f->sense, f->i), 1));
}

static complex relative_slope_at_zero(const near_zero *f) {
    complex sense = complex_of(f->sense);
    if (!is_zero(f->k)) return add(infinite(sense, 1), divide(f->k_slope, f->k));
    return infinite(is_zero(f->k_slope) ? neg(sense) : divide(f->k_slope, f->i), 1);
}

/* In the upper half-plane. */
static complex limit_at_zero(bk_request request, real nu, double offset,
                             const reduced_argument *z) {
    mask below = is_described_below(request, z);
    near_zero f = near_zero_at(request, nu, offset, z);
    leading_term lead = leading_term_of(&f);
    /* The phase of a scaled wave mixes its parts, so only the leading term is known. */
    if (bk_asks(request, BESSELK_SCALED) && traits_of(request)->wave && !is_zero(f.k))
        f.i = f.i_slope = nothing();
    if (bk_asks(request, BESSELK_RATIO)) {
        near_zero above = near_zero_at(request, nu, offset + 1, z);
        leading_term top = leading_term_of(&above);
        lead = (leading_term){divide(top.coefficient, lead.coefficient), sub(top.power, lead.power),
                              false};
    }
    if (bk_asks_logarithm(request)) return logarithm_of_term(lead, below);

    complex limit;
    bool relative = bk_asks(request, BESSELK_LOG);
    if (bk_asks(request, BESSELK_RATIO)) {
        limit = at_power(lead.coefficient, lead.power);
    } else if (bk_asks(request, BESSELK_DNU)) {
        limit = relative ? relative_slope_at_zero(&f) : slope_at_zero(&f);
    } else if (bk_asks(request, BESSELK_DZ)) {
        /* I_1 is x/2, and the spherical i_1 is x/3. */
        real rate = divide(f.i_power, bk_asks(request, BESSELK_SPHERICAL) ? 3 : 2);
        limit = relative ? infinite(neg(trend_of(lead)), 1)
                         : sub(at_power(mul(rate, f.i), sub(f.i_power, 1)), infinite(f.k, 2));
    } else {
        limit = add(at_power(f.i, f.i_power), infinite(f.k, 2));
    }
    return in_upper_half_plane(limit, below);
}

/* Matern's correlation is 1 - c x^(2 nu) + O(x^2), with c > 0, and c = 1 at nu = 1/2. */
static complex normalized_at_zero(bk_request request, real nu) {
    if (bk_asks(request, BESSELK_DZ) && !asks_entire(request))
        return at_power(neg(unity()), sub(nu, 0.5));
    return bk_asks(request, BESSELK_LOG | BESSELK_DZ | BESSELK_DNU) ? nothing() : unity();
}

/* As its order grows, a function behaves as it does near z = 0 at any fair order. But the phase of
 * (z/2)^nu has a limit only on the positive real axis, and at order -Inf only an even function has
 * one. */
static bool settles_at_infinite_order(bk_request request, const bk_soft_point *point) {
    const function_traits *f = traits_of(request);
    bool falling = point->nu.negative, at_origin = point->x.exponent == BK_ZERO_EXPONENT;
    bool has_phase = point->y.exponent == BK_ZERO_EXPONENT && (at_origin || !point->x.negative);
    if (point->x.exponent == BK_INF_EXPONENT || point->y.exponent == BK_INF_EXPONENT) return false;
    if (falling && !f->even) return false;
    bool scaled = bk_asks(request, BESSELK_SCALED) && !(has_phase && at_origin);
    if (bk_asks(request, BESSELK_NORMALIZED))
        return !scaled || bk_asks(request, BESSELK_DZ | BESSELK_DNU);
    if (scaled && f->rotated && f->wave) return false;
    bool vanishes = !bk_asks(request, BESSELK_LOG) &&
                    (f->recessive || (falling && bk_asks(request, BESSELK_RATIO)));
    return vanishes || has_phase;
}

bool bk_order_is_allowed(bk_request request, const bk_record *nu) {
    if (!bk_asks(request, BESSELK_NORMALIZED)) return true;
    if (nu->exponent >= BK_INF_EXPONENT) return !nu->negative;
    return less(asks_entire(request) ? -1 : 0, tabulated(nu));
}

/* The diagonal of a matrix asks for these, which need no weights: K is Inf at every order, and a
 * recessive function is 0 at a positive one. */
static bool has_plain_limit(bk_request request, const bk_soft_point *point,
                            bk_complex_record *out) {
    const function_traits *f = traits_of(request);
    bool positive = !point->nu.negative && point->nu.exponent != BK_ZERO_EXPONENT;
    if (request.options || point->nu.exponent == BK_INF_EXPONENT ||
        !(f->recessive ? positive : f->even))
        return false;
    *out = (bk_complex_record){{0, f->recessive ? BK_ZERO_EXPONENT : BK_INF_EXPONENT, {0}},
                               {point->y.negative, BK_ZERO_EXPONENT, {0}}};
    return true;
}

bool bk_limit(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    if (has_plain_limit(request, point, out)) return true;
    real nu = tabulated(&point->nu);
    double offset = point->offset;
    if (point->nu.exponent == BK_INF_EXPONENT) {
        if (!settles_at_infinite_order(request, point)) return false;
        nu = constant(point->nu.negative ? -4 : 4), offset = 0;
    }
    reduced_argument z =
        reduce_argument(request, word_of(1), word_flip(word_of(0), word_of_coefficient(&point->y)));
    complex f = bk_asks(request, BESSELK_NORMALIZED) ? normalized_at_zero(request, nu)
                                                     : limit_at_zero(request, nu, offset, &z);
    f = in_upper_half_plane(f, nowhere());
    *out = (bk_complex_record){record_of(f.re.value), record_of(flip_by(f.im, z.y).value)};
    return true;
}

/* There, every power of z has left quad's range. Only logarithms, phases and the small powers of
 * `normalized` have not settled. */
bk_soft_point bk_far_point(const bk_soft_point *point) {
    bk_soft_point far = *point;
    if (far.x.exponent == BK_INF_EXPONENT)
        far.x = (bk_record){far.x.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    if (far.y.exponent == BK_INF_EXPONENT)
        far.y = (bk_record){far.y.negative, BEYOND_EVERY_FORMAT, {1ULL << 63}};
    return far;
}

/* A finite limit is 0 or of moderate size; a part far below that is rounding. */
static void drop_rounding(bk_complex_record *f, const bk_soft_point *point) {
    if (f->re.exponent < -DBL_MANT_DIG) f->re = (bk_record){0, BK_ZERO_EXPONENT, {0}};
    if (f->im.exponent < -DBL_MANT_DIG)
        f->im = (bk_record){point->y.negative, BK_ZERO_EXPONENT, {0}};
}

static void follow_trend(bk_record *part, int trend) {
    if (part->exponent != BK_ZERO_EXPONENT && abs(part->exponent) < BEYOND_EVERY_FORMAT)
        part->exponent += trend * 2 * BEYOND_EVERY_FORMAT;
}

bool bk_limit_from_far(bk_request request, const bk_soft_point *point, bk_complex_record *value) {
    const function_traits *f = traits_of(request);
    bool grows = (f->rotated ? point->y : point->x).exponent == BK_INF_EXPONENT;
    bool spins = (f->rotated ? point->x : point->y).exponent == BK_INF_EXPONENT;
    bk_soft_point far = bk_far_point(point);
    reduced_order o = reduce_order(request, word_of_coefficient(&far.nu), far.offset);
    reduced_argument z =
        reduce_argument(request, word_of_coefficient(&far.x), word_of_coefficient(&far.y));
    sector s = sector_of(request, &o, &z, nowhere());
    bool two_waves = !grows && (!f->wave || (f->rotated && z.left && mixes(request, &s)));
    bool normalized = bk_asks(request, BESSELK_NORMALIZED);
    real power = sub(f->recessive ? neg(o.given) : o.given, 0.5);

    if (bk_asks_quotient(request)) {
        drop_rounding(value, point);
        if (normalized && bk_asks(request, BESSELK_DNU)) follow_trend(&value->re, 1);
        return !two_waves;
    }
    bool level = normalized && equal(power, 0) && !bk_asks(request, BESSELK_DNU);
    if (bk_asks(request, BESSELK_LOG)) {
        if (level && value->re.exponent < 8)
            drop_rounding(value, point);
        else
            value->re.exponent = BK_INF_EXPONENT;
        return !spins;
    }
    if (normalized && !level) {
        follow_trend(&value->re, less(power, 0) ? -1 : 1);
        follow_trend(&value->im, less(power, 0) ? -1 : 1);
    }
    if (normalized) drop_rounding(value, point);
    int size = value->re.exponent > value->im.exponent ? value->re.exponent : value->im.exponent;
    bool steadied = level && f->wave && bk_asks(request, BESSELK_SCALED);
    return !spins || steadied || size < -BEYOND_EVERY_FORMAT / 4;
}
