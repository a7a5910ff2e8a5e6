#include "ground.h"

#include "../core/support/border.h"
#include "../core/support/promise.h"
#include "../core/support/sample.h"
#include "../core/support/structured.h"
#include "../core/support/table.h"
#include "../core/support/zero.h"

static quad nudged(random_source *source, quad x, double spread) {
    return one_in(source, 4) ? x : x + x * uniform(source, -spread, spread);
}

static point near(random_source *source, point centre, double largest_spread) {
    double spread = log_uniform(source, (double)format_of(centre.in_quad).epsilon, largest_spread);
    if (one_in(source, 2)) spread = largest_spread * uniform(source, 0, 1);
    quad nu = nudged(source, centre.nu, spread), re = nudged(source, centre.re, spread);
    point p = point_at(centre, nu, re, nudged(source, centre.im, spread));
    return has_method(p) ? p : centre;
}

/* A series is cut shortest at its border, so a share of the points lie at or next to one. */
static point anywhere(random_source *source, point kind) {
    if (one_in(source, 2000) && !is_airy(kind)) return draw(source, HUGE_TURNING_POINT, kind);
    if (!one_in(source, 8)) return draw_any(source, kind);
    point sides[2];
    draw_border(source, kind, sides);
    point side = sides[random_below(source, 2)];
    return one_in(source, 2) ? side : near(source, side, 0.01);
}

static bool is_plain(point kind) { return kind.options == BESSELK_PLAIN; }
static bool is_scaled(point kind) { return kind.options == BESSELK_SCALED; }
static bool is_log(point kind) { return (kind.options & ~BESSELK_SCALED) == BESSELK_LOG; }
static bool is_dz(point kind) {
    return (kind.options & ~(BESSELK_SCALED | BESSELK_LOG)) == BESSELK_DZ;
}
static bool is_dnu(point kind) {
    return (kind.options & ~(BESSELK_SCALED | BESSELK_LOG)) == BESSELK_DNU;
}
static bool is_ratio(point kind) { return (kind.options & ~BESSELK_LOG) == BESSELK_RATIO; }
static bool is_value(point kind) { return !(kind.options & (DERIVATIVE | BESSELK_RATIO)); }
static bool is_derivative(point kind) { return kind.options & DERIVATIVE; }
static bool is_spherical_value(point kind) {
    return kind.options & BESSELK_SPHERICAL && is_value(kind);
}
static bool is_other_spherical(point kind) {
    return kind.options & BESSELK_SPHERICAL && !is_value(kind);
}
static bool is_normalized_value(point kind) {
    return kind.options & BESSELK_NORMALIZED && is_value(kind);
}
static bool is_normalized_derivative(point kind) {
    return kind.options & BESSELK_NORMALIZED && !is_value(kind);
}

static bool is_value_member(point kind) { return suits_sequences(kind) && is_value(kind); }
static bool is_other_member(point kind) { return suits_sequences(kind) && !is_value(kind); }

static point with_lesser_part(random_source *source, point kind) {
    return (one_in(source, 4) ? draw_near_zero_of_part : draw_with_lesser_part)(source, kind);
}

enum {
    BESSEL = (1 << FUNCTION_COUNT) - 1,
    ALL = (1 << ANY_FUNCTION_COUNT) - 1,
    K_I_AND_J = 1 << BESSELK_K | 1 << BESSELK_I | 1 << BESSELK_J
};

/* Where terms cancel exactly, double and quad tend to be wrong alike. So the grounds of round
 * numbers have a large share in quad, which has Arb to tell. */
const ground GROUNDS[GROUND_COUNT] = {
    {"plain", OF_SCALE, {0.06, 0.06}, ALL, is_plain, anywhere},
    {"`scaled`", OF_SCALE, {0.01, 0.01}, ALL, is_scaled, anywhere},
    {"`log`", OF_SCALE, {0.01, 0.01}, ALL, is_log, anywhere},
    {"`dz`", OF_SCALE, {0.01, 0.01}, ALL, is_dz, anywhere},
    {"`dnu`", OF_SCALE, {0.01, 0.01}, BESSEL, is_dnu, anywhere},
    {"`ratio`", OF_SCALE, {0.01, 0.01}, BESSEL, is_ratio, anywhere},
    {"`spherical`", OF_SCALE, {0.01, 0.01}, BESSEL, is_spherical_value, anywhere},
    {"its derivatives and ratios", OF_SCALE, {0.01, 0.01}, BESSEL, is_other_spherical, anywhere},
    {"`normalized`", OF_SCALE, {0.01, 0.01}, K_I_AND_J, is_normalized_value, anywhere},
    {"its derivatives", OF_SCALE, {0.01, 0.01}, K_I_AND_J, is_normalized_derivative, anywhere},
    {"sequences and tables", OF_MEMBER, {0.004, 0.004}, BESSEL, is_value_member, NULL},
    {"their `dz` and `ratio`", OF_MEMBER, {0.003, 0.003}, BESSEL, is_other_member, NULL},
    {"any form next to zeros", OF_SCALE, {0.004, 0.004}, ALL, NULL, draw_near_zero},
    {"next to zeros", OF_OWN_SIZE, {0.006, 0.006}, ALL, NULL, draw_near_zero},
    {"next to zeros of derivatives",
     OF_OWN_SIZE,
     {0.002, 0.004},
     ALL,
     is_derivative,
     draw_near_zero_of_derivative},
    {"each part by itself", OF_OWN_SIZE, {0.01, 0.01}, BESSEL, NULL, with_lesser_part},
    {"small logarithms", OF_OWN_SIZE, {0.004, 0.004}, K_I_AND_J, NULL, draw_small_logarithm},
    {"round numbers", OF_OWN_SIZE, {0.008, 0.05}, ALL, NULL, draw_round_numbers},
    {"orders beside 0 and −1/2",
     OF_OWN_SIZE,
     {0.005, 0.04},
     BESSEL,
     NULL,
     draw_beside_special_order},
    {"half-integer orders beside an axis",
     OF_OWN_SIZE,
     {0.003, 0.02},
     BESSEL,
     NULL,
     draw_half_order_off_an_axis},
};

trial draw_trial(random_source *source, const ground *from, point kind) {
    do kind = with_any_options(source, kind);
    while (from->has_options && !from->has_options(kind));
    if (from->draw) {
        trial drawn = {.at = from->draw(source, kind)};
        drawn.before = random_below(source, 8);
        drawn.after = random_below(source, 8);
        return drawn;
    }
    size_t count = one_in(source, 2) ? SEQUENCE_LENGTH : 1 + random_below(source, 200);
    size_t n = one_in(source, 2) ? random_below(source, count) : one_in(source, 2) ? 0 : count - 1;
    point member = draw_sequence(source, kind, count);
    member.nu += n;
    return (trial){member, n, count - 1 - n};
}

trial trial_near(random_source *source, trial centre, double largest_spread) {
    centre.at = near(source, centre.at, largest_spread);
    return centre;
}
