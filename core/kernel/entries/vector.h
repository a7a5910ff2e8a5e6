/* The way into a kernel whose word is many doubles. */
#include "../2_choose.h"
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

INLINE void store_keys(int32_t *keys, bk_request request, const reduced_order *o,
                       const reduced_argument *z, mask on_axis) {
    real key = add(key_at(request, o, z, on_axis), choose(on_axis, BK_REAL_KEY, 0));
    word_store_integers(keys, key.value);
}

/* For a word of points that may lie anywhere. */
OUT_OF_LINE void classify_word(bk_request request, const bk_points *points, int first,
                               int32_t *keys) {
    reduced_order o = reduce_order(request, order_at(points, first), 0);
    reduced_argument z = argument_at(request, points, first);
    store_keys(keys + first, request, &o, &z, is_on_axis(request, o.given, &z));
}

/* A complex kernel seldom meets the axes, and without them the map is shorter. */
INLINE void classify_for(bk_request request, bool one_order, const bk_points *given,
                         int32_t *keys) {
    bk_points points = *given;
    if (!BK_COMPLEX) points.y = NULL;
    word first_orders = order_at(&points, 0);
    for (int first = 0; first < points.count; first += LANES) {
        reduced_order o =
            reduce_order(request, one_order ? first_orders : order_at(&points, first), 0);
        reduced_argument z = argument_at(request, &points, first);
        if (BK_COMPLEX && (!IS_BUSY_KERNEL || BK_DUAL || any(may_be_on_axis(&z))))
            classify_word(request, given, first, keys);
        else
            store_keys(keys + first, request, &o, &z, everywhere_if(!BK_COMPLEX));
    }
}

/* Told that it is plain K at one order, the compiler lifts half of the map out of the loop. */
static bool classify(bk_request request, const bk_points *points, int32_t *keys) {
    const function_traits *f = traits_of(request);
    if (f->rotated && f->wave && bk_asks(request, BESSELK_SCALED) && !BK_COMPLEX) return false;
    bk_request plain_k = {BESSELK_K, BESSELK_PLAIN};
    if (!IS_BUSY_KERNEL || BK_DUAL || request.function != plain_k.function || request.options)
        classify_for(request, false, points, keys);
    else if (points->one_order)
        classify_for(plain_k, true, points, keys);
    else
        classify_for(plain_k, false, points, keys);
    return true;
}

INLINE bool has_steps(const bk_points *points) {
    mask steps = nowhere();
    for (int first = 0; !BK_COMPLEX && points->y && first < points->count; first += LANES) {
        real x = real_of_word(word_load(points->x + first)),
             y = real_of_word(word_load(points->y + first));
        steps = either(steps, less(0, smaller(absolute(x), absolute(y))));
    }
    return any(steps);
}

static bool evaluate(bk_request request, int key, const bk_points *given, double *out_re,
                     double *out_im) {
    bk_points points = *given;
    bk_plan plan = plan_of(key);
    needs need = needs_of(request, plan, has_steps(&points));
    mask ordinary = opposite(nowhere());
    reduced_order o;
    prepared_order prepared;
    for (int first = 0; first < points.count; first += LANES) {
        if (first == 0 || !points.one_order) {
            o = reduce_order(request, order_at(&points, first), 0);
            prepare(&prepared, request, plan, &o, need);
        }
        reduced_argument z = argument_at(request, &points, first);
        complex f = unless_doubted(evaluate_prepared(request, plan, &prepared, &o, &z, need));
        word_store(out_re + first, f.re.value);
        word_store(out_im + first, f.im.value);
        real size = rough_size(f);
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

const bk_vector_kernel BK_NAME = {classify, evaluate};
