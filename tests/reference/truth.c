#include "truth.h"

#include "../core/support/promise.h"
#include "convert.h"
#include "debye.h"
#include "forms.h"

enum { SPARE_BITS = 20, FIRST_BITS = 384, MOST_BITS = 1 << 15 };

/* The phase of e^z, or of a power, takes as many bits as its argument has before the point. */
static slong first_precision(point p) {
    double log2_phase = (is_airy(p) ? 1.5 : 1) * log2_modulus(p.re, p.im);
    return FIRST_BITS + (slong)fmax(0, fmax(log2_phase, log2_modulus(p.nu, 0)));
}

static double log2_of_part(const arb_t part, bool radius_alone) {
    acb_t ball;
    acb_init(ball);
    arb_set(acb_realref(ball), part);
    if (radius_alone) arf_zero(arb_midref(acb_realref(ball)));
    double size = acb_is_zero(ball) ? -INFINITY : log2_of_ball(ball);
    acb_clear(ball);
    return size;
}

/* `log2_size` is what the part's error will be measured against. */
static bool is_certain(const arb_t part, double log2_size, bool in_quad) {
    format limits = format_of(in_quad);
    double wanted_bits = SPARE_BITS - log2_modulus(limits.epsilon, 0);
    if ((double)arb_rel_accuracy_bits(part) >= wanted_bits) return true;
    /* Beside a far larger part, this one must still be known to overflow or not, and with which
     * sign. */
    double log2_greatest = log2_modulus(limits.greatest, 0);
    if (log2_of_part(part, false) > log2_greatest && arb_rel_accuracy_bits(part) < SPARE_BITS)
        return false;
    log2_size = fmax(log2_size, log2_modulus(limits.least_normal, 0));
    return log2_of_part(part, true) <= log2_size - wanted_bits;
}

static bool is_accurate(point p, const acb_t value, const expectation *truth) {
    if (!acb_is_finite(value)) return false;
    double log2_size = truth->by_parts || parts_are_promised(p) ? -INFINITY : log2_of_ball(value);
    return is_certain(acb_realref(value), log2_size, p.in_quad) &&
           is_certain(acb_imagref(value), log2_size, p.in_quad);
}

static void round_into(expectation *truth, point p, const acb_t value) {
    arb_t rest;
    arb_init(rest);
    for (int part = 0; part < 2; part++) {
        arb_srcptr exact = part ? acb_imagref(value) : acb_realref(value);
        bool drowned = is_drowned(p, log2_of_part(exact, false), log2_of_ball(value));
        if (drowned) truth->part[part] = NAN;
        if (drowned || arb_contains_zero(exact)) continue;
        truth->part[part] = round_ball(exact, p.in_quad);
        if (QUAD_MATH(fabs)(truth->part[part]) == INFINITY) continue;
        /* Moved towards 1 first, since the rest of a small quad is below quad's range. */
        double log2_scale = log2_scale_of_part(truth, part, p.in_quad);
        set_ball(rest, truth->part[part]);
        arb_sub(rest, exact, rest, FIRST_BITS);
        arb_mul_2exp_si(rest, rest, -(slong)log2_scale);
        truth->residual[part] = in_eps(round_ball(rest, false), fmod(log2_scale, 1), p.in_quad);
    }
    arb_clear(rest);
}

/* More bits do not help a series that has reached its last term. Arb's own functions can stall too,
 * but change their method at the next doubling. */
static bool is_truncated(point p) { return QUAD_MATH(fabs)(p.nu) >= DEBYE_LEAST_ORDER - 1; }

bool find_truth(expectation *truth, point p, int order_offset, bool by_parts) {
    arb_t nu;
    acb_t z, value;
    arb_init(nu), acb_init(z), acb_init(value);
    set_ball(nu, p.nu);
    arb_add_si(nu, nu, order_offset, ARF_PREC_EXACT);
    p.nu += order_offset;
    set_ball(acb_realref(z), p.re);
    set_ball(acb_imagref(z), QUAD_MATH(fabs)(p.im));
    /* A ball has no signed zero to pick the bank of the cut, so the lower half-plane is mirrored.
     */
    bool below = QUAD_MATH(copysign)(1, p.im) < 0;
    if (below) p = mirror_image(p);

    *truth = (expectation){.by_parts = by_parts};
    bool found = false;
    slong known = 0;
    for (slong bits = first_precision(p); !found && bits <= MOST_BITS; bits *= 2) {
        double own_scale = is_airy(p) ? evaluate_airy_form(value, p, z, bits)
                                      : evaluate_form(value, p, nu, z, bits);
        truth->log2_scale = log2_error_scale(p, log2_of_ball(value), own_scale);
        found = is_accurate(p, value, truth);
        if (is_truncated(p) && known > 0 && acb_rel_accuracy_bits(value) <= known + 1) break;
        if (!acb_is_exact(value)) known = acb_rel_accuracy_bits(value);
    }
    if (below) acb_conj(value, value);
    if (found) round_into(truth, p, value);
    arb_clear(nu), acb_clear(z), acb_clear(value);
    return found;
}
