/* An array of doubles or of quads, in memory that Lua owns. The collector frees it, so an error
 * raised halfway through a call leaks nothing. */
#ifndef BESSELK_LUA_COLUMN_H
#define BESSELK_LUA_COLUMN_H

#include "number.h"

typedef struct {
    void *start;
    size_t step; /* in numbers */
    bool is_quad;
} column;

static inline size_t part_size(bool is_quad) { return is_quad ? sizeof(quad) : sizeof(double); }

static inline part column_at(const column *from, size_t n) {
    if (from->is_quad) return (part){.as_quad = ((const quad *)from->start)[n * from->step]};
    return (part){.as_double = ((const double *)from->start)[n * from->step]};
}

static inline number number_at(const column *re, const column *im, size_t n) {
    return (number){column_at(re, n), column_at(im, n), .is_quad = re->is_quad,
                    .kind = COMPLEX_NUMBER};
}

static inline void set_column(const column *to, size_t n, const part *value) {
    if (to->is_quad) {
        ((quad *)to->start)[n * to->step] = value->as_quad;
    } else {
        ((double *)to->start)[n * to->step] = value->as_double;
    }
}

#endif
