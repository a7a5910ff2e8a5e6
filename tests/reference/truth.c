#include "truth.h"

#include "../core/support/text.h"
#include "convert.h"
#include "forms.h"

#include <stdlib.h>

enum { WANTED_BITS = 133, FIRST_BITS = 384, MOST_BITS = 1 << 17 };

/* The phase of e^z, or of a power, takes as many bits as its argument has before the point. */
static slong first_precision(point p) {
    return FIRST_BITS + (slong)fmax(0, fmax(log2_modulus(p.re, p.im), log2_modulus(p.nu, 0)));
}

static bool accurate(const acb_t value, bool by_parts) {
    if (!acb_is_finite(value)) return false;
    if (!by_parts) return acb_rel_accuracy_bits(value) >= WANTED_BITS;
    return arb_rel_accuracy_bits(acb_realref(value)) >= WANTED_BITS &&
           arb_rel_accuracy_bits(acb_imagref(value)) >= WANTED_BITS;
}

static expectation rounded(point p, const ball_form *form, bool by_parts) {
    expectation truth = {.by_parts = by_parts};
    truth.log2_scale =
        log2_error_scale(p, log2_of_ball(form->value), form->own_scale, form->cancellation);
    arb_t rest;
    arb_init(rest);
    for (int part = 0; part < 2; part++) {
        arb_srcptr exact = part ? acb_imagref(form->value) : acb_realref(form->value);
        if (arb_contains_zero(exact)) continue;
        truth.part[part] = round_ball(exact, p.in_quad);
        if (QUAD_MATH(fabs)(truth.part[part]) == INFINITY) continue;
        /* Moved towards 1 first, since the rest of a small quad is below quad's range. */
        double log2_scale = log2_scale_of_part(&truth, part, p.in_quad);
        set_ball(rest, truth.part[part]);
        arb_sub(rest, exact, rest, FIRST_BITS);
        arb_mul_2exp_si(rest, rest, -(slong)log2_scale);
        truth.residual[part] = in_eps(round_ball(rest, false), fmod(log2_scale, 1), p.in_quad);
    }
    arb_clear(rest);
    return truth;
}

expectation true_value(point p, int order_offset, bool by_parts) {
    arb_t nu;
    acb_t z, value;
    ball_form form = {.value = value};
    arb_init(nu), acb_init(z), acb_init(value);
    set_ball(nu, p.nu);
    arb_add_si(nu, nu, order_offset, ARF_PREC_EXACT);
    set_ball(acb_realref(z), p.re);
    set_ball(acb_imagref(z), QUAD_MATH(fabs)(p.im));

    for (slong bits = first_precision(p);; bits *= 2) {
        evaluate_form(&form, p.function, p.options, nu, z, bits);
        if (accurate(value, by_parts)) break;
        if (bits > MOST_BITS) {
            fprintf(stderr, "no reference value for %s\n", write_point(p).text);
            exit(2);
        }
    }
    /* A ball has no signed zero to pick the bank of the cut. */
    if (QUAD_MATH(copysign)(1, p.im) < 0) acb_conj(value, value);
    expectation truth = rounded(p, &form, by_parts);
    arb_clear(nu), acb_clear(z), acb_clear(value);
    return truth;
}
