/* Step 1: a point (nu, z), reduced by symmetry to what the methods take. */
#ifndef BK_REDUCE_H
#define BK_REDUCE_H

#include "../functions/functions.h"

/* `normalized` I and J are even and entire, so neither the cut nor the angle of z concerns them. */
PRIMITIVE bool asks_entire(bk_request request) {
    return bk_asks(request, BESSELK_NORMALIZED) && traits_of(request)->recessive;
}

/* These forms take two neighbouring orders of the function, and no difference of them.
 * The derivative of z^nu K_nu is -z^nu K_(nu-1), and that of z^-nu I_nu is z^-nu I_(nu+1). */
PRIMITIVE bool asks_neighbours(bk_request request) {
    return bk_asks(request, BESSELK_RATIO) || asks_entire(request) ||
           (bk_asks(request, BESSELK_NORMALIZED) && bk_asks(request, BESSELK_DZ));
}

typedef struct {
    real given;    /* as the caller wrote it */
    real alpha;    /* its part beyond the nearest integer, which no sum has rounded */
    order base;    /* the order that the methods work at */
    mask negative; /* the function's own order is minus that; of two, the upper is */
    mask lifted;   /* of two orders, the lower is in (-1, -1/2), and is found from those above */
} reduced_order;

/* The order of the cylinder function, for the member of a sequence that lies `offset` above nu. */
INLINE order own_order(bk_request request, real nu, double offset) {
    order own = order_of(nu);
    if (offset != 0) own = order_from_parts(add(own.n, offset), own.alpha);
    return bk_asks(request, BESSELK_SPHERICAL) ? plus_half(&own) : own;
}

INLINE order mirrored(mask negative, const order *o) {
    return (order){choose(negative, neg(o->nu), o->nu), choose(negative, neg(o->n), o->n),
                   choose(negative, neg(o->alpha), o->alpha)};
}

/* The orders mu and mu + 1 mirror to -mu and -mu - 1, for mu < -1/2. But a recessive function would
 * cancel in a basis of negative order, and Y would at mu = -1/2 itself. */
OPERATION reduced_order reduce_neighbours(bk_request request, real given, order lower) {
    bool recessive = traits_of(request)->recessive;
    if (bk_asks(request, BESSELK_NORMALIZED) && !recessive)
        lower = order_from_parts(sub(lower.n, 1), lower.alpha);
    real excess = add(add(lower.n, 0.5), lower.alpha);
    mask low = recessive ? less(excess, 0) : at_least(0, excess);
    mask lifted = both(both(low, less(-0.5, excess)), everywhere_if(recessive));
    mask negative = except(low, lifted);
    order base = order_from_parts(add(lower.n, choose(low, 1, 0)), lower.alpha);
    base = mirrored(negative, &base);
    mask borrows = less(base.n, 0); /* -1/2, written as -1 + 1/2 */
    base.n = choose(borrows, 0, base.n);
    base.alpha = choose(borrows, sub(base.alpha, 1), base.alpha);
    return (reduced_order){given, order_of(given).alpha, base, negative, lifted};
}

INLINE reduced_order reduce_order(bk_request request, word signed_order, double offset) {
    real nu = with_dnu(unsigned_zero(real_of_word(signed_order)), constant(1));
    if (offset == 0 && !bk_asks(request, BESSELK_SPHERICAL) && !asks_neighbours(request))
        return (reduced_order){.given = nu,
                               .base = order_of(absolute(nu)),
                               .negative = less(nu, 0),
                               .lifted = nowhere()};
    order own = own_order(request, nu, offset);
    if (asks_neighbours(request)) return reduce_neighbours(request, nu, own);
    mask negative = less(own.nu, 0);
    return (reduced_order){add(nu, offset), order_of(nu).alpha, mirrored(negative, &own), negative,
                           nowhere()};
}

INLINE exact_order exact_order_of(bk_request request, const reduced_order *o) {
    if (!bk_asks(request, BESSELK_SPHERICAL)) return (exact_order){o->base.n, o->base.alpha, false};
    real alpha = choose(o->negative, neg(o->alpha), o->alpha);
    return (exact_order){add(o->base.n, nearest_integer(sub(sub(o->base.alpha, 0.5), alpha))),
                         alpha, true};
}

typedef struct {
    complex w; /* |x| + i |y|, or |y| + i |x| for a function that is turned */
    mask left; /* x < 0 */
    real y;    /* for its sign bit */
} reduced_argument;

