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

INLINE void classify_for(bk_request request, bk_points points, int32_t *keys) {
    if (!BK_COMPLEX) points.y = NULL;
    for (int first = 0; first < points.count; first += LANES) {
        reduced_order o = reduce_order(request, order_at(&points, first), 0);
        reduced_argument z = argument_at(request, &points, first);
        mask on_axis = BK_COMPLEX ? is_on_axis(request, o.given, &z) : everywhere_if(true);
        real key = add(key_at(request, &o, &z, on_axis), choose(on_axis, BK_REAL_KEY, 0));
        word_store_integers(keys + first, key.value);
    }
}

/* Told that it is plain K at one order, the compiler lifts half of the map out of the loop. */
static bool classify(bk_request request, const bk_points *points, int32_t *keys) {
    const function_traits *f = traits_of(request);
    if (!BK_COMPLEX && f->turned && f->wave && bk_asks(request, BESSELK_SCALED)) return false;
    bk_request plain_k = {BESSELK_K, BESSELK_PLAIN};
    if (!IS_BUSY_KERNEL || BK_DUAL || request.function != plain_k.function || request.options) {
        classify_for(request, *points, keys);
    } else if (!points->one_order) {
        classify_for(plain_k, *points, keys);
    } else {
        double copies[LANES];
        word_store(copies, order_at(points, 0));
        classify_for(plain_k, (bk_points){points->count, true, copies, points->x, points->y}, keys);
    }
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
