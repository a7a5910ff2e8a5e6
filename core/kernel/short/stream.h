/* The way into the short paths for many arguments at one order. The arguments are packed into a
 * near list and a far one, each list runs through its own formula, and the values are unpacked. */
#include "../../arith/packing.h"
#include "forms.h"

/* A caller's arrays need not be aligned. */
typedef double loose_double __attribute__((aligned(1)));

typedef struct {
    const loose_double *x;
    loose_double *re, *im;
    size_t count;
} arrays;

/* Values take the places of their arguments. A list is padded to whole words. */
typedef struct {
    _Alignas(64) double re[BK_SHORT_CHUNK + LANES], im[BK_SHORT_CHUNK + LANES];
    size_t count;
} list;

PRIMITIVE native native_load(const void *lanes) {
    native a;
    memcpy(&a, lanes, sizeof a);
    return a;
}

PRIMITIVE void native_store(void *lanes, native a) { memcpy(lanes, &a, sizeof a); }

INLINE void split(list *near, list *far, double border, arrays from) {
    size_t j = 0, in_near = 0;
    for (; j + NATIVE_LANES <= from.count; j += NATIVE_LANES) {
        native x = native_load(from.x + j);
        native_mask is_near = native_less(x, native_of(border));
        native_store(near->re + in_near, native_packed(is_near, x));
        native_store(far->re + (j - in_near), native_packed(native_not(is_near), x));
        in_near += native_count(is_near);
    }
    for (; j < from.count; j++) {
        near->re[in_near] = far->re[j - in_near] = from.x[j];
        in_near += from.x[j] < border;
    }
    near->count = in_near, far->count = from.count - in_near;
    word_store(near->re + near->count, word_of(1));
    word_store(far->re + far->count, word_of(border + 1));
}

/* Memory to fetch while the formulas run: the next chunk's arguments, and the places for this one's
 * values. The addresses are integers, since they may lie past the end of an array. */
typedef struct {
    uintptr_t x, re;
} wanted_soon;

PRIMITIVE wanted_soon further_on(wanted_soon soon, size_t count) {
    return (wanted_soon){soon.x + count * sizeof(double), soon.re + count * sizeof(double)};
}

/* NOLINTBEGIN(performance-no-int-to-ptr) */
PRIMITIVE void fetch(wanted_soon soon) {
    __builtin_prefetch((const void *)soon.x);
    __builtin_prefetch((const void *)soon.re, 1);
}
/* NOLINTEND(performance-no-int-to-ptr) */

enum { DOUBLES_IN_CACHE_LINE = 8 };

INLINE void evaluate_by(bk_short_path path, short_plan plan, bool far, list *points,
                        wanted_soon soon) {
    for (size_t j = 0, count = points->count; j < count; j += LANES) {
        for (size_t k = 0; k < LANES; k += DOUBLES_IN_CACHE_LINE) fetch(further_on(soon, j + k));
        real x = real_of_word(word_load(points->re + j));
        complex f = short_value(path, &plan, far, x);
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

/* The next point to put back, and how many before it were near. Its argument tells which list holds
 * its value, and so is read before its place is written. */
typedef struct {
    const list *near, *far;
    double border;
    bool is_complex;
    size_t j, in_near;
} cursor;

INLINE native unpacked(const cursor *at, native_mask is_near, const double *near,
                       const double *far) {
    return native_choose(
        is_near, native_unpacked(is_near, native_load(near + at->in_near)),
        native_unpacked(native_not(is_near), native_load(far + (at->j - at->in_near))));
}

/* Puts back whole registers, as far as the first that holds a declined point. */
INLINE void merge_registers(arrays to, cursor *at) {
    for (; at->j + NATIVE_LANES <= to.count; at->j += NATIVE_LANES) {
        native_mask is_near = native_less(native_load(to.x + at->j), native_of(at->border));
        native re = unpacked(at, is_near, at->near->re, at->far->re);
        if (native_any(native_not(native_equal(re, re)))) return;
        native_store(to.re + at->j, re);
        if (to.im)
            native_store(to.im + at->j, at->is_complex
                                            ? unpacked(at, is_near, at->near->im, at->far->im)
                                            : native_of(0));
        at->in_near += native_count(is_near);
    }
}

/* False if the point was declined. */
INLINE bool merge_point(arrays to, cursor *at) {
    size_t j = at->j++;
    const list *from = to.x[j] < at->border ? at->near : at->far;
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

/* NOLINTNEXTLINE(readability-non-const-parameter): the outputs are written through `job`. */
int BK_NAME(bk_request request, double nu, int count, const double *x, double *re, double *im,
            uint16_t *declined) {
    bk_short_path path = bk_short_path_for(request, nu);
    short_plan plan = short_plan_for(path, request, nu);
    arrays job = {x, re, im, (size_t)count};
    list near, far;
    split(&near, &far, plan.border, job);
    wanted_soon soon = {(uintptr_t)(x + count), (uintptr_t)re};
    evaluate(path, &plan, false, &near, soon);
    evaluate(path, &plan, true, &far, further_on(soon, near.count));
    return merge(job, (cursor){&near, &far, plan.border, path == BK_SHORT_H, 0, 0}, declined);
}
