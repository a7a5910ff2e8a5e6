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
    return (results){buffer, buffer + points->count * values_per_point(self), 1, false};
}

static results split_or_real(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    if (points->real_values && self->function != BESSELK_H1) out.im = NULL;
    return out;
}

static results run_single_airy(const entrant *self, const sample *points, double *buffer) {
    __auto_type single = self->function == BESSELK_AI ? besselk_ai : besselk_bi;
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++)
        single(COMPLEX(points->re[i], points->im[i]), self->options, out++);
    return interleaved(buffer);
}

results run_single(const entrant *self, const sample *points, double *buffer) {
    if (is_airy_function(self->function)) return run_single_airy(self, points, buffer);
    __auto_type single = ENTRY_POINT(self->function, );
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++)
        single(points->nu[i], COMPLEX(points->re[i], points->im[i]), self->options, out++);
    return interleaved(buffer);
}

static besselk_batch job_of(const entrant *self, const sample *points, results out, size_t first,
                            size_t count) {
    return (besselk_batch){.count = count,
                           .nu = points->nu + first,
                           .nu_step = !points->one_order,
                           .re = points->re + first,
                           .im = points->real ? NULL : points->im + first,
                           .z_step = 1,
                           .out_re = out.re + first,
                           .out_im = out.im ? out.im + first : NULL,
                           .out_step = (ptrdiff_t)values_per_point(self),
                           .threads = self->two_threads ? 2 : 1};
}

results run_batch(const entrant *self, const sample *points, double *buffer) {
    results out = split_or_real(self, points, buffer);
    size_t length = self->batch_length ? self->batch_length : points->count;
    for (size_t first = 0; first < points->count; first += length) {
        size_t left = points->count - first;
        besselk_batch job = job_of(self, points, out, first, left < length ? left : length);
        besselk_any_batch(self->function, &job, self->options, NULL);
    }
    return out;
}

results run_sequence(const entrant *self, const sample *points, double *buffer) {
    __auto_type sequence = ENTRY_POINT(self->function, _sequence);
    besselk_complex *out = (besselk_complex *)buffer;
    for (size_t i = 0; i < points->count; i++)
        sequence(points->nu[i], self->list_length, COMPLEX(points->re[i], points->im[i]),
                 self->options, out + i * self->list_length, NULL);
    return interleaved(buffer);
}

/* The orders of a point lie together, as a sequence and AMOS leave them. */
results run_table(const entrant *self, const sample *points, double *buffer) {
    results out = split_or_real(self, points, buffer);
    besselk_batch job = job_of(self, points, out, 0, points->count);
    besselk_table(self->function, &job, self->list_length, 1, self->options, NULL);
    return out;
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

static results real_values(double *buffer) { return (results){buffer, NULL, 1, false}; }

results run_each_zero(const entrant *self, const sample *points, double *buffer) {
    double *out = buffer;
    for (size_t i = 0; i < points->count; i++)
        for (size_t k = 0; k < self->list_length; k++)
            besselk_zeros(self->function, points->nu[i], (uint64_t)points->re[i] + k, 1,
                          self->options, out++);
    return real_values(buffer);
}

results run_zeros(const entrant *self, const sample *points, double *buffer) {
    for (size_t i = 0; i < points->count; i++)
        besselk_zeros(self->function, points->nu[i], (uint64_t)points->re[i], self->list_length,
                      self->options, buffer + i * self->list_length);
    return real_values(buffer);
}

/* The quads lie side by side, with no imaginary parts. */
results run_quad_zeros(const entrant *self, const sample *points, double *buffer) {
    for (size_t i = 0; i < points->count; i++)
        besselk_zerosq(self->function, points->nu[i], (uint64_t)points->re[i], self->list_length,
                       self->options, (besselk_quad *)buffer + i * self->list_length);
    return (results){buffer, NULL, 0, true};
}

results run_boost_zeros(const entrant *self, const sample *points, double *buffer) {
    for (size_t i = 0; i < points->count; i++)
        boost_zeros(self->function, points->nu[i], (int)points->re[i], (unsigned)self->list_length,
                    buffer + i * self->list_length);
    return real_values(buffer);
}

results run_amos(const entrant *self, const sample *points, double *buffer) {
    results out = split(self, points, buffer);
    size_t orders = values_per_point(self);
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
