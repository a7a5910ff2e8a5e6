/* What a caller asks for. The entry points decode the option bits here, once. */
#ifndef BK_REQUEST_H
#define BK_REQUEST_H

#include "besselk.h"

#include <stdbool.h>

/* Each has a file in families/. */
typedef enum { BK_CYLINDER, BK_SPHERICAL, BK_MATERN, BK_ENTIRE, BK_AIRY, BK_FAMILIES } bk_family;

/* Their formulas are in forms/. BK_LOG_DZ and BK_LOG_DNU are f'/f. Each is a bit, so that a sum of
 * them is a set. */
typedef enum {
    BK_MISUSE = 0,
    BK_VALUE = 1,
    BK_LOG = 2,
    BK_DZ = 4,
    BK_LOG_DZ = 8,
    BK_DNU = 16,
    BK_LOG_DNU = 32,
    BK_RATIO = 64,
    BK_LOG_RATIO = 128
} bk_form;

/* A function and its decoded options. It fits in one register, so it is passed by value. */
typedef struct {
    _Alignas(8) uint8_t function; /* a besselk_function */
    uint8_t family;               /* a bk_family */
    uint8_t form;                 /* a bk_form */
    bool scaled;
    bool in_quad; /* the result will be rounded to a quad, and not to a double */
} bk_request;

static inline bool bk_form_is(bk_request request, unsigned forms) { return request.form & forms; }

static inline bool bk_is_valid(bk_request request) { return request.form != BK_MISUSE; }

static inline bool bk_has_dz(bk_request request) { return bk_form_is(request, BK_DZ | BK_LOG_DZ); }

static inline bool bk_has_dnu(bk_request request) {
    return bk_form_is(request, BK_DNU | BK_LOG_DNU);
}

static inline bool bk_has_ratio(bk_request request) {
    return bk_form_is(request, BK_RATIO | BK_LOG_RATIO);
}

static inline bool bk_is_logarithm(bk_request request) {
    return bk_form_is(request, BK_LOG | BK_LOG_RATIO);
}

/* These forms are quotients, from which the exponential cancels. */
static inline bool bk_has_quotient(bk_request request) {
    return bk_has_ratio(request) || bk_form_is(request, BK_LOG_DZ | BK_LOG_DNU);
}

/* These forms are a multiple of the exponential, and so may overflow with it. */
static inline bool bk_is_linear(bk_request request) {
    return bk_form_is(request, BK_VALUE | BK_DZ | BK_DNU);
}

static inline bk_form bk_form_of(unsigned options) {
    static const uint8_t BY_OPTIONS[] = {
        [BESSELK_PLAIN] = BK_VALUE,
        [BESSELK_SCALED] = BK_VALUE,
        [BESSELK_LOG] = BK_LOG,
        [BESSELK_LOG | BESSELK_SCALED] = BK_LOG,
        [BESSELK_DZ] = BK_DZ,
        [BESSELK_DZ | BESSELK_SCALED] = BK_DZ,
        [BESSELK_DZ | BESSELK_LOG] = BK_LOG_DZ,
        [BESSELK_DNU] = BK_DNU,
        [BESSELK_DNU | BESSELK_SCALED] = BK_DNU,
        [BESSELK_DNU | BESSELK_LOG] = BK_LOG_DNU,
        [BESSELK_RATIO] = BK_RATIO,
        [BESSELK_RATIO | BESSELK_LOG] = BK_LOG_RATIO,
    };
    return options < sizeof BY_OPTIONS ? BY_OPTIONS[options] : BK_MISUSE;
}

static inline bool bk_is_cylinder_function(besselk_function function) {
    return function == BESSELK_K || function == BESSELK_I || function == BESSELK_J ||
           function == BESSELK_Y || function == BESSELK_H1 || function == BESSELK_H2;
}

/* The commonest requests, which have a fast path. */
static inline bool bk_is_cylinder_value(bk_request request) {
    return request.family == BK_CYLINDER && request.form == BK_VALUE;
}

/* The calls that make those requests, which need no more decoding. */
static inline bool bk_is_plain_or_scaled(besselk_function function, unsigned options) {
    return options <= BESSELK_SCALED && bk_is_cylinder_function(function);
}

/* The family that these options pick for the function, or BK_FAMILIES if there is none. */
static inline bk_family bk_family_of(besselk_function function, unsigned options) {
    if (function == BESSELK_AI || function == BESSELK_BI) return options ? BK_FAMILIES : BK_AIRY;
    if (!bk_is_cylinder_function(function)) return BK_FAMILIES;
    if (options == BESSELK_NORMALIZED && function == BESSELK_K) return BK_MATERN;
    if (options == BESSELK_NORMALIZED && (function == BESSELK_I || function == BESSELK_J))
        return BK_ENTIRE;
    return !options ? BK_CYLINDER : options == BESSELK_SPHERICAL ? BK_SPHERICAL : BK_FAMILIES;
}

static inline bool bk_is_hankel(bk_request request) {
    return request.function == BESSELK_H1 || request.function == BESSELK_H2;
}

static inline bool bk_takes_order(besselk_function function) {
    return function != BESSELK_AI && function != BESSELK_BI;
}

/* Options that have no meaning give the form BK_MISUSE. */
static inline bk_request bk_decode(besselk_function function, unsigned options, bool in_quad) {
    if (bk_is_plain_or_scaled(function, options))
        return (bk_request){function, BK_CYLINDER, BK_VALUE, options, in_quad};
    enum { OF_FAMILY = BESSELK_SPHERICAL | BESSELK_NORMALIZED };
    bk_request request = {function, bk_family_of(function, options & OF_FAMILY),
                          bk_form_of(options & ~(unsigned)OF_FAMILY), options & BESSELK_SCALED,
                          in_quad};
    bool has_ratios = request.family == BK_CYLINDER || request.family == BK_SPHERICAL;
    if (request.family == BK_FAMILIES || (bk_has_ratio(request) && !has_ratios) ||
        (bk_has_dnu(request) && !bk_takes_order(function)))
        return (bk_request){.form = BK_MISUSE, .in_quad = in_quad};
    return request;
}

#endif
