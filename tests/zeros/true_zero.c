#include "true_zero.h"

#include "../reference/convert.h"
#include "../reference/forms.h"

enum { BRACKET_EXPONENT = -100, ORIGIN_EXPONENT = -20000 };
enum { WANTED_BITS = 40, FIRST_BITS = 384, MOST_BITS = 1 << 15 };

static bool evaluate_ball(arb_t f, point p, const arb_t x) {
    arb_t nu;
    acb_t z, value;
    arb_init(nu), acb_init(z), acb_init(value);
    set_ball(nu, p.nu);
    acb_set_arb(z, x);
    arb_indeterminate(f);
    for (slong bits = FIRST_BITS; bits <= MOST_BITS && arb_rel_accuracy_bits(f) < WANTED_BITS;
         bits *= 2) {
        is_airy(p) ? evaluate_airy_form(value, p, z, bits) : evaluate_form(value, p, nu, z, bits);
        arb_set(f, acb_realref(value));
    }
    arb_clear(nu), acb_clear(z), acb_clear(value);
    return arb_rel_accuracy_bits(f) >= WANTED_BITS;
}

/* The leading term of the phase, over pi (DLMF 10.19.6 and 9.7.9). At the kth zero of any kind it
 * lies between k - 1 and k + 1/2, to within 1/4. */
static quad rough_half_turns(point p, quad x) {
    quad pi = QUAD_MATH(acos)(-1);
    if (is_airy(p)) return 0.25 - 2 * x * QUAD_MATH(sqrt)(-x) / (3 * pi);
    quad order = QUAD_MATH(fabs)(p.nu + (p.options & BESSELK_SPHERICAL ? 0.5 : 0));
    if (x <= order) return 0.25;
    return 0.25 +
           (QUAD_MATH(sqrt)(x * x - order * order) - order * QUAD_MATH(acos)(order / x)) / pi;
}

/* The phase leaves two indices open, and the signs at the origin and just before the zero tell an
 * odd one from an even one. */
static bool has_index(point p, quad x, const arb_t at_origin, const arb_t before) {
    quad excess = rough_half_turns(p, x) - p.re;
    bool is_odd = arb_is_positive(at_origin) == arb_is_positive(before);
    return -1.25 < excess && excess < 0.75 && is_odd == ((uint64_t)p.re % 2 == 1);
}

/* The zero is x (1 + 2^-100 (before + after) / (before - after)), by the secant. */
static void round_into(expectation *truth, point p, quad x, const arb_t before, const arb_t after) {
    arb_t zero, share, rest;
    arb_init(zero), arb_init(share), arb_init(rest);
    arb_add(share, before, after, FIRST_BITS);
    arb_sub(rest, before, after, FIRST_BITS);
    arb_div(share, share, rest, FIRST_BITS);
    arb_mul_2exp_si(share, share, BRACKET_EXPONENT);
    set_ball(zero, x);
    arb_addmul(zero, zero, share, FIRST_BITS);

    *truth = (expectation){.part = {round_ball(zero, p.in_quad)}, .log2_scale = log2_modulus(x, 0)};
    set_ball(rest, truth->part[0]);
    arb_sub(rest, zero, rest, FIRST_BITS);
    truth->residual[0] = in_eps(round_ball(rest, true), truth->log2_scale, p.in_quad);
    arb_clear(zero), arb_clear(share), arb_clear(rest);
}

zero_verdict find_true_zero(expectation *truth, point p, quad candidate) {
    enum { ORIGIN, BEFORE, AFTER, PLACES };
    arb_ptr x = _arb_vec_init(PLACES), f = _arb_vec_init(PLACES);
    set_ball(x + ORIGIN, candidate);
    arb_mul_2exp_si(x + AFTER, x + ORIGIN, BRACKET_EXPONENT);
    arb_sub(x + BEFORE, x + ORIGIN, x + AFTER, ARF_PREC_EXACT);
    arb_add(x + AFTER, x + ORIGIN, x + AFTER, ARF_PREC_EXACT);
    arb_set_si(x + ORIGIN, is_airy(p) ? -1 : 1);
    arb_mul_2exp_si(x + ORIGIN, x + ORIGIN, ORIGIN_EXPONENT);

    zero_verdict verdict = ZERO_CERTIFIED;
    for (int place = 0; place < PLACES; place++)
        if (!evaluate_ball(f + place, p, x + place)) verdict = ZERO_UNDECIDED;
    if (verdict == ZERO_CERTIFIED) {
        bool changes_sign = arb_is_positive(f + BEFORE) != arb_is_positive(f + AFTER);
        if (changes_sign && has_index(p, candidate, f + ORIGIN, f + BEFORE))
            round_into(truth, p, candidate, f + BEFORE, f + AFTER);
        else
            verdict = ZERO_ELSEWHERE;
    }
    _arb_vec_clear(x, PLACES), _arb_vec_clear(f, PLACES);
    return verdict;
}
