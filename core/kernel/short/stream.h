/* The way into the short paths for many arguments at one order. The arguments are packed into a
 * near list and a far one, each list runs through its own formula, and the values are unpacked
 * again. */
#include "../../arith/packing.h"
#include "forms.h"

/* Values take the places of their arguments. The list is padded to whole words. */
typedef struct {
    _Alignas(64) double re[BK_SHORT_CHUNK + LANES], im[BK_SHORT_CHUNK + LANES];
    int count;
} list;

INLINE native native_load(const void *lanes) {
    native a;
    memcpy(&a, lanes, sizeof a);
    return a;
}

INLINE void native_store(void *lanes, native a) { memcpy(lanes, &a, sizeof a); }

/* A caller's arrays need not be aligned. */
typedef double loose_double __attribute__((aligned(1)));

INLINE void split(list *near, list *far, double border, int count, const loose_double *x) {
    double *near_end = near->re, *far_end = far->re;
    int j = 0;
    for (; j + NATIVE_LANES <= count; j += NATIVE_LANES) {
        native a = native_load(x + j);
        native_mask is_near = native_less(a, native_of(border));
        native_store(near_end, native_packed(is_near, a));
        native_store(far_end, native_packed(native_not(is_near), a));
        near_end += native_count(is_near);
        far_end += NATIVE_LANES - native_count(is_near);
    }
    for (; j < count; j++) *(x[j] < border ? near_end++ : far_end++) = x[j];
    word_store(near_end, word_of(1));
    word_store(far_end, word_of(border + 1));
    near->count = (int)(near_end - near->re), far->count = (int)(far_end - far->re);
}

INLINE void evaluate_by(bk_short_path path, short_plan plan, bool far, list *points) {
    for (int j = 0, count = points->count; j < count; j += LANES) {
        real x = real_of_word(word_load(points->re + j));
        complex f = short_value(path, &plan, far, x);
        word_store(points->re + j, choose(in_range(&plan, x), f.re, __builtin_nan("")).value);
        if (path == BK_SHORT_H) word_store(points->im + j, f.im.value);
    }
}

OUT_OF_LINE void evaluate(bk_short_path path, const short_plan *plan, bool far, list *points) {
    switch (path) {
    case BK_SHORT_K: evaluate_by(BK_SHORT_K, *plan, far, points); break;
    case BK_SHORT_HALF_K: evaluate_by(BK_SHORT_HALF_K, *plan, far, points); break;
    case BK_SHORT_MATERN: evaluate_by(BK_SHORT_MATERN, *plan, far, points); break;
    case BK_SHORT_I: evaluate_by(BK_SHORT_I, *plan, far, points); break;
    case BK_SHORT_J: evaluate_by(BK_SHORT_J, *plan, far, points); break;
    case BK_SHORT_Y: evaluate_by(BK_SHORT_Y, *plan, far, points); break;
    default: evaluate_by(BK_SHORT_H, *plan, far, points); break;
    }
}

typedef struct {
    const loose_double *x;
    loose_double *re, *im;
    int count;
} arrays;

INLINE native merged(native_mask is_near, const double *near, const double *far) {
    return native_choose(is_near, native_unpacked(is_near, native_load(near)),
                         native_unpacked(native_not(is_near), native_load(far)));
}

/* The argument says again which list holds its value, so it is read before its place is written. */
INLINE int merge(arrays to, const list *near, const list *far, double border, bool is_complex,
                 uint16_t *declined) {
    int j = 0, from_near = 0, declined_count = 0;
    while (j < to.count) {
        for (; j + NATIVE_LANES <= to.count; j += NATIVE_LANES) {
            native_mask is_near = native_less(native_load(to.x + j), native_of(border));
            native re = merged(is_near, near->re + from_near, far->re + (j - from_near));
            if (native_any(native_not(native_equal(re, re)))) break;
            native_store(to.re + j, re);
            if (to.im)
                native_store(to.im + j, is_complex ? merged(is_near, near->im + from_near,
                                                            far->im + (j - from_near))
                                                   : native_of(0));
            from_near += native_count(is_near);
        }
        for (int end = j + NATIVE_LANES; j < end && j < to.count; j++) {
            const list *from = to.x[j] < border ? near : far;
            int place = from == near ? from_near++ : j - from_near;
            if (__builtin_isnan(from->re[place])) {
                declined[declined_count++] = (uint16_t)j;
                continue;
            }
            to.re[j] = from->re[place];
            if (to.im) to.im[j] = is_complex ? from->im[place] : 0;
        }
    }
    return declined_count;
}

int BK_NAME(bk_request request, double nu, int count, const double *x, double *re, double *im,
            uint16_t *declined) {
    bk_short_path path = bk_short_path_for(request, nu);
    short_plan plan = short_plan_for(path, request, nu);
    list near, far;
    split(&near, &far, plan.border, count, x);
    evaluate(path, &plan, false, &near);
    evaluate(path, &plan, true, &far);
    return merge((arrays){x, re, im, count}, &near, &far, plan.border, path == BK_SHORT_H,
                 declined);
}
