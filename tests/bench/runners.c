#include "runners.h"

#include "besselk.h"
#include "peers.h"

#include <complex.h>
#include <stdlib.h>

/* glibc defines CMPLX for GCC only. */
#define COMPLEX(re, im) __builtin_complex(re, im)

static results interleaved(double *buffer) { return (results){buffer, buffer + 1, 2}; }

static results split(const entrant *self, const sample *points, double *buffer) {
    return (results){buffer, buffer + points->count * orders_per_point(self), 1};
}

results run_single(const entrant *self, const sample *points, double *buffer) {
    __auto_type single = self->function == 'k' ? besselk_k : besselk_i;
    besselk_complex *out = (besselk_complex *)buffer;
    int orders = (int)orders_per_point(self);
    for (size_t i = 0; i < points->count; i++)
        for (int n = 0; n < orders; n++)
            single(points->nu[i] + n, COMPLEX(points->re[i], points->im[i]), self->options, out++);
    return interleaved(buffer);
}

results run_batch(const entrant *self, const sample *points, double *buffer) {
    __auto_type batch = self->function == 'k' ? besselk_k_batch : besselk_i_batch;
    results out = split(self, points, buffer);
    if (points->real) out.im = NULL;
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
    __auto_type sequence = self->function == 'k' ? besselk_k_sequence : besselk_i_sequence;
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++)
        sequence(points->nu[i], SEQUENCE_LENGTH, COMPLEX(points->re[i], points->im[i]),
                 self->options, out + i * SEQUENCE_LENGTH, NULL);
    return interleaved(buffer);
}

results run_quad(const entrant *self, const sample *points, double *buffer) {
    __auto_type single = self->function == 'k' ? besselk_kq : besselk_iq;
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++) {
        besselk_complexq value;
        single(points->nu[i], COMPLEX((besselk_quad)points->re[i], (besselk_quad)points->im[i]),
               self->options, &value);
        out[i] = (besselk_complex)value;
    }
    return interleaved(buffer);
}

/* The conversions are timed too; they cost little beside a quad value. */
results run_quad_batch(const entrant *self, const sample *points, double *buffer) {
    __auto_type batch = self->function == 'k' ? besselk_kq_batch : besselk_iq_batch;
    size_t count = points->count;
    besselk_quad *nu = (besselk_quad *)allocate_numbers(6 * count), *z = nu + count;
    for (size_t i = 0; i < count; i++) {
        nu[i] = points->nu[i];
        z[2 * i] = points->re[i];
        z[2 * i + 1] = points->im[i];
    }
    batch(&(besselk_batchq){count, nu, 1, z, z + 1, 2, z, z + 1, 2, NULL,
                            .threads = self->two_threads ? 2 : 1},
          self->options);
    for (size_t i = 0; i < 2 * count; i++) buffer[i] = (double)z[i];
    free(nu);
    return interleaved(buffer);
}

results run_amos(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    size_t orders = orders_per_point(self);
    for (size_t i = 0; i < points->count; i++)
        amos_orders(self->function, self->options & BESSELK_SCALED, points->nu[i], (int)orders,
                    points->re[i], points->im[i], out.re + i * orders, out.im + i * orders);
    return out;
}

static results run_real_peer(double peer(double, double), const sample *points, double *buffer) {
    for (size_t i = 0; i < points->count; i++) buffer[i] = peer(points->nu[i], points->re[i]);
    return (results){buffer, NULL, 1};
}

results run_boost(const entrant *self, const sample *points, double *buffer) {
    (void)self;
    return run_real_peer(boost_k, points, buffer);
}

results run_gsl(const entrant *self, const sample *points, double *buffer) {
    (void)self;
    return run_real_peer(gsl_k, points, buffer);
}

results run_arb(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    for (size_t i = 0; i < points->count; i++)
        arb_k(points->nu[i], points->re[i], points->im[i], out.re + i, out.im + i);
    return out;
}
