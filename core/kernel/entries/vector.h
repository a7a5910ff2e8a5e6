/* The way into a kernel whose word has many lanes. */
#include "../choose.h"
#include "../evaluate.h"
#include "../kernels.h"

#include <float.h>

INLINE word order_at(const bk_points *points, int first) {
    return word_load(points->nu + (points->one_order ? 0 : first));
}

INLINE reduced_argument argument_at(bk_request request, const bk_points *points, int first) {
    return reduce_argument(request, word_load(points->x + first),
                           points->y ? word_load(points->y + first) : word_of(0));
}

/* The declined points all get the key 0. */
INLINE void store_keys(int32_t *keys, real key) {
    word_store_integers(keys,
                        choose(less(key, ONLY_STAGE(BK_ASCENDING) * BK_TIER_KEY), 0, key).value);
}

/* For a word of points that may lie anywhere. */
OUT_OF_LINE void classify_word(bk_request request, const bk_points *points, int first,
                               int32_t *keys) {
    ROUGHLY;
    reduced_order o = reduce_order(request, order_at(points, first), 0);
    reduced_argument z = argument_at(request, points, first);
    mask on_axis = FAMILY(is_on_axis, request, o.given, &z);
    store_keys(keys + first,
               add(key_at(request, &o, &z, on_axis), choose(on_axis, BK_REAL_KEY, 0)));
}

/* Most words lie wholly on the real axis, or well away from both axes. There the map is shorter. */
INLINE void classify_ordinary(bk_request request, bool one_order, const bk_points *given,
                              int32_t *keys) {
    bk_points points = *given;
    word first_orders = order_at(&points, 0);
    for (int first = 0; first < points.count; first += LANES) {
        reduced_order o =
            reduce_order(request, one_order ? first_orders : order_at(&points, first), 0);
        reduced_argument z = argument_at(request, &points, first);
        if (!BK_COMPLEX) z = cylinder_argument(request, z.x, constant(0));
        mask on_axis = everywhere_if(!BK_COMPLEX);
        if (is_ordinary(request, &o.base, &z))
            word_store_integers(
                keys + first,
                add(key_in_range(request, &o, &z, on_axis), BK_COMPLEX ? 0 : BK_REAL_KEY).value);
        else
            classify_word(request, given, first, keys);
    }
}

/* At one order, the compiler lifts half of the map out of the loop. */
static void classify(bk_request request, const bk_points *points, int32_t *keys) {
    if (!IS_BUSY_KERNEL || !suits_fast_path(request))
        for (int first = 0; first < points->count; first += LANES)
            classify_word(request, points, first, keys);
    else if (points->one_order)
        classify_ordinary(known_to_suit(request), true, points, keys);
    else
        classify_ordinary(known_to_suit(request), false, points, keys);
}

INLINE bool has_steps(const bk_points *points) {
    mask steps = nowhere();
    for (int first = 0; !BK_COMPLEX && points->y && first < points->count; first += LANES)
        steps = either(steps, is_off_axis(real_of_word(word_load(points->x + first)),
                                          real_of_word(word_load(points->y + first))));
    return any(steps);
}

typedef struct {
    bk_request request;
    bk_plan plan;
    bk_points points;
    double *re, *im;
} group;

/* One order is prepared once, for all the arguments to come. */
INLINE void prepare_word(prepared_order *prepared, reduced_order *o, const group *g, int first,
                         const reduced_argument *z, needs need) {
    *o = reduce_order(g->request, order_at(&g->points, first), 0);
    bool is_used_again = g->points.one_order && g->points.count > first + LANES;
    prepare(prepared, g->request, g->plan, o, is_used_again ? NULL : z, need);
}

/* From the point `start` on. True if every result is a finite, normal number. */
OUT_OF_LINE bool evaluate_from(const group *given, int start, needs need) {
    const group g = *given;
    mask ordinary = everywhere_if(true);
    reduced_order o;
    prepared_order prepared;
    for (int first = start; first < g.points.count; first += LANES) {
        reduced_argument z = argument_at(g.request, &g.points, first);
        if (first == start || !g.points.one_order) prepare_word(&prepared, &o, &g, first, &z, need);
        complex f = unless_declined(evaluate_prepared(g.request, g.plan, &prepared, &o, &z, need));
        word_store(g.re + first, f.re.value);
        word_store(g.im + first, f.im.value);
        real size = rough_size(f);
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

#if HAS_PLANS_FOR_K
/* Goes as far as the first word in which it declines a point, and returns where that starts. */
INLINE int evaluate_k_by(bk_method method, const group *given) {
    group g = *given;
    g.request = known_to_suit(g.request), g.plan.method = method;
    reduced_order o;
    prepared_order prepared;
    int first = 0;
    for (; first < g.points.count; first += LANES) {
        reduced_argument z = argument_at(g.request, &g.points, first);
        if (first == 0 || !g.points.one_order) prepare_word(&prepared, &o, &g, first, &z, K_ALONE);
        outcome f = evaluate_k(g.request, g.plan, &prepared, &o, &z);
        if (!all(f.stands)) break;
        word_store(g.re + first, f.f.re.value);
        word_store(g.im + first, f.f.im.value);
    }
    return first;
}

#define DEFINE_GROUP_OF_K(method)                                                                  \
    OUT_OF_LINE int evaluate_by_##method(const group *g) { return evaluate_k_by(method, g); }
EACH_PLAN_FOR_K(DEFINE_GROUP_OF_K)
#endif

/* The outputs are written through `g`. NOLINTNEXTLINE(readability-non-const-parameter) */
static bool evaluate(bk_request request, int key, const bk_points *points, double *re, double *im) {
    group g = {request, plan_of(key), *points, re, im};
    needs need = needs_of(request, g.plan, has_steps(points));
    int done = 0;
#if HAS_PLANS_FOR_K
#define GROUP_OF_K(method) [method] = evaluate_by_##method,
    static int (*const FOR_K[BK_METHODS])(const group *) = {EACH_PLAN_FOR_K(GROUP_OF_K)};
    if (is_plan_for_k(request, need) && FOR_K[g.plan.method]) done = FOR_K[g.plan.method](&g);
#endif
    return done >= points->count || evaluate_from(&g, done, need);
}

#if BK_TRIPLE || BK_DUAL
#define SPAN_ENTRIES NULL, NULL
#else
#include "vector_spans.h"
#define SPAN_ENTRIES BK_COMPLEX ? classify_spans : NULL, evaluate_spans
#endif

const bk_vector_kernel BK_NAME = {!BK_DUAL && (BK_COMPLEX || !BK_TRIPLE) ? classify : NULL,
                                  evaluate, SPAN_ENTRIES};
