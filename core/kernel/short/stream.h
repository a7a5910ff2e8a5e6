/* The way into the short paths for many points. They are packed into a
 * near list and a far one, each list runs through its own formula, and the values are unpacked. */
#include "../../arith/packing.h"
#include "any_order.h"

/* A caller's arrays need not be aligned. */
typedef double loose_double __attribute__((aligned(1)));

typedef struct {
    const loose_double *x, *mixed_orders; /* the latter null for one order */
    loose_double *re, *im;
    size_t count;
    bool folds; /* a point goes by |x| */
} arrays;

/* Values take the places of their arguments. A list is padded to whole words. */
typedef struct {
    _Alignas(64) double re[BK_SHORT_CHUNK + LANES];
    union {
        double im[BK_SHORT_CHUNK + LANES], nu[BK_SHORT_CHUNK + LANES];
    };
    size_t count;
} list;

PRIMITIVE native native_load(const void *lanes) {
    native a;
    memcpy(&a, lanes, sizeof a);
    return a;
}

PRIMITIVE void native_store(void *lanes, native a) { memcpy(lanes, &a, sizeof a); }

PRIMITIVE native_mask are_near(arrays points, size_t j, double border) {
    native x = native_load(points.x + j);
    return native_less(points.folds ? native_abs(x) : x, native_of(border));
}

PRIMITIVE bool is_near(arrays points, size_t j, double border) {
    return (points.folds ? __builtin_fabs(points.x[j]) : points.x[j]) < border;
}

/* Shares out `values` by the arguments, pads both parts, and returns the length of the near one. */
INLINE size_t share_out(double *near, double *far, const loose_double *values, double border,
                        arrays from) {
    size_t j = 0, in_near = 0;
    for (; j + NATIVE_LANES <= from.count; j += NATIVE_LANES) {
        native_mask near_lanes = are_near(from, j, border);
        native a = native_load(values + j);
        native_store(near + in_near, native_packed(near_lanes, a));
        native_store(far + (j - in_near), native_packed(native_not(near_lanes), a));
        in_near += native_count(near_lanes);
    }
    for (; j < from.count; j++) {
        near[in_near] = far[j - in_near] = values[j];
        in_near += is_near(from, j, border);
    }
    word_store(near + in_near, word_of(1));
    word_store(far + (from.count - in_near), word_of(1));
    return in_near;
}

INLINE void split(list *near, list *far, double border, arrays from) {
    near->count = share_out(near->re, far->re, from.x, border, from);
    far->count = from.count - near->count;
    if (from.mixed_orders) share_out(near->nu, far->nu, from.mixed_orders, border, from);
}

/* Memory to fetch while the formulas run: the next chunk's arguments, and the places for this one's
 * values. The addresses are integers, since they may lie past the end of an array. */
typedef struct {
    uintptr_t x, re;
} wanted_soon;

PRIMITIVE wanted_soon further_on(wanted_soon soon, size_t count) {
    return (wanted_soon){soon.x + count * sizeof(double), soon.re + count * sizeof(double)};
}

enum { DOUBLES_IN_CACHE_LINE = 8 };

/* For the word at j. NOLINTBEGIN(performance-no-int-to-ptr) */
PRIMITIVE void fetch(wanted_soon soon, size_t j) {
    for (size_t k = 0; k < LANES; k += DOUBLES_IN_CACHE_LINE) {
        __builtin_prefetch((const void *)further_on(soon, j + k).x);
        __builtin_prefetch((const void *)further_on(soon, j + k).re, 1);
    }
}
/* NOLINTEND(performance-no-int-to-ptr) */

INLINE void evaluate_by(bk_short_path path, short_plan plan, bool far, list *points,
                        wanted_soon soon) {
    for (size_t j = 0, count = points->count; j < count; j += LANES) {
        fetch(soon, j);
        real given = real_of_word(word_load(points->re + j)), x = folded(&plan, given);
        complex f = short_value(path, &plan, far, x);
        f.re = unfolded(&plan, f.re, given);
        word_store(points->re + j, choose(in_range(&plan, far, x), f.re, __builtin_nan("")).value);
        if (path == BK_SHORT_H) word_store(points->im + j, f.im.value);
    }
}

OUT_OF_LINE void evaluate(bk_short_path path, const short_plan *plan, bool far, list *points,
                          wanted_soon soon) {
    switch (path) {
    case BK_SHORT_K: evaluate_by(BK_SHORT_K, *plan, far, points, soon); break;
    case BK_SHORT_HALF_K: evaluate_by(BK_SHORT_HALF_K, *plan, far, points, soon); break;
    case BK_SHORT_MATERN: evaluate_by(BK_SHORT_MATERN, *plan, far, points, soon); break;
    case BK_SHORT_I: evaluate_by(BK_SHORT_I, *plan, far, points, soon); break;
    case BK_SHORT_J: evaluate_by(BK_SHORT_J, *plan, far, points, soon); break;
    case BK_SHORT_Y: evaluate_by(BK_SHORT_Y, *plan, far, points, soon); break;
    default: evaluate_by(BK_SHORT_H, *plan, far, points, soon); break;
    }
}

