/* Where the members of a span go, by rising |nu|. */
#ifndef BK_DESTINATION_H
#define BK_DESTINATION_H

#include "../evaluate.h"

/* The most members whose records are held at once. Many lanes would fill the stack with more. */
enum { TILE = BK_VECTOR ? 8 : BK_LONGEST_SPAN };

#if BK_SOFT_BITS

typedef bk_complex_record destination;

INLINE void put(destination *out, int j, const outcome *member) {
    out[j] = (bk_complex_record){record_of(member->f.re.value), record_of(member->f.im.value)};
    if (!member->stands) out[j].re.exponent = BK_NAN_EXPONENT;
}

#else

/* For the points in the lanes of one word. */
typedef struct {
    bk_destination *to;
    char *re, *im;    /* the rows of the lowest order */
    ptrdiff_t step;   /* in bytes, from one row to the next */
    int first, count; /* of those points */
    bool in_a_row;
    const ptrdiff_t *places; /* one for each lane */
} destination;

INLINE destination destination_at(bk_destination *to, int first, int left) {
    int count = left < LANES ? left : LANES;
    const ptrdiff_t *places = to->places + first;
    bool in_a_row = count == LANES && places[count - 1] - places[0] == LANES - 1;
    return (destination){to,    to->re, to->im,   to->order_stride * (ptrdiff_t)sizeof(double),
                         first, count,  in_a_row, places};
}

INLINE void put_lane(char *row, ptrdiff_t index, double part) {
    memcpy(row + index * (ptrdiff_t)sizeof part, &part, sizeof part);
}

/* The lanes beyond the last point repeat it. */
INLINE void put_parts(const destination *out, int j, complex f) {
    double re[LANES], im[LANES];
    word_store(re, f.re.value), word_store(im, f.im.value);
    char *re_row = out->re + j * out->step;
    if (LANES > 1 && out->in_a_row) {
        ptrdiff_t skipped = out->places[0] * (ptrdiff_t)sizeof(double);
        memcpy(re_row + skipped, re, sizeof re);
        if (out->im) memcpy(out->im + j * out->step + skipped, im, sizeof im);
    } else if (out->im) {
        UNROLLED
        for (int k = 0; k < LANES; k++) {
            ptrdiff_t index = out->places[k];
            put_lane(re_row, index, re[k]), put_lane(out->im + j * out->step, index, im[k]);
        }
    } else {
        UNROLLED
        for (int k = 0; k < LANES; k++) put_lane(re_row, out->places[k], re[k]);
    }
}

OUT_OF_LINE void put(const destination *out, int j, const outcome *member) {
    complex f = unless_declined(*member);
    put_parts(out, j, f);
    double re[LANES], im[LANES];
    word_store(re, f.re.value), word_store(im, f.im.value);
    for (int k = 0; k < out->count; k++)
        if (!bk_is_ordinary((bk_pair){re[k], im[k]}))
            out->to->settle(out->to, out->first + k, j, (bk_pair){re[k], im[k]});
}

INLINE bool put_if_ordinary(const destination *out, int j, outcome member) {
    real size = rough_size(member.f);
    if (!all(both(member.stands, both(less(2 * DBL_MIN, size), less(size, DBL_MAX))))) return false;
    put_parts(out, j, member.f);
    return true;
}

#endif
#endif
