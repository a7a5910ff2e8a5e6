/* An array as both gateways show it: a shape, and numbers that lie evenly spaced in memory. */
#ifndef BESSELK_OCTAVE_ARRAY_H
#define BESSELK_OCTAVE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    STORAGE_DOUBLE,
    STORAGE_SINGLE,
    STORAGE_QUAD,
    STORAGE_WORDS, /* a besselk_quad array, which keeps each quad as two 64-bit words */
    STORAGE_INT8,
    STORAGE_INT16,
    STORAGE_INT32,
    STORAGE_INT64,
    STORAGE_UINT8, /* and logical */
    STORAGE_UINT16,
    STORAGE_UINT32,
    STORAGE_UINT64,
    STORAGE_CHAR,
    STORAGE_CELL,
    STORAGE_OTHER
} storage;

typedef struct {
    size_t rank;
    size_t rows, columns;
    size_t *further; /* the extents after the second, so that a matrix needs no allocation */
} shape;

/* Element i has its parts at re[i * step] and im[i * step]. */
typedef struct {
    storage stored;
    void *re, *im; /* im NULL: real */
    size_t step;
    uint64_t *re_low, *im_low; /* the low words of STORAGE_WORDS; re and im are the high ones */
} elements;

typedef struct {
    shape size;
    elements data;
} array;

/* The elements first, first + step, ... of an array. */
typedef struct {
    size_t first, step;
} slice;

static inline bool is_numeric(storage stored) { return stored < STORAGE_CHAR; }

static inline size_t extent(shape size, size_t dimension) {
    if (dimension >= size.rank) return 1;
    if (dimension >= 2) return size.further[dimension - 2];
    return dimension == 0 ? size.rows : size.columns;
}

/* A double, because broadcasting can ask for more than any integer holds. */
static inline double element_count(shape size) {
    double count = 1;
    for (size_t d = 0; d < size.rank; d++) {
        if (extent(size, d) == 0) return 0;
        count *= (double)extent(size, d);
    }
    return count;
}

#endif
