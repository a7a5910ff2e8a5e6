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

INLINE real whole_key(stage s, const place *p, mask on_axis, mask ordinary) {
    ROUGHLY;
    real flags = add(choose(on_axis, BK_REAL_KEY, 0), choose(ordinary, BK_ORDINARY_KEY, 0));
    return add(add(key_of(s, p), length_class(s, p)), flags);
}

/* For a word of points that may lie anywhere. */
OUT_OF_LINE void classify_word(bk_request request, const bk_points *points, int first,
                               int32_t *keys) {
    reduced_order o = reduce_order(request, order_at(points, first), 0);
    reduced_argument z = argument_at(request, points, first);
    mask on_axis = FAMILY(is_on_axis, request, o.given, &z);
    place p = place_with_parts(request, &o, &z, on_axis);
    stage s = stage_at(request, o.given, &z, &p);
    mask ordinary = nowhere();
    if (suits_fast_path(request))
        ordinary = either(is_ordinary(request, &o.base, &z, true),
                          is_ordinary(request, &o.base, &z, false));
    real key =
        choose(equal(s, ONLY_STAGE(BK_OUT_OF_RANGE)), 0, whole_key(s, &p, on_axis, ordinary));
    word_store_integers(keys + first, key.value);
}

/* Most words hold only ordinary points of this kernel's own kind, for which the map is shorter. */
INLINE void classify_ordinary(bk_request request, bool one_order, const bk_points *given,
                              int32_t *keys) {
    bk_points points = *given;
    if (!BK_COMPLEX) points.y = NULL;
    word first_orders = order_at(&points, 0);
    for (int first = 0; first < points.count; first += LANES) {
        reduced_order o =
            reduce_order(request, one_order ? first_orders : order_at(&points, first), 0);
        reduced_argument z = argument_at(request, &points, first);
        if (!all(is_ordinary(request, &o.base, &z, !BK_COMPLEX))) {
            classify_word(request, given, first, keys);
            continue;
        }
        place p = place_with_parts(request, &o, &z, everywhere_if(!BK_COMPLEX));
        real key = whole_key(basis_stage(&p), &p, everywhere_if(!BK_COMPLEX), everywhere_if(true));
        word_store_integers(keys + first, key.value);
    }
}

/* At one order, the compiler lifts half of the map out of the loop. K has a copy of its own
 * for that, as the commonest function. */
static void classify(bk_request request, const bk_points *points, int32_t *keys) {
    if (!IS_BUSY_KERNEL || !suits_fast_path(request))
        for (int first = 0; first < points->count; first += LANES)
            classify_word(request, points, first, keys);
    else if (!points->one_order)
        classify_ordinary(known_to_suit(request), false, points, keys);
    else if (BK_COMPLEX && request.function == BESSELK_K)
        classify_ordinary((bk_request){BESSELK_K, BK_CYLINDER, BK_VALUE, request.scaled, false},
                          true, points, keys);
    else
        classify_ordinary(known_to_suit(request), true, points, keys);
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

/* Serves the points whose results are NaN so far, or all of them. True if every result is then a
 * finite, normal number. */
OUT_OF_LINE bool evaluate_careful_group(const group *g, bool only_declined) {
    needs need = needs_of(g->request, g->plan, has_steps(&g->points));
    mask ordinary = everywhere_if(true);
    reduced_order o;
    prepared_order prepared;
    bool is_prepared = false;
    for (int first = 0; first < g->points.count; first += LANES) {
        complex before;
        if (HAS_FAST_PATH && only_declined) {
            before = (complex){real_of_word(word_load(g->re + first)),
                               real_of_word(word_load(g->im + first))};
            if (all(equal(before.re, before.re))) continue;
        }
        reduced_argument z = argument_at(g->request, &g->points, first);
        if (!is_prepared) prepare_word(&prepared, &o, g, first, &z, need);
        is_prepared = g->points.one_order;
        outcome result;
        evaluate_carefully(&result, g->request, &g->plan, &prepared, &o, &z, need);
        complex f = unless_declined(result);
        if (HAS_FAST_PATH && only_declined) f = choose(equal(before.re, before.re), before, f);
        word_store(g->re + first, f.re.value);
        word_store(g->im + first, f.im.value);
        real size = rough_size(f);
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

#if HAS_FAST_PATH

/* True if it declined no point. */
INLINE bool evaluate_fast_group(bk_method copy, const group *given) {
    group g = *given;
    g.request = known_to_suit(g.request), g.plan = as_known_to(copy, g.plan);
    reduced_order o;
    prepared_order prepared;
    mask served = everywhere_if(true);
    bool is_prepared = false;
    for (int first = 0; first < g.points.count; first += LANES) {
        reduced_argument z = argument_at(g.request, &g.points, first);
        if (!is_prepared) prepare_word(&prepared, &o, &g, first, &z, fast_needs(g.plan));
        is_prepared = g.points.one_order;
        outcome result = evaluate_fast(copy, g.request, g.plan, &prepared, &o, &z);
        complex f = unless_declined(result);
        word_store(g.re + first, f.re.value);
        word_store(g.im + first, f.im.value);
        served = both(served, result.stands);
    }
    return all(served);
}

#define DEFINE_GROUP_COPY(copy)                                                                    \
    OUT_OF_LINE bool fast_group_by_##copy(const group *g) { return evaluate_fast_group(copy, g); }
EACH_METHOD_FOR_K(DEFINE_GROUP_COPY)
DEFINE_GROUP_COPY(ANY_METHOD)

INLINE bool fast_group(const group *g) {
#define CALL_GROUP_COPY(copy)                                                                      \
    case copy: return fast_group_by_##copy(g);
    switch (copy_for(g->plan)) {
        EACH_METHOD_FOR_K(CALL_GROUP_COPY)
    default: return fast_group_by_ANY_METHOD(g);
    }
}

#endif

/* The outputs are written through `g`. NOLINTNEXTLINE(readability-non-const-parameter) */
static bool evaluate(bk_request request, int key, const bk_points *points, double *re, double *im) {
    group g = {request, plan_of(key), *points, re, im};
#if HAS_FAST_PATH
    if (key & BK_ORDINARY_KEY) return fast_group(&g) || evaluate_careful_group(&g, true);
#endif
    return evaluate_careful_group(&g, false);
}

#if BK_TRIPLE || BK_DUAL
#define SPAN_ENTRIES NULL, NULL
#else
#include "vector_spans.h"
#define SPAN_ENTRIES BK_COMPLEX ? classify_spans : NULL, evaluate_spans
#endif

const bk_vector_kernel BK_NAME = {!BK_DUAL && (BK_COMPLEX || !BK_TRIPLE) ? classify : NULL,
                                  evaluate, SPAN_ENTRIES};
