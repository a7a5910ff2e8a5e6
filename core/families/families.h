/* The list of the families. Airy's functions have no order, and so are in no dual kernel. */
#ifndef BK_FAMILIES_H
#define BK_FAMILIES_H

#include "airy.h"
#include "cylinder.h"
#include "entire.h"
#include "matern.h"
#include "spherical.h"

/* The widest triples leave the other families to narrower ones, which saves code and stack. */
#if BK_TRIPLE && NATIVE_LANES == 8
static const family *const FAMILIES[BK_FAMILIES] = {[BK_CYLINDER] = &CYLINDER};
#else
static const family *const FAMILIES[BK_FAMILIES] = {
    [BK_CYLINDER] = &CYLINDER, [BK_SPHERICAL] = &SPHERICAL,        [BK_MATERN] = &MATERN,
    [BK_ENTIRE] = &ENTIRE,     [BK_AIRY] = BK_DUAL ? NULL : &AIRY,
};
#endif

PRIMITIVE const family *family_of(bk_request request) { return FAMILIES[request.family]; }

/* Calls a member of the request's family. Most calls are for the cylinder functions, which are
 * named here so that the compiler can inline them. */
#define FAMILY(member, request, ...)                                                               \
    ((request).family == BK_CYLINDER ? cylinder_##member(request, __VA_ARGS__)                     \
                                     : family_of(request)->member(request, __VA_ARGS__))

/* A dual kernel differentiates with respect to this order. */
INLINE reduced_order reduce_order(bk_request request, word nu, double offset) {
    return FAMILY(order, request, with_dnu(unsigned_zero(real_of_word(nu)), constant(1)), offset);
}

INLINE reduced_argument reduce_argument(bk_request request, word x, word y) {
    return FAMILY(argument, request, real_of_word(x), real_of_word(y));
}

#endif
