/* Sequences of orders, cut into runs that each keep one sign of the order. */
#include "../arith/environment.h"
#include "precise.h"
#include "single.h"

#include <string.h>

#define BK_SOFT_BITS 128
#include "../arith/number.h"

typedef struct {
    bk_request request;
    bk_soft_point point;
    double nu, x, y; /* the same, if the format is double */
    void *out;
    uint8_t *status;
} sequence;

static bool hardware_run(const sequence *s, bk_span span, uint8_t *status) {
    bk_pair values[BK_LONGEST_RUN], *out = s->out;
    if (!bk_scalar_kernel_for(s->request, s->x, s->y)
             ->run(s->request, s->nu, span, s->x, s->y, values))
        return false;
    for (int j = 0; j < span.count; j++) {
        besselk_status code = BESSELK_OK;
        if (!bk_is_ordinary(values[j]) &&
            !bk_result_stands(s->request, s->x, s->y, values[j], &code))
            return false;
        status[j] = (uint8_t)code;
        memcpy(&out[bk_place_in_sequence(span, j)], &values[j], sizeof *out);
    }
    return true;
}

static void store(const sequence *s, size_t place, const bk_complex_record *f) {
#if BESSELK_HAS_QUAD
    if (s->point.bits == BK_QUAD.bits) {
        besselk_quad parts[2] = {bk_quad_of_record(&f->re), bk_quad_of_record(&f->im)};
        memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
        return;
    }
#endif
    double parts[2] = {bk_double_of_record(&f->re), bk_double_of_record(&f->im)};
    memcpy((char *)s->out + place * sizeof parts, parts, sizeof parts);
}

static void soft_run(const sequence *s, bk_span span, uint8_t *status) {
    bk_complex_record values[BK_LONGEST_RUN];
    bk_precise_run(s->request, &s->point, span, values, status);
    for (int j = 0; j < span.count; j++) store(s, bk_place_in_sequence(span, j), &values[j]);
}

/* How many of the orders nu, nu + 1, ... are negative. */
static size_t negative_orders(const bk_record *order, size_t count) {
    if (!bk_is_negative(order) || order->exponent >= BK_INF_EXPONENT) return 0;
    real depth = neg(tabulated(order)), whole = nearest_integer(depth);
    double orders = estimate(whole) + less(whole, depth);
    return orders < (double)count ? (size_t)orders : count;
}

static size_t run_sequence(sequence *s, size_t count) {
    if (!s->out) {
        if (s->status) memset(s->status, BESSELK_INVALID, count);
        return count;
    }
    /* Other options have no meaning here, and give what a NaN order gives. */
    if (s->request.options & ~(unsigned)(BESSELK_SCALED | BESSELK_LOG)) {
        s->request.options = BESSELK_PLAIN;
        s->nu = NAN;
        s->point.nu = bk_record_of_double(NAN);
    }
    bk_environment host = bk_enter_environment();
    size_t negatives = negative_orders(&s->point.nu, count), not_ok = 0;
    for (size_t done = 0; done < count;) {
        size_t left = (done < negatives ? negatives : count) - done;
        bk_span span = {done, left < BK_LONGEST_RUN ? (int)left : BK_LONGEST_RUN, done < negatives};
        uint8_t status[BK_LONGEST_RUN];
        if (s->point.bits != BK_DOUBLE.bits || !hardware_run(s, span, status))
            soft_run(s, span, status);
        for (int j = 0; j < span.count; j++) not_ok += status[j] != BESSELK_OK;
        for (int j = 0; s->status && j < span.count; j++)
            s->status[bk_place_in_sequence(span, j)] = status[j];
        done += (size_t)span.count;
    }
    bk_leave_environment(host);
    return not_ok;
}

static size_t double_sequence(bk_request request, double nu, size_t count, besselk_complex z,
                              besselk_complex *out, uint8_t *status) {
    double x = __real__ z, y = __imag__ z;
    return run_sequence(&(sequence){request, bk_double_point(nu, x, y), nu, x, y, out, status},
                        count);
}

size_t besselk_k_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                          besselk_complex *out, uint8_t *status) {
    return double_sequence((bk_request){BK_K, options}, nu, count, z, out, status);
}

size_t besselk_i_sequence(double nu, size_t count, besselk_complex z, unsigned options,
                          besselk_complex *out, uint8_t *status) {
    return double_sequence((bk_request){BK_I, options}, nu, count, z, out, status);
}

#if BESSELK_HAS_QUAD

static size_t quad_sequence(bk_request request, besselk_quad nu, size_t count, besselk_complexq z,
                            besselk_complexq *out, uint8_t *status) {
    sequence s = {request, bk_quad_point(nu, __real__ z, __imag__ z), .out = out, .status = status};
    return run_sequence(&s, count);
}

size_t besselk_kq_sequence(besselk_quad nu, size_t count, besselk_complexq z, unsigned options,
                           besselk_complexq *out, uint8_t *status) {
    return quad_sequence((bk_request){BK_K, options}, nu, count, z, out, status);
}

size_t besselk_iq_sequence(besselk_quad nu, size_t count, besselk_complexq z, unsigned options,
                           besselk_complexq *out, uint8_t *status) {
    return quad_sequence((bk_request){BK_I, options}, nu, count, z, out, status);
}

#endif
