/* Where the members of a span go, by rising |nu|. */
#ifndef BK_OUTLET_H
#define BK_OUTLET_H

#include "../evaluate.h"

/* The most members whose records are held at once. Many lanes would fill the stack with more. */
enum { TILE = BK_VECTOR ? 8 : BK_LONGEST_SPAN };

#if BK_SOFT_BITS

typedef bk_complex_record outlet;

INLINE void put(outlet *out, int j, const outcome *member) {
    out[j] = (bk_complex_record){record_of(member->f.re.value), record_of(member->f.im.value)};
    if (!member->stands) out[j].re.exponent = BK_NAN_EXPONENT;
}

INLINE bool put_if_ordinary(outlet *out, int j, outcome member) {
    if (!member.stands || less(1000, binary_exponent(rough_size(member.f)))) return false;
    put(out, j, &member);
    return true;
}

#else

/* For the points in the lanes of one word. */
typedef struct {
    bk_outlet *to;
    int first, count; /* of those points */
    bool in_a_row;
} outlet;

INLINE outlet outlet_at(bk_outlet *to, int first, int left) {
    int count = left < LANES ? left : LANES;
    const ptrdiff_t *places = to->places + first;
    return (outlet){to, first, count, count == LANES && places[count - 1] - places[0] == LANES - 1};
}

INLINE void put_part(const outlet *out, char *array, int j, real part) {
    const ptrdiff_t *places = out->to->places + out->first, size = sizeof(double);
    char *row = array + j * out->to->order_stride * size;
    double lanes[LANES];
    word_store(lanes, part.value);
    if (LANES == 1 || out->in_a_row)
        memcpy(row + places[0] * size, lanes, sizeof lanes);
    else if (out->count == LANES) {
        UNROLLED
        for (int k = 0; k < LANES; k++) memcpy(row + places[k] * size, &lanes[k], sizeof(double));
    } else
        for (int k = 0; k < out->count; k++)
            memcpy(row + places[k] * size, &lanes[k], sizeof(double));
}

INLINE void put_parts(const outlet *out, int j, complex f) {
    put_part(out, out->to->re, j, f.re);
    if (out->to->im) put_part(out, out->to->im, j, f.im);
}

OUT_OF_LINE void put(const outlet *out, int j, const outcome *member) {
    complex f = unless_declined(*member);
    put_parts(out, j, f);
    double re[LANES], im[LANES];
    word_store(re, f.re.value), word_store(im, f.im.value);
    for (int k = 0; k < out->count; k++)
        if (!bk_is_ordinary((bk_pair){re[k], im[k]}))
            out->to->settle(out->to, out->first + k, j, (bk_pair){re[k], im[k]});
}

INLINE bool put_if_ordinary(const outlet *out, int j, outcome member) {
    real size = rough_size(member.f);
    if (!all(both(member.stands, both(less(2 * DBL_MIN, size), less(size, DBL_MAX))))) return false;
    put_parts(out, j, member.f);
    return true;
}

#endif
#endif
