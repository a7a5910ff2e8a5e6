/* From the records of K and I to the members of a span. The weights of one order are those of the
 * last, times a power of i. So a value or a derivative takes a few products, on the fast path.
 * Every other form, and what that path declines, is finished as a single point is. */
#ifndef BK_MEMBERS_H
#define BK_MEMBERS_H

#include "../evaluate.h"
#include "outlet.h"
#include "span_plan.h"
#include "walk.h"

/* A member may err four times as much as a single value, but keeps the same twelve digits. Plain
 * steps use that up, and leave a tolerance of less than TWELVE_DIGITS / 4. */
enum { LEEWAY = 4, AFTER_PLAIN_STEPS = 64 };

typedef struct {
    bk_request request;
    bk_span span;
    bool compensated;
    weighed_point lowest;
    /* For K and for I, by the number of steps from the lowest order modulo 4. */
    complex turns[2][4], fractions[2][4];
    real lead;      /* the derivative of the lowest order is (lead/w) F + G */
    number inverse; /* 1/w */
    real guard;
} weighed_span;

/* Neighbouring members, from the `first` of their span on. */
typedef struct {
    int first, count;
    record of[2][TILE];
} tile;

INLINE double leeway_of(const weighed_span *s) { return s->compensated ? LEEWAY : 1; }
INLINE double tolerance_of(const weighed_span *s) {
    return s->compensated ? TWELVE_DIGITS / LEEWAY : AFTER_PLAIN_STEPS;
}

/* A form may square its factors, so they are brought near 1. */
INLINE void take_record(term *t, solution *f, const record *r, complex turn, bool with_tails) {
    t->weight = mul(t->weight, turn);
    *f = r->f;
#if BK_SOFT_BITS
    /* This word walks without tails, so a difference of two orders has the error of each. */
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
    finish_form(out, s->request, &p, tolerance_of(s), leeway_of(s));
}

/* The share of K or of I in a value, or with `of_f` in a derivative. */
INLINE bounded_complex share_of(const weighed_span *s, const tile *t, int j, int of_i,
                                const number *of_f, real *size_of_function) {
    const record *r = &t->of[of_i][j];
    complex unit = s->fractions[of_i][(t->first + j) & 3];
    real power = add(of_i ? s->lowest.i.power : s->lowest.k.power, r->power);
    bounded_number f = factor_of(r->f.here, r->f.amplitude);
    if (of_f) {
        *size_of_function = add(*size_of_function, scale(mul(f.size, size_of(unit)), power));
        number g = sign_in_g(of_i, s->lowest.at.need) < 0 ? neg(r->f.next) : r->f.next;
        f = factor_mul_add(*of_f, f, factor_of(g, r->f.amplitude));
    }
    return sum_scale(sum_of_product(unit, f), power);
}

/* With one term and no waves nothing cancels, and the members need no test. */
HOT INLINE void finish_linear(outlet *out, const weighed_span *s, const tile *t, bool has_dz,
                              bool is_tested) {
    needs need = s->lowest.at.need;
    reduced_argument z = *s->lowest.at.z;
    mask steps = takes_step(s->request, &s->lowest.at);
    bool has_two_terms = is_tested && need.k && need.i;
    real guard = mul(leeway_of(s), s->guard), tolerance = constant(tolerance_of(s));
    for (int j = 0; j < t->count; j++) {
        number of_f = has_dz ? mul(add(s->lead, t->first + j), s->inverse) : s->inverse;
        real size = constant(0);
        bounded_complex f = share_of(s, t, j, !need.k, has_dz ? &of_f : NULL, &size);
        if (has_two_terms) f = sum_add(f, share_of(s, t, j, true, has_dz ? &of_f : NULL, &size));
        estimate e = has_dz ? derivative_estimate(f, size, z.below) : estimate_of_sum(f, z.below);
        e.tolerance = tolerance;
        outcome member = {at_own_point(e.value, &z), opposite(steps)};
        if (is_tested) member.stands = both(member.stands, stands(&e, guard));
        if (__builtin_expect(put_if_ordinary(out, t->first + j, member), 1)) continue;

        if (BK_COMPLEX || has_two_terms)
            member.stands = except(member.stands, overflows(s->request, member.f));
        if (!all(member.stands)) {
            outcome careful;
            finish_member(&careful, s, t, j);
            member = (outcome){choose(member.stands, member.f, careful.f),
                               either(member.stands, careful.stands)};
        }
        put(out, t->first + j, &member);
    }
}

OUT_OF_LINE void finish_tile(outlet *out, const weighed_span *s, const tile *t) {
    needs need = s->lowest.at.need;
    bool may_cancel = is_imaginary(need) || (need.i && (need.k || BK_COMPLEX));
    if (!bk_is_linear(s->request)) {
        for (int j = 0; j < t->count; j++) {
            outcome member;
            finish_member(&member, s, t, j);
            if (!put_if_ordinary(out, t->first + j, member)) put(out, t->first + j, &member);
        }
    } else if (!IS_BUSY_KERNEL) {
        finish_linear(out, s, t, s->request.form == BK_DZ, may_cancel || bk_has_dz(s->request));
    } else if (s->request.form == BK_DZ) {
        finish_linear(out, s, t, true, true);
    } else if (may_cancel) {
        finish_linear(out, s, t, false, true);
    } else {
        finish_linear(out, s, t, false, false);
    }
}

#endif
