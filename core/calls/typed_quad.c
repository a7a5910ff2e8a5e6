/* The quad functions on the compiler's own type, whose bytes are those of a besselk_binary128. */
#include "../functions/list.h"
#include "besselk.h"

#if BESSELK_HAS_QUAD

_Static_assert(sizeof(besselk_quad) == sizeof(besselk_binary128), "a quad has 16 bytes");

static besselk_binary128 *output(void *quads) { return quads; }
static const besselk_binary128 *input(const void *quads) { return quads; }

static besselk_batch128 in_bytes(const besselk_batchq *job) {
    if (!job) return (besselk_batch128){0};
    return (besselk_batch128){job->count,          input(job->nu),      job->nu_step,
                              input(job->re),      input(job->im),      job->z_step,
                              output(job->out_re), output(job->out_im), job->out_step,
                              job->status,         job->threads};
}

static size_t batch(besselk_function function, const besselk_batchq *job, unsigned options) {
    besselk_batch128 bytes = in_bytes(job);
    return besselk_any128_batch(function, &bytes, options, NULL);
}

size_t besselk_tableq(besselk_function function, const besselk_batchq *job, size_t orders,
                      ptrdiff_t order_step, unsigned options, besselk_watch *watch) {
    besselk_batch128 bytes = in_bytes(job);
    return besselk_table128(function, &bytes, orders, order_step, options, watch);
}

#define DEFINE_QUAD(name, NAME)                                                                    \
    besselk_status besselk_##name##q(besselk_quad nu, besselk_complexq z, unsigned options,        \
                                     besselk_complexq *out) {                                      \
        return besselk_any128(BESSELK_##NAME, input(&nu), input(&z), options, output(out));        \
    }                                                                                              \
    size_t besselk_##name##q_sequence(besselk_quad nu, size_t count, besselk_complexq z,           \
                                      unsigned options, besselk_complexq *out, uint8_t *status) {  \
        return besselk_any128_sequence(BESSELK_##NAME, input(&nu), count, input(&z), options,      \
                                       output(out), status);                                       \
    }
BK_FUNCTIONS(DEFINE_QUAD)

#define DEFINE_AIRY_QUAD(name, NAME)                                                               \
    besselk_status besselk_##name##q(besselk_complexq z, unsigned options,                         \
                                     besselk_complexq *out) {                                      \
        return besselk_any128(BESSELK_##NAME, NULL, input(&z), options, output(out));              \
    }
BK_AIRY_FUNCTIONS(DEFINE_AIRY_QUAD)

#define DEFINE_QUAD_BATCH(name, NAME)                                                              \
    size_t besselk_##name##q_batch(const besselk_batchq *job, unsigned options) {                  \
        return batch(BESSELK_##NAME, job, options);                                                \
    }
BK_FUNCTIONS(DEFINE_QUAD_BATCH)
BK_AIRY_FUNCTIONS(DEFINE_QUAD_BATCH)

#endif
