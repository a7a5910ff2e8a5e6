/* From the recorded K and I to the members of a span. The weights of one order are those of the one
 * before, times a power of i. So a value or a derivative takes only a few products. Every other
 * form, and any member that needs more care, is finished as a single point is. */
#ifndef BK_MEMBERS_H
#define BK_MEMBERS_H

#include "../evaluate.h"
#include "destination.h"
#include "span_plan.h"
#include "steps.h"

/* A member may err four times as much as a single value, unless plain steps have used that up. */
enum { LEEWAY = 4 };

/* The tolerances that keep a member's twelve digits. After compensated steps only the error of the
 * seed is left, and Hankel's expansion at a real argument errs by under 2 eps of the amplitude. */
enum { AFTER_PLAIN_STEPS = 64, AFTER_HANKELS_EXPANSION = 1536 };
INLINE double tolerance_for(const span_plan *plan, bk_span span) {
    if (!plan->compensated) return is_short(span) ? TWELVE_DIGITS : AFTER_PLAIN_STEPS;
    bool is_wave = is_imaginary(plan->need) && !plan->downwards && plan->first.method == BK_LARGE_Z;
    return is_wave ? AFTER_HANKELS_EXPANSION : TWELVE_DIGITS;
}

typedef struct {
    bk_request request;
    bk_span span;
    double leeway, tolerance; /* as finish_form takes them */
    weighed_point lowest;
    /* For K and for I, by the number of steps from the lowest order modulo 4. */
    complex turns[2][4], fractions[2][4];
    real lead;      /* the derivative of the lowest order is (lead/w) F + G */
    number inverse; /* 1/w */
    real sizes[2];  /* 2 to the power of each multiplier, or NaN out of range */
    real guard;
} weighed_span;

/* Neighbouring members, from the `first` of their span on. */
typedef struct {
    int first, count;
    record of[2][TILE];
} tile;

/* A form may square its factors, so they are brought near 1. */
INLINE void take_record(term *t, solution *f, const record *r, complex turn, bool with_tails) {
    t->weight = mul(t->weight, turn);
    *f = r->f;
#if BK_SOFT_BITS
    /* This word recurs without tails, so a difference of two orders has the error of each. */
    if (with_tails) f->amplitude = larger(f->amplitude, rough_size(f->here));
#else
    real power = binary_exponent(larger(rough_size(f->here), f->amplitude));
    real by = scale(constant(1), neg(power));
    f->here = mul(by, f->here), f->next = mul(by, f->next), f->amplitude = mul(by, f->amplitude);
    if (with_tails) f->here_tail = mul(by, f->here_tail), f->next_tail = mul(by, f->next_tail);
    t->exponent = renormalized(dd_add_real(t->exponent, ln2_times(add(r->power, power))));
#endif
}

OUT_OF_LINE void finish_member(outcome *out, const weighed_span *s, const tile *t, int j) {
    int steps = t->first + j;
    reduced_order o = order_beyond(s->lowest.at.o, s->span, steps);
    basis b;
    weighed_point p;
    p.at = s->lowest.at, p.method = s->lowest.method, p.terms = s->lowest.terms;
    b.past_stokes = p.at.b->past_stokes;
    p.at.o = &o, p.at.b = &b;
    for (int of_i = !p.at.need.k; of_i <= p.at.need.i; of_i++)
        take_record(of_i ? &p.terms.i : &p.terms.k, of_i ? &b.i : &b.k, &t->of[of_i][j],
                    s->turns[of_i][steps & 3], s->request.form == BK_LOG_RATIO);
    finish_form(out, s->request, &p, s->tolerance, s->leeway);
}

/* The share of K or of I in a value or a derivative. With `at_hand`, its power of two is taken from
 * a double that already holds it. Otherwise that power may be beyond the range of a double. */
PRIMITIVE bounded_complex share_of(const weighed_span *s, const tile *t, int j, int of_i,
                                   bool has_dz, bool at_hand, real *size_of_function) {
    const record *r = &t->of[of_i][j];
    complex unit = s->fractions[of_i][(t->first + j) & 3];
    bounded_number f = factor_of(r->f.here, r->f.amplitude);
    real size = mul(f.size, size_of(unit));
    if (has_dz) {
        number g = sign_in_g(of_i, s->lowest.at.need) < 0 ? neg(r->f.next) : r->f.next;
        number of_f = mul(add(s->lead, t->first + j), s->inverse);
        f = factor_mul_add(of_f, f, factor_of(g, r->f.amplitude));
    }
    bounded_complex share = sum_of_product(unit, f);
    if (at_hand) {
        real by = mul(s->sizes[of_i], r->growth);
        *size_of_function = mul_add(by, size, *size_of_function);
        return (bounded_complex){mul(by, share.value), mul(by, share.size)};
    }
    real power = add(of_i ? s->lowest.i.power : s->lowest.k.power, r->power);
    *size_of_function = add(*size_of_function, scale(size, power));
    return sum_scale(share, power);
}

