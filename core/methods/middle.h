/* Where no expansion converges: K by forward recurrence from a lower order, and I from K. */
#ifndef BK_MIDDLE_H
#define BK_MIDDLE_H

#include "debye.h"
#include "seed.h"
#include "wronskian.h"

/* More plain steps than this would cost over an ulp; so would any that the Wronskian magnifies. */
enum { MOST_PLAIN_STEPS = 6 };

/* K at the orders alpha + first and alpha + first + 1 is `factor` times 1 and `ratio`. */
INLINE void climb(basis *out, const order *o, real first, number factor, number ratio,
                  const recurrence *along, number w, needs need) {
    bool needs_pair = need.i || need.next;
    real from = add(first, 1), to = needs_pair ? add(o->n, 1) : o->n;
    mask careful = less(MOST_PLAIN_STEPS + 1, o->n);
    if (need.i) careful = either(careful, oscillates(w));
    real change = choose(careful, from, to);
    neighbours k = {widen(as_number(1)), widen(ratio)};
    k = recur_then_carefully(k, along, from, change, to, UPWARDS);

    mask overshot = either(everywhere_if(needs_pair), less(to, from));
    out->k = mul(factor, choose(overshot, rounded(k.behind), rounded(k.here)));
    if (need.next) out->k_next = mul(factor, rounded(k.here));
    if (need.i) i_by_wronskian(out, &k, factor, o->n, along, w);
    out->past = nowhere();
}

METHOD void from_seed(basis *out, seed start, const order *o, number w, needs need) {
    number factor = times_one_plus(root_of_half_pi_over(w), start.excess);
    out->exponent = widen(w);
    out->past = nowhere();
    if (is_seed_enough(o, need)) {
        out->k = factor;
        return;
    }
    recurrence along = recurrence_at(o->alpha, w);
    number ratio = mul_add(mul(0.5, sub(add(o->alpha, 0.5), start.t)), along.two_over_w.head, 1);
    climb(out, o, constant(0), factor, ratio, &along, w, need);
}

#if BK_QUAD_WORD

/* Near the turning point of a large order, the climb starts from Debye's expansion at an order
 * mu where it holds: g >= G once |w|^2 - mu^2 >= (2 G |w|^2)^(2/3). That is O(nu^(1/3)) steps. */
METHOD void from_debye(basis *out, debye_terms *scratch, const order *o, number w, needs need) {
    real r2 = norm(w), gap = square(cube_root_bound(mul(2 * DEBYE_TIERS[0].border, r2)));
    real first = smaller(nearest_integer(sub(square_root(sub(r2, gap)), 1)), o->n);
    order lower = order_from_parts(first, o->alpha);
    needs pair = {.k = true, .next = true};
    prepare_debye(scratch, &lower, DEBYE_TIERS[0].terms, pair);
    debye(out, scratch, &lower, w, DEBYE_TIERS[0].terms, pair);

    recurrence along = recurrence_at(o->alpha, w);
    climb(out, o, first, out->k, divide(out->k_next, out->k), &along, w, need);
}

#endif

#endif
