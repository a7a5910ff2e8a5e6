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

INLINE void classify_for(bk_request request, bool one_order, const bk_points *given,
                         int32_t *keys) {
    ROUGHLY;
    bk_points points = *given;
    word first_orders = order_at(&points, 0);
    for (int first = 0; first < points.count; first += LANES) {
        reduced_order o =
            reduce_order(request, one_order ? first_orders : order_at(&points, first), 0);
        reduced_argument z = argument_at(request, &points, first);
        mask on_axis = FAMILY(is_on_axis, request, o.given, &z);
        real key = add(key_at(request, &o, &z, on_axis), choose(on_axis, BK_REAL_KEY, 0));
        word_store_integers(
            keys + first, choose(less(key, ONLY_STAGE(BK_ASCENDING) * BK_TIER_KEY), 0, key).value);
    }
}

/* At one order, the compiler lifts half of the map out of the loop. */
static void classify(bk_request request, const bk_points *points, int32_t *keys) {
    if (!IS_BUSY_KERNEL || !suits_fast_path(request))
        classify_for(request, false, points, keys);
    else if (points->one_order)
        classify_for(known_to_suit(request), true, points, keys);
    else
        classify_for(known_to_suit(request), false, points, keys);
}

INLINE bool has_steps(const bk_points *points) {
    mask steps = nowhere();
    for (int first = 0; !BK_COMPLEX && points->y && first < points->count; first += LANES)
        steps = either(steps, is_off_axis(real_of_word(word_load(points->x + first)),
                                          real_of_word(word_load(points->y + first))));
    return any(steps);
}

static bool evaluate(bk_request request, int key, const bk_points *given, double *out_re,
                     double *out_im) {
    bk_points points = *given;
    bk_plan plan = plan_of(key);
    needs need = needs_of(request, plan, has_steps(&points));
    mask ordinary = everywhere_if(true);
    reduced_order o;
    prepared_order prepared;
    for (int first = 0; first < points.count; first += LANES) {
        reduced_argument z = argument_at(request, &points, first);
        if (first == 0 || !points.one_order) {
            o = reduce_order(request, order_at(&points, first), 0);
            bool is_used_again = points.one_order && points.count > LANES;
            prepare(&prepared, request, plan, &o, is_used_again ? NULL : &z, need);
        }
        complex f = unless_declined(evaluate_prepared(request, plan, &prepared, &o, &z, need));
        word_store(out_re + first, f.re.value);
        word_store(out_im + first, f.im.value);
        real size = rough_size(f);
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

const bk_vector_kernel BK_NAME = {BK_COMPLEX && !BK_DUAL ? classify : NULL, evaluate};