/* Whole and half-integer orders may have paths of their own, so a mixed stream declines them. */
INLINE mask is_served_among_others(bk_request request, real nu) {
    real twice = add(nu, nu);
    mask in_reach = except(less(twice, BK_SHORT_REACH), less(nu, bk_lowest_short_order(request)));
    return except(in_reach, equal(twice, nearest_integer(twice)));
}

OUT_OF_LINE void prepare_apart(prepared_order *o, const short_plan *plan, bool far, const real *nu,
                               const real *x) {
    prepare_order(o, plan, far, *nu, x);
}

/* One order is prepared once. The order of a lane that is not served is replaced by a low one. */
OUT_OF_LINE void evaluate_any_order(short_plan plan, const double *one_order, bool far,
                                    list *points, wanted_soon soon) {
    prepared_order o;
    for (size_t j = 0, count = points->count; j < count; j += LANES) {
        fetch(soon, j);
        real nu = one_order ? constant(*one_order) : real_of_word(word_load(points->nu + j));
        mask served = one_order ? everywhere_if(true) : is_served_among_others(plan.request, nu);
        nu = choose(served, nu, 0.25);
        real given = real_of_word(word_load(points->re + j)), x = folded(&plan, given);
        if (j == 0 || !one_order) prepare_apart(&o, &plan, far, &nu, one_order ? NULL : &x);
        served = both(served, in_range_at(&plan, far, nu, x));
        real f = any(served) ? unfolded(&plan, any_order_value(&plan, &o, far, x), given) : x;
        word_store(points->re + j, choose(served, f, __builtin_nan("")).value);
    }
}

/* The next point to put back, and how many before it were near. Its argument tells which list holds
 * its value, and so is read before its place is written. */
typedef struct {
    const list *near, *far;
    double border;
    bool is_complex;
    size_t j, in_near;
} cursor;

INLINE native unpacked(const cursor *at, native_mask near_lanes, const double *near,
                       const double *far) {
    return native_choose(
        near_lanes, native_unpacked(near_lanes, native_load(near + at->in_near)),
        native_unpacked(native_not(near_lanes), native_load(far + (at->j - at->in_near))));
}

/* Puts back whole registers, as far as the first that holds a declined point. */
INLINE void merge_registers(arrays to, cursor *at) {
    for (; at->j + NATIVE_LANES <= to.count; at->j += NATIVE_LANES) {
        native_mask near_lanes = are_near(to, at->j, at->border);
        native re = unpacked(at, near_lanes, at->near->re, at->far->re);
        if (native_any(native_not(native_equal(re, re)))) return;
        native_store(to.re + at->j, re);
        if (to.im)
            native_store(to.im + at->j, at->is_complex
                                            ? unpacked(at, near_lanes, at->near->im, at->far->im)
                                            : native_of(0));
        at->in_near += native_count(near_lanes);
    }
}

/* False if the point was declined. */
INLINE bool merge_point(arrays to, cursor *at) {
    size_t j = at->j++;
    const list *from = is_near(to, j, at->border) ? at->near : at->far;
    size_t place = from == at->near ? at->in_near++ : j - at->in_near;
    if (__builtin_isnan(from->re[place])) return false;
    to.re[j] = from->re[place];
    if (to.im) to.im[j] = at->is_complex ? from->im[place] : 0;
    return true;
}

INLINE int merge(arrays to, cursor at, uint16_t *declined) {
    int declined_count = 0;
    while (at.j < to.count) {
        merge_registers(to, &at);
        for (int lane = 0; lane < NATIVE_LANES && at.j < to.count; lane++)
            if (!merge_point(to, &at)) declined[declined_count++] = (uint16_t)(at.j - 1);
    }
    return declined_count;
}

/* The outputs are written through `job`. NOLINTBEGIN(readability-non-const-parameter) */
int BK_NAME(bk_request request, const double *nu, bool one_order, int count, const double *x,
            double *re, double *im, uint16_t *declined) {
    double order = *(const loose_double *)nu;
    bk_short_path path = one_order ? bk_short_path_for(request, order) : BK_SHORT_ANY_ORDER;
    bool is_any = path == BK_SHORT_ANY_ORDER;
    short_plan plan = is_any ? any_order_plan(request, one_order ? parity_of(request, order) : 0)
                             : short_plan_for(path, request, order);
    arrays job = {x, one_order ? NULL : nu, re, im, (size_t)count, plan.parity != 0};
    list sides[2];
    split(&sides[0], &sides[1], plan.border, job);
    wanted_soon soon = {(uintptr_t)(x + count), (uintptr_t)re};
    for (int far = 0; far <= 1; far++) {
        if (is_any)
            evaluate_any_order(plan, one_order ? &order : NULL, far, &sides[far], soon);
        else
            evaluate(path, &plan, far, &sides[far], soon);
        soon = further_on(soon, sides[far].count);
    }
    return merge(job, (cursor){&sides[0], &sides[1], plan.border, path == BK_SHORT_H, 0, 0},
                 declined);
}
/* NOLINTEND(readability-non-const-parameter) */
