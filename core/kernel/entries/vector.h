/* The way into a kernel whose word is many doubles. */
#include "../2_choose.h"
#include "../3_solve.h"
#include "../4_combine.h"
#include "../kernels.h"

#include <float.h>

INLINE word order_at(const bk_points *points, int first) {
    return word_load(points->nu + (points->one_order ? 0 : first));
}

INLINE reduced_argument argument_at(const bk_points *points, int first) {
    return reduce_argument(word_load(points->x + first),
                           points->y ? word_load(points->y + first) : word_of(0));
}

/* Lanes wait for the longest recurrence among them, so like orders should sit together. */
INLINE real length_class(real n) {
    return smaller(binary_exponent(add(n, 1)), BK_KEYS_PER_PLAN - 1);
}

INLINE bool classify_for(bk_request request, const bk_points *points, int32_t *keys) {
    mask all_positive = opposite(nowhere());
    for (int first = 0; first < points->count; first += LANES) {
        reduced_order o = reduce_order(request, order_at(points, first));
        reduced_argument z = argument_at(points, first);
        mask positive = less(0, real_of_word(word_load(points->x + first)));
        all_positive = both(all_positive, positive);
        real kind = choose(BK_COMPLEX ? both(positive, equal(z.y, 0)) : positive, BK_REAL_KEY, 0);
        real key = add(key_at(request.function, &o, &z), add(kind, length_class(o.base.n)));
        word_store_integers(keys + first, key.value);
    }
    return BK_COMPLEX || all(all_positive);
}

/* Told that there is one order, the compiler lifts half of the map out of the loop. */
static bool classify(bk_request request, const bk_points *given, int32_t *keys) {
    bk_points points = *given;
    if (BK_DUAL || !is_plain_k(request)) return classify_for(request, &points, keys);
    if (!points.one_order) return classify_for(PLAIN_K, &points, keys);
    double copies[LANES];
    word_store(copies, order_at(given, 0));
    return classify_for(PLAIN_K, &(bk_points){points.count, true, copies, points.x, points.y},
                        keys);
}

INLINE bool evaluate_for(bk_request request, bk_plan plan, const bk_points *points, double *out_re,
                         double *out_im) {
    needs need = needs_of(request, plan);
    mask ordinary = opposite(nowhere());
    reduced_order o;
    prepared_order prepared;
    basis b = {0}; /* GCC cannot see that only the parts needed are read */
    for (int first = 0; first < points->count; first += LANES) {
        if (first == 0 || !points->one_order) {
            o = reduce_order(request, order_at(points, first));
            prepare(&prepared, plan, &o.base, need);
        }
        reduced_argument z = argument_at(points, first);
        solve(&b, &prepared, plan, &o.base, z.w, need);
        complex f = finish(request, &b, &o, &z, need);
        word_store(out_re + first, f.re.value);
        word_store(out_im + first, f.im.value);
        real size = add(absolute(f.re), absolute(f.im));
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

static bool evaluate(bk_request request, int key, const bk_points *given, double *out_re,
                     double *out_im) {
    bk_points points = *given;
    if (!BK_DUAL && is_plain_k(request))
        return evaluate_for(PLAIN_K, plan_of(key), &points, out_re, out_im);
    return evaluate_for(request, plan_of(key), &points, out_re, out_im);
}

const bk_vector_kernel BK_NAME = {classify, evaluate};