INLINE reduced_argument reduce_argument(bk_request request, word x_word, word y_word) {
    real x = real_of_word(x_word), y = real_of_word(y_word);
    complex w = {absolute(x), absolute(y)};
    return (reduced_argument){traits_of(request)->rotated ? (complex){w.im, w.re} : w, less(x, 0),
                              y};
}

/* The point that the functions describe lies in the lower half-plane. */
INLINE mask is_described_below(bk_request request, const reduced_argument *z) {
    return traits_of(request)->rotated ? opposite(z->left) : z->left;
}

INLINE sector sector_of(bk_request request, const reduced_order *o, const reduced_argument *z,
                        mask imaginary) {
    mask negative = traits_of(request)->even ? nowhere() : o->negative;
    mask below = less(flip_by(constant(1), z->y), 0);
    return (sector){.negative = negative,
                    .reflected = BK_DUAL ? negative : except(negative, equal(o->base.alpha, 0)),
                    .left = z->left,
                    .conjugated = differ(below, is_described_below(request, z)),
                    .imaginary = imaginary};
}

/* The square of this is below the rounding of the result. */
#define LONGEST_DOUBLE_STEP 0x1p-29
#define LONGEST_STEP (BK_QUAD_WORD ? 0x1p-60 : LONGEST_DOUBLE_STEP)

/* Near z = 0 a function may be so flat that no complex kernel shows the effect of a step. So there
 * the widest real one, which takes more of Taylor's series, serves every step that double does. */
INLINE real longest_step(bk_request request, real along) {
    bool lenient =
        BK_SOFT_BITS > 128 && bk_asks(request, BK_IN_DOUBLE) && any(less(along, 0x1p-32));
    return constant(lenient ? LONGEST_DOUBLE_STEP : LONGEST_STEP);
}

/* A real kernel serves both axes, and whatever is so near one that the first term of Taylor's
 * series gives the rest to rounding. Then each part of a result is a sum of real terms, and is
 * accurate by itself. Forms whose terms would cancel there stay with the complex kernel. */
INLINE mask is_on_axis(bk_request request, real nu, const reduced_argument *z) {
    real along = larger(z->w.re, z->w.im), step = smaller(z->w.re, z->w.im);
    mask exactly = equal(step, 0), on_axis = exactly;
    if (!bk_asks_quotient(request) && !bk_asks(request, BESSELK_NORMALIZED)) {
        real reach = mul(step, add(add(along, absolute(nu)), 1));
        on_axis = either(exactly, less(reach, mul(longest_step(request, along), along)));
    }
    /* A wave's phase cancels from its scaled value, and from the logarithm of its ratio. */
    const function_traits *f = traits_of(request);
    bool log_ratio =
        bk_asks(request, BESSELK_RATIO) && bk_asks(request, BESSELK_LOG) && !f->rotated;
    if (!f->wave || !(log_ratio || bk_asks(request, BESSELK_SCALED))) return on_axis;
    mask imaginary = less(z->w.re, z->w.im);
    return both(on_axis, either(except(either(exactly, z->left), imaginary),
                                both(imaginary, less(along, absolute(nu)))));
}

/* A quicker test, which every point on an axis passes. */
INLINE mask may_be_on_axis(const reduced_argument *z) {
    return at_least(mul(LONGEST_STEP, larger(z->w.re, z->w.im)), smaller(z->w.re, z->w.im));
}

/* A real kernel's methods work at w or w/i, which is this plus i times the step. */
PRIMITIVE number argument_for(const reduced_argument *z, needs need) {
    return BK_COMPLEX ? as_number(z->w) : as_number(need.imaginary ? z->w.im : z->w.re);
}

PRIMITIVE real step_of(const reduced_argument *z, needs need) {
    return BK_COMPLEX ? constant(0) : need.imaginary ? neg(z->w.re) : z->w.im;
}

PRIMITIVE mask takes_step(const reduced_argument *z, needs need) {
    return BK_COMPLEX ? nowhere() : opposite(equal(step_of(z, need), 0));
}

/* The point described is the methods' argument, turned by this many right angles. */
INLINE real right_angles(bk_request request, const reduced_argument *z, needs need) {
    int rotated = traits_of(request)->rotated, at_right = is_imaginary(need) - rotated;
    return choose(z->left, at_right + (rotated ? 2 : -2), at_right);
}

/* dw/dz, which undoes that turn. */
INLINE complex dw_by_dz(bk_request request, const reduced_argument *z, needs need) {
    int at_right = is_imaginary(need) - traits_of(request)->rotated;
    real sign = choose(z->left, -1, 1);
    return at_right ? (complex){constant(0), mul(-at_right, sign)} : complex_of(sign);
}

#endif