PRIMITIVE estimate linear_estimate(const weighed_span *s, const tile *t, int j, int of_i,
                                   bool has_two_terms, bool has_dz, bool at_hand, mask below) {
    real size = constant(0);
    bounded_complex f = share_of(s, t, j, of_i, has_dz, at_hand, &size);
    if (has_two_terms) f = sum_add(f, share_of(s, t, j, true, has_dz, at_hand, &size));
    estimate e = has_dz ? derivative_estimate(f, size, below) : estimate_of_sum(f, below);
    e.tolerance = constant(s->tolerance);
    return e;
}

/* With one term that does not oscillate, nothing cancels, and a value needs no test. */
INLINE bool needs_test(const weighed_span *s) {
    needs need = s->lowest.at.need;
    return is_imaginary(need) || (need.i && (need.k || BK_COMPLEX)) || s->request.form == BK_DZ;
}

/* A value or a derivative. An overflow, or a step off an axis, is finished as a single point is. */
HOT OUT_OF_LINE void finish_linear(outcome *out, const weighed_span *s, const tile *t, int j) {
    const solved_point *at = &s->lowest.at;
    bool has_two_terms = at->need.k && at->need.i;
    estimate e = linear_estimate(s, t, j, !at->need.k, has_two_terms, s->request.form == BK_DZ,
                                 false, at->z->below);
    *out = (outcome){at_own_point(e.value, at->z),
                     needs_test(s) ? stands(&e, s->guard) : everywhere_if(true)};
    mask unusual = takes_step(s->request, at);
    if (BK_COMPLEX || has_two_terms) unusual = either(unusual, overflows(s->request, e.value));
    if (!any(unusual)) return;
    outcome careful;
    finish_member(&careful, s, t, j);
    *out = (outcome){choose(unusual, careful.f, out->f),
                     either(both(unusual, careful.stands), except(out->stands, unusual))};
}

#if IS_BUSY_KERNEL
/* For finite numbers this implies that the estimate stands, at a third of the cost. */
PRIMITIVE mask surely_stands(const estimate *e, real guard, bool has_dz) {
    real allowed = mul(guard, e->tolerance);
#if BK_COMPLEX
    real excess = mul_add(neg(allowed), rough_size(e->value), e->error);
#else
    real excess = larger(mul_add(neg(allowed), absolute(e->value.re), e->error.re),
                         mul_add(neg(allowed), absolute(e->value.im), e->error.im));
#endif
    if (has_dz) excess = larger(excess, mul_add(neg(guard), e->limit, total_of(e->error)));
    return less(excess, 0x1p-1074);
}

/* finish_linear as straight code, with the same bits. It returns the first member from j on that
 * is not plainly good. */
PRIMITIVE int run_of_members(const destination *given, const weighed_span *restrict s,
                             const tile *restrict t, int j, bool has_two_terms, bool has_dz,
                             bool is_tested) {
    const destination out = *given; /* which no store can change */
    const reduced_argument z = *s->lowest.at.z;
    real bank = flip_by(constant(1), z.y);
    int of_i = !has_two_terms && !s->lowest.at.need.k;
    for (; j < t->count; j++) {
        estimate e = linear_estimate(s, t, j, of_i, has_two_terms, has_dz, true, z.below);
        mask good = is_tested ? surely_stands(&e, s->guard, has_dz) : everywhere_if(true);
        if (!put_if_ordinary(&out, t->first + j,
                             (outcome){{e.value.re, mul(bank, e.value.im)}, good}))
            break;
    }
    return j;
}

OUT_OF_LINE int put_good_members(const destination *out, const weighed_span *s, const tile *t,
                                 int j) {
    bool has_two_terms = s->lowest.at.need.k && s->lowest.at.need.i;
    if (any(takes_step(s->request, &s->lowest.at))) return j;
    if (s->request.form == BK_DZ) return run_of_members(out, s, t, j, has_two_terms, true, true);
    if (has_two_terms) return run_of_members(out, s, t, j, true, false, true);
    if (needs_test(s)) return run_of_members(out, s, t, j, false, false, true);
    return run_of_members(out, s, t, j, false, false, false);
}
#endif

INLINE void finish_tile(destination *out, const weighed_span *s, const tile *t) {
    bool is_linear = bk_is_linear(s->request);
    for (int j = 0; j < t->count; j++) {
#if IS_BUSY_KERNEL
        if (is_linear && (j = put_good_members(out, s, t, j)) == t->count) return;
#endif
        outcome member;
        (is_linear ? finish_linear : finish_member)(&member, s, t, j);
        put(out, t->first + j, &member);
    }
}

#endif
