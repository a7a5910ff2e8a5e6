/* The triple kernels. A rounded result would show a neighbour's influence once in 2^37 values, so
 * these tests look at all three doubles. */
#include "calls/isa.h"
#include "calls/retry.h"
#include "suite.h"
#include "support/batch.h"
#include "support/sample.h"

#include <string.h>

enum { STRIDE = BK_TRIPLE_STRIDE, WIDTH = BK_MOST_TRIPLE_LANES };

typedef struct {
    double nu[3 * STRIDE], x[3 * STRIDE], y[3 * STRIDE], re[3 * STRIDE], im[3 * STRIDE];
} lanes;

static bk_points set_lanes(lanes *l, const point *const points[WIDTH]) {
    memset(l, 0, sizeof *l);
    for (int j = 0; j < WIDTH; j++) {
        l->nu[j] = (double)points[j]->nu;
        l->x[j] = (double)points[j]->re;
        l->y[j] = (double)points[j]->im;
    }
    return (bk_points){WIDTH, false, l->nu, l->x, l->y};
}

static bk_points set_all_lanes(lanes *l, const point *p) {
    const point *copies[WIDTH];
    for (int j = 0; j < WIDTH; j++) copies[j] = p;
    return set_lanes(l, copies);
}

static int plan_key(const point *p) {
    lanes l;
    int32_t keys[WIDTH];
    bk_points points = set_all_lanes(&l, p);
    bk_request request = bk_decode(p->function, p->options, true);
    bk_triple_kernels_for(request)[true]->classify(request, &points, keys);
    return keys[0] & -BK_KEYS_PER_PLAN;
}

static void run_lanes(lanes *l, bk_points points, const point *kind, int key) {
    bk_request request = bk_decode(kind->function, kind->options, true);
    bk_triple_kernels_for(request)[!(key & BK_REAL_KEY)]->evaluate(request, key, &points, l->re,
                                                                   l->im);
}

static bool is_refused(const lanes *l, int j) { return !isfinite(l->re[j] + l->im[j]); }

static void claim_alike_alone(const point *const group[WIDTH], int key) {
    lanes together, alone;
    run_lanes(&together, set_lanes(&together, group), group[0], key);
    for (int j = 0; j < WIDTH; j++) {
        run_lanes(&alone, set_all_lanes(&alone, group[j]), group[0], key);
        bool same = true;
        for (int k = 0; k < 3 * STRIDE; k += STRIDE)
            same = same && together.re[k + j] == alone.re[k] && together.im[k + j] == alone.im[k];
        claim_at(same || (is_refused(&together, j) && is_refused(&alone, 0)), *group[j],
                 (result){together.re[j], together.im[j], BESSELK_OK},
                 "a triple depends on its neighbours, in method %d",
                 key / BK_TIER_KEY / BK_QUAD_TIERS);
    }
}

static bool is_moderate(quad a) { return a == 0 || fabs(log2(fabs((double)a))) < 200; }

static point draw_in_range(random_source *source, point kind) {
    for (;;) {
        point p = draw(source, (family)random_below(source, TURNING_POINT + 1), kind);
        if (is_moderate(p.nu) && is_moderate(p.re) && is_moderate(p.im)) return p;
    }
}

static point random_kind(random_source *source, bool in_quad) {
    for (;;) {
        point kind = {.function = (besselk_function)random_below(source, FUNCTION_COUNT),
                      .options = (unsigned)random_below(source, one_in(source, 4) ? 2 : 128),
                      .in_quad = in_quad};
        kind.options &= ~(unsigned)BESSELK_DNU;
        if (besselk_accepts(kind.function, kind.options)) return kind;
    }
}

static void check_groups_of(random_source *source, point kind) {
    enum { COUNT = 400 };
    point points[COUNT];
    int keys[COUNT];
    for (int j = 0; j < COUNT; j++) {
        points[j] = draw_in_range(source, kind);
        keys[j] = plan_key(&points[j]);
    }
    for (int first = 0; first < COUNT; first++) {
        int key = keys[first], count = 0;
        if (key < BK_TIER_KEY) continue;
        const point *group[WIDTH];
        for (int j = first; j < COUNT && count < WIDTH; j++)
            if (keys[j] == key) group[count++] = &points[j], keys[j] = 0;
        if (count == 1) continue;
        for (; count < WIDTH; count++) group[count] = group[0];
        claim_alike_alone(group, key);
    }
}

static void a_triple_ignores_its_neighbours(void) {
    random_source source = {1};
    for (size_t j = 0; j < thinned(100); j++) check_groups_of(&source, random_kind(&source, false));
}

/* Errors are promised beside the result, or for a derivative and a normalized logarithm beside the
 * function too. */
static double log2_scale(point p, result single) {
    double own = log2_modulus(single.re, single.im);
    if (!(p.options & (BESSELK_DZ | BESSELK_NORMALIZED))) return own;
    if (p.options & BESSELK_LOG) return fmax(own, 0);
    p.options &= ~(unsigned)BESSELK_DZ;
    result function = evaluate(p);
    return fmax(own, log2_modulus(function.re, function.im));
}

typedef union {
    besselk_binary128 bytes;
    quad value;
} quad_view;

static besselk_binary128 bytes_of(quad a) { return (quad_view){.value = a}.bytes; }
static quad quad_of(const bk_record *a) { return (quad_view){bk_quad_of_record(a)}.value; }

static result in_software(point p) {
    bk_soft_point at = bk_quad_point(bytes_of(p.nu), bytes_of(p.re), bytes_of(p.im));
    bk_complex_record f;
    besselk_status status = bk_retry_point(bk_decode(p.function, p.options, true), &at, &f);
    return (result){quad_of(&f.re), quad_of(&f.im), status};
}

/* A part that underflowed inside the word would show as a zero. */
static void quad_batches_agree_with_single_calls_and_software(void) {
    enum { COUNT = 100 };
    random_source source = {2};
    for (size_t round = 0; round < thinned(100); round++) {
        point kind = random_kind(&source, true), points[COUNT];
        result results[COUNT];
        for (int j = 0; j < COUNT; j++) points[j] = draw_any(&source, kind);
        evaluate_batch(points, COUNT, SIMPLE_LAYOUT, results);
        for (int j = 0; j < COUNT; j++) {
            result got = results[j], soft = in_software(points[j]);
            claim_at(same_result(got, evaluate(points[j])), points[j], got,
                     "a single call differs");
            double gap = log2_modulus(got.re - soft.re, got.im - soft.im);
            bool close = gap < log2_scale(points[j], soft) + 13 - 112;
            bool same_zeros = kind.options > BESSELK_SCALED ||
                              ((got.re == 0) == (soft.re == 0) && (got.im == 0) == (soft.im == 0));
            claim_at(same_result(got, soft) || (close && same_zeros && got.status == soft.status),
                     points[j], got, "software differs by 2^%.0f", gap);
        }
    }
}

void test_triple_batches(void) {
    if (!bk_current_isa()->triple[false]) return;
    RUN(a_triple_ignores_its_neighbours);
    if (BESSELK_HAS_QUAD) RUN(quad_batches_agree_with_single_calls_and_software);
}
