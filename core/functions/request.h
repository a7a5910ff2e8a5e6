/* What a caller asks for, and how the map of regions answers. */
#ifndef BK_REQUEST_H
#define BK_REQUEST_H

#include "besselk.h"

#include <stdbool.h>

typedef struct {
    besselk_function function;
    unsigned options;
} bk_request;

/* An option of our own, for the wider words: the result will be rounded to a double. */
enum { BK_IN_DOUBLE = 1 << 16 };

static inline bool bk_asks(bk_request request, unsigned options) {
    return request.options & options;
}

/* f'/f or a ratio: a form in which the exponential cancels. */
static inline bool bk_asks_quotient(bk_request request) {
    return bk_asks(request, BESSELK_RATIO) ||
           (bk_asks(request, BESSELK_LOG) && bk_asks(request, BESSELK_DZ | BESSELK_DNU));
}

static inline bool bk_asks_logarithm(bk_request request) {
    return bk_asks(request, BESSELK_LOG) && !bk_asks(request, BESSELK_DZ | BESSELK_DNU);
}

static inline bool bk_form_valid(unsigned form) {
    enum {
        SCALED = BESSELK_SCALED,
        LOG = BESSELK_LOG,
        DZ = BESSELK_DZ,
        DNU = BESSELK_DNU,
        RATIO = BESSELK_RATIO,
        VALID = 1 << BESSELK_PLAIN | 1 << SCALED | 1 << LOG | 1 << (LOG | SCALED) | 1 << DZ |
                1 << (DZ | SCALED) | 1 << (DZ | LOG) | 1 << DNU | 1 << (DNU | SCALED) |
                1 << (DNU | LOG) | 1 << RATIO | 1 << (RATIO | LOG)
    };
    return form <= (RATIO | LOG) && VALID >> form & 1;
}

/* The options are a form, and at most one word that picks a related function. */
static inline bool bk_request_valid(bk_request request) {
    if ((unsigned)request.function > BESSELK_H2) return false;
    if (!bk_asks(request, BESSELK_NORMALIZED))
        return bk_form_valid(request.options & ~(unsigned)BESSELK_SPHERICAL);
    return request.function <= BESSELK_J && !bk_asks(request, BESSELK_RATIO) &&
           bk_form_valid(request.options & ~(unsigned)BESSELK_NORMALIZED);
}

static inline bool bk_sequence_valid(bk_request request) {
    return !bk_asks(request, ~(unsigned)(BESSELK_SCALED | BESSELK_LOG | BESSELK_SPHERICAL)) &&
           bk_request_valid(request);
}

typedef enum {
    BK_RARE, /* not for a word whose exponent can overflow */
    BK_ASCENDING,
    BK_TEMME,
    BK_HALF_INTEGER,
    BK_SEEDED, /* by rational forms in double, and by Miller's algorithm in the wider words */
    BK_TURNING,
    BK_ENTIRE,
    BK_LARGE_Z, /* from here on, the asymptotic expansions */
    BK_DEBYE,
    BK_DEBYE_OSCILLATORY,
    BK_METHODS
} bk_method;

/* A key packs, from the top: the method, its tier, whether K and I are both needed, whether w is on
 * the imaginary axis, whether it is on either axis, and a rough count of recurrence steps. Points
 * whose keys differ in that count alone share a plan, and run through the same instructions. */
enum {
    BK_KEYS_PER_PLAN = 16,
    BK_REAL_KEY = BK_KEYS_PER_PLAN,
    BK_IMAGINARY_KEY = 2 * BK_REAL_KEY,
    BK_MIXED_KEY = 2 * BK_IMAGINARY_KEY,
    BK_TIER_KEY = 2 * BK_MIXED_KEY,
    BK_HARDWARE_TIERS = 6,
    BK_QUAD_TIERS = 16
};

typedef struct {
    bk_method method;
    int terms;
    bool mixed, imaginary;
} bk_plan;

#endif
