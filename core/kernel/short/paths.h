/* The short paths: small kernels for low orders at a real argument, which stand in front
 * of the general ones. The request and the order pick the path: the lowest whole and half-integer
 * orders have their own, and K and I have one for any other. A path declines an argument outside
 * its range, or too near a zero, and the general kernel then takes the point. */
#ifndef BK_SHORT_PATHS_H
#define BK_SHORT_PATHS_H

#include "../../functions/list.h"
#include "../kernels.h"

#include <string.h>

typedef enum {
    BK_NO_SHORT_PATH,
    BK_SHORT_K,
    BK_SHORT_HALF_K,
    BK_SHORT_MATERN,
    BK_SHORT_I,
    BK_SHORT_J,
    BK_SHORT_Y,
    BK_SHORT_H,
    BK_SHORT_ANY_ORDER
} bk_short_path;

/* Twice the highest order of each path: beyond, errors would grow past a few eps. */
enum { BK_SHORT_K_REACH = 25, BK_SHORT_I_REACH = 8, BK_SHORT_JY_REACH = 16, BK_SHORT_REACH = 48 };

/* A quick screen: y is zero, and unless the function is K or I, nu has at most five bits. */
static inline bool bk_may_be_short(besselk_function function, double nu, double y) {
    uint64_t nu_bits, y_bits;
    memcpy(&nu_bits, &nu, sizeof nu_bits);
    memcpy(&y_bits, &y, sizeof y_bits);
    return ((function != BESSELK_K && function != BESSELK_I ? nu_bits << 16 : 0) | y_bits << 1) ==
           0;
}

/* The value and dz, each by itself, scaled or under a logarithm. */
static inline bool bk_is_short_form(bk_request request) {
    return bk_form_is(request, BK_VALUE | BK_LOG | BK_DZ | BK_LOG_DZ);
}

static inline bk_short_path bk_short_path_of_k(bk_request request, int twice) {
    if (request.form == BK_RATIO ? twice == -1 : !bk_is_short_form(request))
        return BK_NO_SHORT_PATH;
    return twice & 1 ? BK_SHORT_HALF_K : BK_SHORT_K;
}

/* At a negative order that is not whole, I has a multiple of K in it. */
static inline bool bk_is_short_i(bk_request request, int twice) {
    return __builtin_abs(twice) <= BK_SHORT_I_REACH && !(twice < 0 && twice & 1) &&
           (bk_is_short_form(request) || request.form == BK_RATIO);
}

/* On the real axis, `scaled` changes H but not J or Y. */
static inline bool bk_is_short_jy(bk_request request, int twice) {
    return __builtin_abs(twice) <= BK_SHORT_JY_REACH && !(twice & 1) &&
           bk_form_is(request, BK_VALUE | BK_DZ) && !(request.scaled && bk_is_hankel(request));
}

/* The path of an order that has its own. */
static inline bk_short_path bk_own_short_path(bk_request request, double nu) {
    if (!(__builtin_fabs(nu) <= BK_SHORT_K_REACH / 2.0)) return BK_NO_SHORT_PATH;
    int twice = (int)(2 * nu);
    if (twice != 2 * nu) return BK_NO_SHORT_PATH;
    if (request.family == BK_MATERN)
        return twice > 0 && twice & 1 && bk_is_short_form(request) ? BK_SHORT_MATERN
                                                                   : BK_NO_SHORT_PATH;
    if (request.family != BK_CYLINDER) return BK_NO_SHORT_PATH;
    switch (request.function) {
    case BESSELK_K: return bk_short_path_of_k(request, twice);
    case BESSELK_I: return bk_is_short_i(request, twice) ? BK_SHORT_I : BK_NO_SHORT_PATH;
    case BESSELK_J: return bk_is_short_jy(request, twice) ? BK_SHORT_J : BK_NO_SHORT_PATH;
    case BESSELK_Y: return bk_is_short_jy(request, twice) ? BK_SHORT_Y : BK_NO_SHORT_PATH;
    case BESSELK_H1:
    case BESSELK_H2: return bk_is_short_jy(request, twice) ? BK_SHORT_H : BK_NO_SHORT_PATH;
    default: return BK_NO_SHORT_PATH;
    }
}

static inline bool bk_serves_any_order(bk_request request) {
    if (request.family == BK_MATERN) return request.form == BK_VALUE;
    return request.family == BK_CYLINDER &&
           (request.function == BESSELK_K || request.function == BESSELK_I) &&
           (bk_is_short_form(request) || request.form == BK_RATIO);
}

/* For such a request; the highest is BK_SHORT_REACH / 2. Below order 0, I' has a zero. */
static inline double bk_lowest_short_order(bk_request request) {
    if (request.family == BK_MATERN) return 0x1p-32;
    if (bk_has_ratio(request)) return 0;
    if (request.function == BESSELK_K) return -BK_SHORT_REACH / 2.0;
    return bk_has_dz(request) ? 0 : -0.5;
}

static inline bool bk_is_any_short_order(bk_request request, double nu) {
    if (!bk_serves_any_order(request) || !(__builtin_fabs(nu) <= BK_SHORT_REACH / 2.0))
        return false;
    if (nu >= bk_lowest_short_order(request)) return true;
    /* I_-n = I_n, DLMF 10.27.1 */
    return request.function == BESSELK_I && !bk_has_ratio(request) && nu == (int)nu;
}

static inline bk_short_path bk_short_path_for(bk_request request, double nu) {
    bk_short_path own = bk_own_short_path(request, nu);
    return own == BK_NO_SHORT_PATH && bk_is_any_short_order(request, nu) ? BK_SHORT_ANY_ORDER : own;
}

static inline bool bk_has_short_path(bk_request request, double nu) {
    return bk_short_path_for(request, nu) != BK_NO_SHORT_PATH;
}

#define COUNT_ONE(name, NAME) +1 /* NOLINT(bugprone-macro-parentheses) */
enum { BK_SHORT_FUNCTIONS = BK_FUNCTIONS(COUNT_ONE) };

/* For y = 0. */
typedef struct {
    /* The entry points, by function. Each stores the value, without raising the flags that a call
     * must restore, or else hands the call on to `otherwise`: a short path is so brief that
     * returning to ask would cost a tenth of its time. */
    besselk_status (*value[BK_SHORT_FUNCTIONS])(double nu, double x, double y, unsigned options,
                                                besselk_complex *out, bk_single_call *otherwise,
                                                bk_environment host);
    /* The same for a batch. False if it declines. */
    bool (*try_value)(bk_request request, double nu, double x, double y, besselk_complex *out);
    const char *(*method)(bk_request request, double nu, double x); /* null if out of range */
} bk_short_scalar_kernel;

enum { BK_SHORT_CHUNK = 512 };

/* For up to BK_SHORT_CHUNK real arguments. One order must have a short path. Mixed orders need a
 * request that bk_serves_any_order; those that are whole or half-integer, or out of reach, are
 * declined. re or im may be an input, and im may be null. Returns how many points it declined, and
 * lists them; their outputs are left as they were. */
typedef int bk_short_vector_kernel(bk_request request, const double *nu, bool one_order, int count,
                                   const double *x, double *re, double *im, uint16_t *declined);

extern const bk_short_scalar_kernel bk_short_scalar_generic, bk_short_scalar_fma;
bk_short_vector_kernel bk_short_vector_generic, bk_short_vector_avx2, bk_short_vector_avx512;

#endif
