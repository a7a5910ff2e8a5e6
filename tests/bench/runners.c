#include "runners.h"

#include "besselk.h"
#include "peers.h"

#include <complex.h>
#include <math.h>

/* glibc defines CMPLX for GCC only. */
#define COMPLEX(re, im) __builtin_complex(re, im)

/* The loops call each function by its own name, as a user's would. */
#define ENTRY_POINT(function, ending)                                                              \
    ((__typeof__(besselk_k##ending) *const[]){besselk_k##ending, besselk_i##ending,                \
                                              besselk_j##ending, besselk_y##ending,                \
                                              besselk_h1##ending, besselk_h2##ending})[function]

static results interleaved(double *buffer) { return (results){buffer, buffer + 1, 2, false}; }
static results quads(double *buffer) { return (results){buffer, buffer, 0, true}; }

static results split(const entrant *self, const sample *points, double *buffer) {
    return (results){buffer, buffer + points->count * orders_per_point(self), 1, false};
}

static results split_or_real(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    if (points->real_values && self->function < BESSELK_H1) out.im = NULL;
    return out;
}

results run_single(const entrant *self, const sample *points, double *buffer) {
    __auto_type single = ENTRY_POINT(self->function, );
    besselk_complex *out = (besselk_complex *)buffer;
    int orders = (int)orders_per_point(self);
    for (size_t i = 0; i < points->count; i++)
        for (int n = 0; n < orders; n++)
            single(points->nu[i] + n, COMPLEX(points->re[i], points->im[i]), self->options, out++);
    return interleaved(buffer);
}

results run_batch(const entrant *self, const sample *points, double *buffer) {
    __auto_type batch = ENTRY_POINT(self->function, _batch);
    results out = split_or_real(self, points, buffer);
    size_t length = self->batch_length ? self->batch_length : points->count;
    for (size_t first = 0; first < points->count; first += length) {
        size_t left = points->count - first;
        besselk_batch job = {.count = left < length ? left : length,
                             .nu = points->nu + first,
                             .nu_step = !points->one_order,
                             .re = points->re + first,
                             .im = points->real ? NULL : points->im + first,
                             .z_step = 1,
                             .out_re = out.re + first,
                             .out_im = out.im ? out.im + first : NULL,
                             .out_step = 1,
                             .threads = self->two_threads ? 2 : 1};
        batch(&job, self->options);
    }
    return out;
}

results run_sequence(const entrant *self, const sample *points, double *buffer) {
    __auto_type sequence = ENTRY_POINT(self->function, _sequence);
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++)
        sequence(points->nu[i], SEQUENCE_LENGTH, COMPLEX(points->re[i], points->im[i]),
                 self->options, out + i * SEQUENCE_LENGTH, NULL);
    return interleaved(buffer);
}

results run_quad(const entrant *self, const sample *points, double *buffer) {
    __auto_type single = ENTRY_POINT(self->function, q);
    besselk_complexq *out = (besselk_complexq *)buffer;
    for (const besselk_quad *in = points->quads; in < points->quads + 3 * points->count; in += 3)
        single(in[0], COMPLEX(in[1], in[2]), self->options, out++);
    return quads(buffer);
}

results run_quad_batch(const entrant *self, const sample *points, double *buffer) {
    besselk_quad *in = points->quads, *out = (besselk_quad *)buffer;
    besselk_batchq job = {points->count,
                          in,
                          points->one_order ? 0 : 3,
                          in + 1,
                          points->real ? NULL : in + 2,
                          3,
                          out,
                          out + 1,
                          2,
                          NULL,
                          self->two_threads ? 2 : 1};
    ENTRY_POINT(self->function, q_batch)(&job, self->options);
    return quads(buffer);
}

results run_amos(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    size_t orders = orders_per_point(self);
    for (size_t i = 0; i < points->count; i++)
        amos_orders(self->function, self->options & BESSELK_SCALED, fabs(points->nu[i]),
                    (int)orders, points->re[i], points->im[i], out.re + i * orders,
                    out.im + i * orders);
    return out;
}

static results run_real_peer(real_peer *peer, const entrant *self, const sample *points,
                             double *buffer) {
    results out = split_or_real(self, points, buffer);
    peer(self->function, points->count, points->nu, points->re, out.re, out.im);
    return out;
}

results run_boost(const entrant *self, const sample *points, double *buffer) {
    return run_real_peer(boost_values, self, points, buffer);
}

results run_gsl(const entrant *self, const sample *points, double *buffer) {
    return run_real_peer(gsl_values, self, points, buffer);
}

results run_libm(const entrant *self, const sample *points, double *buffer) {
    return run_real_peer(libm_values, self, points, buffer);
}

results run_arb(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    for (size_t i = 0; i < points->count; i++)
        arb_k(points->nu[i], points->re[i], points->im[i], out.re + i, out.im + i);
    return out;
}
