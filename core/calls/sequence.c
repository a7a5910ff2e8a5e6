/* Sequences of orders, cut into runs that each keep one sign of the order. */
#include "../arith/environment.h"
#include "../functions/list.h"
#include "precise.h"
#include "value.h"

#include <string.h>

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

static bool hardware_run(sequence *s, bk_span span) {
    besselk_complex *out = s->out;
    bk_verdict verdict =
        bk_scalar_kernel_for(s->request, s->x, s->y)->run(s->request, s->nu, span, s->x, s->y, out);
    if (verdict != BK_SOME_EXTREME) return verdict == BK_ALL_ORDINARY;
    uint8_t status[BK_LONGEST_RUN];
    for (int j = 0; j < span.count; j++) {
        besselk_complex f = out[bk_place_in_sequence(span, j)];
        besselk_status code;
        if (!bk_result_stands(s->request, s->x, s->y, (bk_pair){__real__ f, __imag__ f}, &code))
            return false;
        status[j] = (uint8_t)code;
    }
    report(s, span, status);
    return true;
}

static void store(const sequence *s, size_t place, const bk_complex_record *f) {
    if (s->point.bits == BK_QUAD.bits) {
        besselk_binary128 parts[2] = {bk_quad_of_record(&f->re), bk_quad_of_record(&f->im)};
        memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
        return;
    }
    double parts[2] = {bk_double_of_record(&f->re), bk_double_of_record(&f->im)};
    memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
}

static void soft_run(sequence *s, bk_span span) {
    bk_complex_record values[BK_LONGEST_RUN];
    uint8_t status[BK_LONGEST_RUN];
    bk_precise_run(s->request, &s->point, span, values, status);
    for (int j = 0; j < span.count; j++) store(s, bk_place_in_sequence(span, j), &values[j]);
    report(s, span, status);
}

/* How many of the orders nu, nu + 1, ... are negative. */
static size_t negative_orders(const bk_record *order, size_t count) {
    if (!bk_is_negative(order) || order->exponent >= BK_INF_EXPONENT) return 0;
    real depth = neg(tabulated(order)), whole = nearest_integer(depth);
    double orders = estimate(whole) + less(whole, depth);
    return orders < (double)count ? (size_t)orders : count;
}

static size_t run_sequence(sequence *s, size_t count) {
    if (s->status) memset(s->status, s->out ? BESSELK_OK : BESSELK_INVALID, count);
    if (!s->out) return count;
    /* Misuse gives what a NaN order gives. */
    if (!bk_sequence_valid(s->request)) {
        s->request = (bk_request){BESSELK_K, BESSELK_PLAIN};
        s->nu = NAN;
        s->point.nu = bk_record_of_double(NAN);
    }
    bk_environment host = bk_enter_environment();
    size_t negatives = negative_orders(&s->point.nu, count);
    for (size_t done = 0; done < count;) {
        size_t left = (done < negatives ? negatives : count) - done;
        bk_span span = {done, left < BK_LONGEST_RUN ? (int)left : BK_LONGEST_RUN, done < negatives};
        if (s->point.bits != BK_DOUBLE.bits || !hardware_run(s, span)) soft_run(s, span);
        done += (size_t)span.count;
    }
    bk_leave_environment(host);
    return s->not_ok;
}

size_t besselk_any_sequence(besselk_function function, double nu, size_t count, besselk_complex z,
                            unsigned options, besselk_complex *out, uint8_t *status) {
    double x = __real__ z, y = __imag__ z;
    bk_request request = {function, options};
    return run_sequence(&(sequence){request, bk_double_point(nu, x, y), nu, x, y, out, status, 0},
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
    return run_sequence(&(sequence){{function, options}, point, .out = out, .status = status},
                        count);
}
