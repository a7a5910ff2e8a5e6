#include "ground.h"

#include "../core/support/border.h"
#include "../core/support/promise.h"
#include "../core/support/sample.h"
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
    if (one_in(source, 2000)) return draw(source, HUGE_TURNING_POINT, kind);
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
static bool is_spherical_value(point kind) {
    return kind.options & BESSELK_SPHERICAL && is_value(kind);
}
static bool is_spherical_slope(point kind) {
    return kind.options & BESSELK_SPHERICAL && !is_value(kind);
}
static bool is_normalized_value(point kind) {
    return kind.options & BESSELK_NORMALIZED && is_value(kind);
}
static bool is_normalized_slope(point kind) {
    return kind.options & BESSELK_NORMALIZED && !is_value(kind);
}

static point with_lesser_part(random_source *source, point kind) {
    return (one_in(source, 4) ? draw_near_zero_of_part : draw_with_lesser_part)(source, kind);
}

enum { ALL = FUNCTION_COUNT, K_I_AND_J = 3 };

const ground GROUNDS[GROUND_COUNT] = {
    {"plain", OF_SCALE, 0.06, ALL, is_plain, anywhere},
    {"`scaled`", OF_SCALE, 0.01, ALL, is_scaled, anywhere},
    {"`log`", OF_SCALE, 0.01, ALL, is_log, anywhere},
    {"`dz`", OF_SCALE, 0.01, ALL, is_dz, anywhere},
    {"`dnu`", OF_SCALE, 0.01, ALL, is_dnu, anywhere},
    {"`ratio`", OF_SCALE, 0.01, ALL, is_ratio, anywhere},
    {"`spherical`", OF_SCALE, 0.01, ALL, is_spherical_value, anywhere},
    {"its derivatives and ratios", OF_SCALE, 0.01, ALL, is_spherical_slope, anywhere},
    {"`normalized`", OF_SCALE, 0.01, K_I_AND_J, is_normalized_value, anywhere},
    {"its derivatives", OF_SCALE, 0.01, K_I_AND_J, is_normalized_slope, anywhere},
    {"members of sequences", OF_MEMBER, 0.005, ALL, suits_sequences, NULL},
    {"any form next to zeros", OF_SCALE, 0.004, ALL, NULL, draw_near_zero},
    {"next to zeros", OF_OWN_SIZE, 0.006, ALL, own_size_is_promised, draw_near_zero},
    {"each part by itself", OF_OWN_SIZE, 0.01, ALL, NULL, with_lesser_part},
    {"small logarithms", OF_OWN_SIZE, 0.004, K_I_AND_J, NULL, draw_small_logarithm},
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
