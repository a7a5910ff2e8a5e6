/* A point (nu, z), reduced by symmetry to what the methods take. */
#ifndef BK_POINT_H
#define BK_POINT_H

#include "../functions/request.h"
#include "../methods/basis.h"

typedef struct {
    order base;    /* the order that the methods work at */
    mask negative; /* the function's own order is minus that */
    mask lifted;   /* a ratio of I for -1 < nu < -1/2, found one order up */
} reduced_order;

/* A ratio needs the orders nu and nu + 1, which for nu < -1/2 mirror to -nu and -nu - 1. */
INLINE reduced_order reduce_order(bk_request request, word signed_order) {
    real nu = with_slope(unsigned_zero(real_of_word(signed_order)), constant(1));
    if (!bk_asks(request, BESSELK_RATIO))
        return (reduced_order){order_of(absolute(nu)), less(nu, 0), nowhere()};
    mask low = less(nu, -0.5);
    mask lifted = both(both(low, less(-1, nu)), everywhere_if(request.function == BESSELK_I));
    mask negative = except(low, lifted);
    real base = choose(low, add(nu, 1), nu);
    return (reduced_order){order_of(choose(negative, neg(base), base)), negative, lifted};
}

typedef struct {
    number w;  /* |x| + i |y| */
    mask left; /* x < 0 */
    real y;    /* for its sign bit */
} reduced_argument;

INLINE reduced_argument reduce_argument(word x_word, word y_word) {
    real x = real_of_word(x_word), y = real_of_word(y_word);
    return (reduced_argument){number_of(absolute(x), absolute(y)),
                              BK_COMPLEX ? less(x, 0) : nowhere(), y};
}

#endif
