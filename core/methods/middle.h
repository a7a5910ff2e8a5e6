/* Where no expansion converges: K by forward recurrence from a lower order, and I from K. */
#ifndef BK_MIDDLE_H
#define BK_MIDDLE_H

#include "debye.h"
#include "seed.h"
#include "wronskian.h"

/* More plain steps than this would cost over an ulp; so would any that the Wronskian magnifies. */
enum { MOST_PLAIN_STEPS = 6 };

/* From the orders alpha + first and the next, as behind and here, until here is alpha + last. */
INLINE neighbours recur_upwards(neighbours f, const recurrence *along, real first, real last,
                                mask compensated) {
    real from = next_integer(first);
    return recur_then_compensated(f, along, from, choose(compensated, from, last), last, UPWARDS);
}

INLINE mask needs_compensation(const order *o, mask feeds_wronskian, needs need) {
    return either(either(less(MOST_PLAIN_STEPS + 1, o->n), feeds_wronskian),
                  everywhere_if(need.tails));
}

/* Beyond the turning point, I oscillates about the size of K/pi (DLMF 10.40.5). */
INLINE real amplitude_of_i(const basis *b, const order *o, number w) {
    ROUGHLY;
    real octaves = nearest_integer(mul(re(b->exponent.head), -2 * LOG2_E));
    real size = scale(mul(0.375, rough_size(b->k.here)), octaves);
    return choose(less(o->nu, im(w)), without_dnu(size), 0);
}

/* K at the orders alpha + first and alpha + first + 1 is `factor` times `start`. `i_factor` is
 * 1/(w factor). */
INLINE void from_lower_order(basis *out, const order *o, real first, number factor, number i_factor,
                             neighbours start, const recurrence *along, number w, needs need) {
    bool needs_pair = need.i || need.next;
    real last = needs_pair ? next_integer(o->n) : o->n;
    mask compensated = needs_compensation(o, need.i ? oscillates(w, need) : nowhere(), need);
    neighbours k = recur_upwards(start, along, first, last, compensated);
    mask overshot = either(everywhere_if(needs_pair), equal(last, first));
    set_orders(&out->k, factor, dd_choose(overshot, k.behind, k.here), k.here, need);
    if (!need.i) return;
    i_by_wronskian(&out->i, &k, i_factor, o->n, along, w, everywhere_if(true), need);
    if (BK_COMPLEX) out->i.amplitude = amplitude_of_i(out, o, w);
}

INLINE needs with_tails(needs need) { return need.next = need.tails = true, need; }

/* The same for Y and J, which `b` holds at the lower order. Short of the turning point J is as
 * stable upwards as Y, and needs no Wronskian. */
OUT_OF_LINE void from_lower_imaginary(basis *b, const order *o, real first, number x, needs need) {
    recurrence along = recurrence_at(o->alpha, x, need);
    real last = next_integer(o->n);
    mask oscillating = less(o->nu, re(x)),
         falling = both(everywhere_if(need.i), at_least(add(o->nu, 1), re(x)));
    mask compensated = needs_compensation(o, falling, need);
    neighbours rows[] = {{dd_here(&b->k), dd_next(&b->k)}, {dd_here(&b->i), dd_next(&b->i)}};
    for (int j = 0; j < 2; j++) {
        rows[j] =
            recur_upwards(rows[j], &along, first,
                          j ? choose(oscillating, last, next_integer(first)) : last, compensated);
        set_orders(j ? &b->i : &b->k, as_number(1), rows[j].behind, rows[j].here, with_tails(need));
    }
    real size = mul_add(1.5, absolute(re(b->i.here)), absolute(re(b->k.here)));
    set_amplitudes(b, choose(oscillating, size, 0));
    if (!any(falling)) return;
    solution j = b->i;
    i_by_wronskian(&j, &rows[0], inverse_of_w(&along), o->n, &along, x, falling, need);
    b->i = (solution){choose(falling, j.here, b->i.here), choose(falling, j.next, b->i.next),
                      choose(falling, j.here_tail, b->i.here_tail),
                      choose(falling, j.next_tail, b->i.next_tail), b->i.amplitude};
}

/* 1/(w root (1 + excess)), for root = sqrt(pi/2w). Written so, it has the root's rounding error as
 * K has, and that error does not grow where the two cancel. */
OPERATION number factor_of_i(number root, number excess) {
    return times_one_plus(mul(mul(2, tabulated(&INVERSE_PI)), root),
                          divide(excess, sub(-1, excess)));
}

OPERATION void from_seed(basis *out, seed start, const order *o, number w, needs need) {
    number root = root_of_half_pi_over(w), factor = times_one_plus(root, start.excess);
    begin_basis(out, to_dd(w));
    if (is_seed_enough(o, need)) {
        out->k.here = factor;
        return;
    }
    number one = as_number(1), i_factor = need.i ? factor_of_i(root, start.excess) : one;
    recurrence along = recurrence_at(o->alpha, w, need);
    number half_rise = mul(0.5, sub(add(o->alpha, 0.5), start.t));
    dd_number ratio = need.tails ? two_sum(one, mul(half_rise, along.two_over_w.head))
                                 : to_dd(mul_add(half_rise, along.two_over_w.head, 1));
    from_lower_order(out, o, constant(0), factor, i_factor, (neighbours){to_dd(one), ratio}, &along,
                     w, need);
}

OUT_OF_LINE void from_imaginary_seed(basis *out, imaginary_seed start, const order *o, number x,
                                     needs need) {
    order lowest = order_from_parts(constant(0), o->alpha);
    complex far = leading_hankel_term(hankel_phase(&lowest), re(x)),
            h = mul_add(far, start.excess, far);
    complex rise = mul(reciprocal(re(x)), sub(add(o->alpha, 0.5), start.t));
    from_hankel_function(out, h, to_dd(times_i(h)), mul(rise, h), with_tails(need));
    from_lower_imaginary(out, o, constant(0), x, need);
}

/* Near the turning point of a large order, the recurrence starts from Debye's expansion at an order
 * mu where it holds: g >= G once |w|^2 - mu^2 >= (2 G |w|^2)^(2/3). That is O(nu^(1/3)) steps. */
OUT_OF_LINE void from_debye(basis *out, debye_coefficients *scratch, const order *o, number w,
                            needs need) {
    real r2 = norm(w), gap = square(cube_root_bound(mul(2 * DEBYE_TIERS[0].border, r2)));
    real first = smaller(nearest_integer(sub(square_root(sub(r2, gap)), 1)), o->n);
    order lower = order_from_parts(first, o->alpha);
    needs pair = with_tails((needs){.k = true, .imaginary = need.imaginary});
    prepare_debye(scratch, &lower, DEBYE_TIERS[0].terms, pair);
    if (is_imaginary(need)) {
        debye_oscillatory(out, scratch, &lower, re(w), DEBYE_TIERS[0].terms, pair);
        from_lower_imaginary(out, o, first, w, need);
    } else if (BK_COMPLEX) {
        debye_apart(out, scratch, &lower, w, DEBYE_TIERS[0].terms, pair);
        out->past_stokes = nowhere();
        recurrence along = recurrence_at(o->alpha, w, need);
        neighbours start = {dd_here(&out->k), dd_next(&out->k)};
        from_lower_order(out, o, first, as_number(1), inverse_of_w(&along), start, &along, w, need);
    }
}

#endif
