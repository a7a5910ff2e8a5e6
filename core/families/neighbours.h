/* Two neighbouring orders of a cylinder function from one basis. A ratio takes both, and so do the
 * derivatives of z^nu K_nu and z^-nu I_nu, which are -z^nu K_(nu-1) and z^-nu I_(nu+1). */
#ifndef BK_NEIGHBOURS_H
#define BK_NEIGHBOURS_H

#include "family.h"

/* nu + offset, exactly. */
INLINE order order_above(real nu, double offset) {
    order o = order_of(nu);
    return offset == 0 ? o : order_from_parts(add(o.n, offset), o.alpha);
}

INLINE order mirrored(mask negative, const order *o) {
    return (order){choose(negative, neg(o->nu), o->nu), choose(negative, neg(o->n), o->n),
                   choose(negative, neg(o->alpha), o->alpha)};
}

/* Finds one basis for the orders mu and mu + 1. For mu < -1/2 they mirror to -mu and -mu - 1. But I
 * and J would cancel in a basis of negative order, and so would Y at mu = -1/2 itself. */
OUT_OF_LINE reduced_order reduce_neighbours(bk_request request, real given, order lower) {
    bool recessive = traits_of(request)->recessive;
    real excess = add(add(lower.n, 0.5), lower.alpha);
    mask low = recessive ? less(excess, 0) : at_least(0, excess);
    mask below_basis = both(both(low, less(-0.5, excess)), everywhere_if(recessive));
    mask negative = except(low, below_basis);
    order base = order_from_parts(add(lower.n, choose(low, 1, 0)), lower.alpha);
    base = mirrored(negative, &base);
    mask borrows = less(base.n, 0); /* -1/2, written as -1 + 1/2 */
    base.n = choose(borrows, 0, base.n);
    base.alpha = choose(borrows, sub(base.alpha, 1), base.alpha);
    return (reduced_order){given, order_of(given).alpha, base, negative, below_basis};
}

/* For a cylinder function whose order is `own`, when the caller's is nu + offset. */
OUT_OF_LINE reduced_order reduce_exact_order(bk_request request, real nu, double offset,
                                             order own) {
    mask negative = less(own.nu, 0);
    reduced_order o = bk_has_ratio(request)
                          ? reduce_neighbours(request, nu, own)
                          : (reduced_order){nu, order_of(nu).alpha, mirrored(negative, &own),
                                            negative, nowhere()};
    if (offset != 0) o.given = add(nu, offset);
    return o;
}

/* The point that the weights describe is the methods' argument, rotated by this many right angles,
 * and by two more where it is on the left. */
INLINE int right_angles(bk_request request, needs need) {
    return is_imaginary(need) - traits_of(request)->rotated;
}

INLINE complex dw_by_dz(bk_request request, const solved_point *p) {
    int angles = right_angles(request, p->need);
    real sign = choose(p->z->left, -1, 1);
    return angles ? (complex){constant(0), mul(-angles, sign)} : complex_of(sign);
}

/* Where the upper of the two orders is that of the basis. */
INLINE mask is_downwards(const reduced_order *o) { return either(o->negative, o->below_basis); }

/* The function at the order that is not that of the basis is this times G (see family.h). */
INLINE complex outward_unit(bk_request request, const solved_point *p) {
    const function_traits *f = traits_of(request);
    return mul(choose(is_downwards(p->o), f->down, f->up), dw_by_dz(request, p));
}

typedef enum { LOWER, UPPER } which_order;

/* An order below the basis comes from the recurrence, DLMF 10.29.1. */
INLINE combination neighbour_by(complex outward, const solved_point *p, which_order which) {
    mask moves = which == UPPER ? opposite(is_downwards(p->o)) : is_downwards(p->o);
    mask below = both(moves, p->o->below_basis);
    number of_f = as_number(choose(moves, 0, 1));
    if (any(below))
        of_f = choose(below, divide(mul(2, p->o->base.nu), argument_for(p->z, p->need)), of_f);
    return (combination){choose(moves, outward, unity()), of_f, as_number(choose(moves, 1, 0))};
}

OUT_OF_LINE combination neighbour(bk_request request, const solved_point *p, which_order which) {
    return neighbour_by(outward_unit(request, p), p, which);
}

#endif
