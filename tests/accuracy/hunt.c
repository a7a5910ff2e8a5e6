#include "hunt.h"

#include "../bench/peers.h"
#include "../core/support/batch.h"
#include "../core/support/estimate.h"
#include "../core/support/sample.h"
#include "../reference/truth.h"

enum { BLOCK = 20000, GENERATIONS = 8 };

/* Points of one kind. */
static struct {
    point points[BLOCK], in_quad[BLOCK];
    result ours[BLOCK], precise[BLOCK];
} block;

/* An overflow or a zero is easy to get right, and would flatter the median. */
static bool is_in_range(const expectation *truth) {
    return isfinite(log2_modulus(truth->part[0], truth->part[1])) &&
           truth->part[0] == truth->part[0] && truth->part[1] == truth->part[1];
}

/* AMOS has neither negative orders nor a lower bank of the cut; the symmetries make up for both,
 * except for I of a negative order. */
static void try_amos(tally *into, point p, const expectation *truth) {
    if (p.in_quad || p.options > BESSELK_SCALED || (p.function == BESSELK_I && p.nu < 0)) return;
    double complex value =
        amos_form(p.function, p.options, fabs((double)p.nu), (double)p.re, fabs((double)p.im));
    if (signbit((double)p.im)) value = conj(value);
    if (isnan(creal(value)))
        into->amos_refusals++;
    else
        append_error(&into->amos,
                     error_of(p, (result){creal(value), cimag(value), BESSELK_OK}, truth));
}

/* Climbed points are chosen for their errors, so they count towards the worst alone. */
static void measure_block(survey *all, size_t count, bool climbed) {
    layout on_all_cores = SIMPLE_LAYOUT;
    on_all_cores.threads = 0;
    bool in_quad = block.points->in_quad;
    evaluate_batch(block.points, count, on_all_cores, block.ours);
    for (size_t j = 0; j < count; j++) block.in_quad[j] = as_quad(block.points[j]);
    if (!in_quad) evaluate_batch(block.in_quad, count, on_all_cores, block.precise);

    for (size_t j = 0; j < count; j++) {
        point p = block.points[j];
        expectation truth =
            in_quad ? true_value(p, 0, false) : expect_like(p, block.precise[j], false);
        bool typical = !climbed && is_in_range(&truth);
        tally *into = tally_for(all, p);
        into->points++;
        record(into, p, block.ours[j], &truth, typical);
        record(into, p, evaluate(p), &truth, typical);
        if (typical) try_amos(into, p, &truth);
    }
}

static quad nudged(random_source *source, quad x, double spread) {
    return one_in(source, 4) ? x : x + x * uniform(source, -spread, spread);
}

static point near(random_source *source, point centre, double largest_spread) {
    double spread = log_uniform(source, DBL_EPSILON, largest_spread);
    if (one_in(source, 2)) spread = largest_spread * uniform(source, 0, 1);
    quad nu = nudged(source, centre.nu, spread), re = nudged(source, centre.re, spread);
    point p = point_at(centre, nu, re, nudged(source, centre.im, spread));
    return has_method(p) ? p : centre;
}

/* A series is cut shortest at its border, so a third of the points lie at or next to one. */
static void draw_block(random_source *source, point kind, size_t count) {
    enum { POINTS_PER_BORDER = 6, CYCLE = 3 * POINTS_PER_BORDER, ONE_HUGE_ORDER_IN = 2000 };
    point sides[2];
    for (size_t j = 0; j < count; j++) {
        size_t phase = j % CYCLE;
        if (phase == 0) draw_border(source, kind, sides);
        if (phase < POINTS_PER_BORDER)
            block.points[j] = phase < 2 ? sides[phase] : near(source, sides[phase % 2], 0.01);
        else if (one_in(source, ONE_HUGE_ORDER_IN))
            block.points[j] = draw(source, HUGE_TURNING_POINT, kind);
        else
            block.points[j] = draw_any(source, kind);
    }
}

/* Plain K and I have 30% each, and the other twenty kinds 2% each. */
static size_t share_of(point kind, size_t count) {
    return kind.options == BESSELK_PLAIN ? count / 10 * 3 : count / 50;
}

static void climb(survey *all, random_source *source, size_t count) {
    size_t brood = count / GENERATIONS / all->count + 1;
    if (brood > BLOCK) brood = BLOCK;
    for (int generation = 0; generation < GENERATIONS; generation++) {
        for (size_t t = 0; t < all->count; t++) {
            for (size_t j = 0; j < brood; j++)
                block.points[j] = near(source, all->tallies[t].worst_at, ldexp(0.2, -generation));
            measure_block(all, brood, true);
        }
    }
}

survey *hunt(bool in_quad, size_t count, uint64_t seed) {
    survey *all = allocate(1, sizeof *all);
    random_source source = {seed};
    for (size_t index = 0; index < KIND_COUNT; index++) {
        point kind = kind_of_call(index, in_quad);
        for (size_t left = share_of(kind, count); left > 0;) {
            size_t length = left < BLOCK ? left : BLOCK;
            draw_block(&source, kind, length);
            measure_block(all, length, false);
            left -= length;
        }
    }
    if (all->count > 0) climb(all, &source, count / 10);
    return all;
}
