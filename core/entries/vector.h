/* The way into a kernel whose word is many doubles. */
#include "../finish.h"
#include "../kernels.h"
#include "../map.h"
#include "../solve.h"

#include <float.h>

INLINE word order_at(const bk_points *points, int first) {
    return word_load(points->nu + (points->one_order ? 0 : first));
}

INLINE reduced_argument argument_at(const bk_points *points, int first) {
    return reduce_argument(word_load(points->x + first),
                           points->y ? word_load(points->y + first) : word_of(0));
}

/* Lanes wait for the longest recurrence among them, so like orders should sit together. */
INLINE real length_class(real key, real n) {
    real length = smaller(binary_exponent(add(n, 1)), BK_KEYS_PER_PLAN - 1);
    return choose(less(key, BK_LARGE_Z * TIER_COUNT * BK_TIER_KEY), length, 0);
}

static void classify(bk_request request, const bk_points *points, int32_t *keys) {
    for (int first = 0; first < points->count; first += LANES) {
        reduced_order o = reduce_order(request, order_at(points, first));
        reduced_argument z = argument_at(points, first);
        real key = key_at(request.function, &o, &z);
        mask positive_real =
            both(equal(z.y, 0), less(0, real_of_word(word_load(points->x + first))));
        key = add(add(key, length_class(key, o.base.n)), choose(positive_real, BK_REAL_KEY, 0));
        word_store_integers(keys + first, key.value);
    }
}

static bool evaluate(bk_request request, int key, const bk_points *points, double *out_re,
                     double *out_im) {
    bk_plan plan = plan_of(key);
    needs need = needs_of(request, plan);
    mask ordinary = opposite(nowhere());
    reduced_order o;
    prepared_order prepared;
    for (int first = 0; first < points->count; first += LANES) {
        if (first == 0 || !points->one_order) {
            o = reduce_order(request, order_at(points, first));
            prepare(&prepared, plan, &o.base, need);
        }
        reduced_argument z = argument_at(points, first);
        basis b;
        solve(&b, &prepared, plan, &o.base, z.w, need);
        complex f = finish(request, &b, &o, &z, need);
        word_store(out_re + first, f.re.value);
        word_store(out_im + first, f.im.value);
        real size = add(absolute(f.re), absolute(f.im));
        ordinary = both(ordinary, both(less(2 * DBL_MIN, size), less(size, DBL_MAX)));
    }
    return all(ordinary);
}

const bk_vector_kernel BK_NAME = {BK_COMPLEX ? classify : NULL, evaluate};
