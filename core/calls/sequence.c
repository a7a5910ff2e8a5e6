/* Sequences of orders, cut into spans that each keep one sign of the order. */
#include "../arith/environment.h"
#include "../edges/edges.h"
#include "../functions/list.h"
#include "isa.h"
#include "retry.h"

#include <math.h>

#define BK_SOFT_BITS 128
#include "../arith/number.h"

typedef struct {
    bk_request request;
    bk_soft_point point;
    double nu, x, y; /* the same, if the format is double */
    void *out;
    uint8_t *status;
    size_t not_ok;
} sequence;

static void report(sequence *s, bk_span span, const uint8_t *status) {
    for (int j = 0; j < span.count; j++) {
        s->not_ok += status[j] != BESSELK_OK;
        if (s->status) s->status[bk_place_in_sequence(span, j)] = status[j];
    }
}

static void store(const sequence *s, size_t place, const bk_complex_record *f) {
    if (s->request.in_quad) {
        besselk_binary128 parts[2] = {bk_quad_of_record(&f->re), bk_quad_of_record(&f->im)};
        memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
        return;
    }
    double parts[2] = {bk_double_of_record(&f->re), bk_double_of_record(&f->im)};
    memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
}

static besselk_status retry_member(const sequence *s, size_t place, bk_complex_record *out) {
    bk_soft_point member = s->point;
    member.offset = (double)place;
    return bk_retry_point(s->request, &member, out);
}

/* There a recurrence would lose the lesser part of a value, so each order must go by itself. */
static bool bk_is_beside_axis(const bk_soft_point *point) {
    int x = point->x.exponent, y = point->y.exponent, along = x < y ? y : x, across = x < y ? x : y;
    return across != BK_ZERO_EXPONENT && across < (along < 1 ? along : 1) - 26;
}

static besselk_status settle_member(const sequence *s, size_t place) {
    besselk_complex f = ((const besselk_complex *)s->out)[place];
    uint8_t status = bk_status_of(s->request, s->nu, (bk_pair){__real__ f, __imag__ f});
    if (status != BK_PENDING) return status;
    bk_complex_record precise;
    status = (uint8_t)retry_member(s, place, &precise);
    store(s, place, &precise);
    return status;
}

static bk_verdict one_by_one(const sequence *s, bk_span span) {
    for (size_t place = span.offset; place < span.offset + (size_t)span.count; place++) {
        double offset = (double)place;
        bk_pair f = bk_scalar_kernel_for(s->request, s->nu + offset, s->x, s->y)
                        ->member(s->request, s->nu, offset, s->x, s->y);
        memcpy((besselk_complex *)s->out + place, &f, sizeof f);
    }
    return BK_SOME_EXTREME;
}

static bool hardware_span(sequence *s, bk_span span) {
    const bk_scalar_kernel *kernel = bk_scalar_kernel_for(s->request, s->nu, s->x, s->y);
    bk_verdict verdict = bk_is_beside_axis(&s->point)
                             ? one_by_one(s, span)
                             : kernel->span(s->request, s->nu, span, s->x, s->y, s->out);
    if (verdict != BK_SOME_EXTREME) return verdict == BK_ALL_ORDINARY;
    uint8_t status[BK_LONGEST_SPAN];
    for (int j = 0; j < span.count; j++)
        status[j] = (uint8_t)settle_member(s, bk_place_in_sequence(span, j));
    report(s, span, status);
    return true;
}

static void soft_span(sequence *s, bk_span span) {
    bk_complex_record values[BK_LONGEST_SPAN];
    uint8_t status[BK_LONGEST_SPAN];
    bool reached =
        bk_is_finite(&s->point) && !bk_is_origin(&s->point) && !bk_is_beside_axis(&s->point) &&
        bk_soft_kernel_for(s->request, &s->point, false)->span(s->request, &s->point, span, values);
    for (int j = 0; j < span.count; j++)
        status[j] = (uint8_t)(reached && !bk_is_nan(&values[j].re)
                                  ? bk_round_result(s->request, &values[j])
                                  : retry_member(s, bk_place_in_sequence(span, j), &values[j]));
    for (int j = 0; j < span.count; j++) store(s, bk_place_in_sequence(span, j), &values[j]);
    report(s, span, status);
}

/* How many of the orders nu, nu + 1, ... are negative; for a spherical function, with 1/2 added. */
static size_t negative_orders(bk_request request, const bk_record *order, size_t count) {
    if (!bk_is_negative(order) || order->exponent >= BK_INF_EXPONENT) return 0;
    real depth = sub(request.family == BK_SPHERICAL ? -0.5 : 0, tabulated(order));
    real whole = nearest_integer(depth);
    double orders = to_double(whole) + less(whole, depth);
    return orders < (double)count ? (size_t)orders : count;
}

static size_t fill_sequence(sequence *s, size_t count) {
    if (s->status) memset(s->status, s->out ? BESSELK_OK : BESSELK_INVALID, count);
    if (!s->out) return count;
    /* Misuse gives what a NaN order gives. */
    if (!bk_form_is(s->request, BK_SET(BK_VALUE) | BK_SET(BK_LOG)) ||
        (s->request.family != BK_CYLINDER && s->request.family != BK_SPHERICAL)) {
        s->request = bk_decode(BESSELK_K, BESSELK_PLAIN, s->request.in_quad);
        s->nu = NAN;
        s->point.nu = bk_record_of_double(NAN);
    }
    bk_environment host = bk_enter_environment();
    size_t negatives = negative_orders(s->request, &s->point.nu, count);
    for (size_t done = 0; done < count;) {
        size_t left = (done < negatives ? negatives : count) - done;
        bk_span span = {done, left < BK_LONGEST_SPAN ? (int)left : BK_LONGEST_SPAN,
                        done < negatives};
        if (s->request.in_quad || !hardware_span(s, span)) soft_span(s, span);
        done += (size_t)span.count;
    }
    bk_leave_environment(host);
    return s->not_ok;
}

size_t besselk_any_sequence(besselk_function function, double nu, size_t count, besselk_complex z,
                            unsigned options, besselk_complex *out, uint8_t *status) {
    double x = __real__ z, y = __imag__ z;
    bk_request request = bk_decode(function, options, false);
    return fill_sequence(&(sequence){request, bk_double_point(nu, x, y), nu, x, y, out, status, 0},
                         count);
}

#define DEFINE_SEQUENCE(name, NAME)                                                                \
    size_t besselk_##name##_sequence(double nu, size_t count, besselk_complex z, unsigned options, \
                                     besselk_complex *out, uint8_t *status) {                      \
        return besselk_any_sequence(BESSELK_##NAME, nu, count, z, options, out, status);           \
    }
BK_FUNCTIONS(DEFINE_SEQUENCE)

size_t besselk_any128_sequence(besselk_function function, const besselk_binary128 *nu, size_t count,
                               const besselk_binary128 z[2], unsigned options,
                               besselk_binary128 *out, uint8_t *status) {
    bk_soft_point point = bk_quad_point_at(nu, z);
    return fill_sequence(
        &(sequence){bk_decode(function, options, true), point, .out = out, .status = status},
        count);
}
