#include "retry.h"

#include "../edges/edges.h"
#include "passes.h"

#include <math.h>

/* An infinite or vanishing quotient may be no more than a square that left the range. */
uint8_t bk_status_of(bk_request request, double nu, bk_pair f) {
    if (isnan(f.re) || isnan(f.im)) return BK_PENDING;
    if (bk_vanishes_by_symmetry(request, nu)) return BESSELK_OK;
    bool infinite = isinf(f.re) || isinf(f.im), tiny = fabs(f.re) < DBL_MIN && fabs(f.im) < DBL_MIN;
    if ((infinite || tiny) && bk_has_quotient(request)) return BK_PENDING;
    if (infinite) return BESSELK_OVERFLOW;
    return tiny && !bk_is_logarithm(request) ? BESSELK_UNDERFLOW : BESSELK_OK;
}

besselk_status bk_round_result(bk_request request, bk_complex_record *f) {
    bk_format format = bk_format_of(request);
    bool exact_zero = bk_is_zero(&f->re) && bk_is_zero(&f->im);
    bk_round(&f->re, format);
    bk_round(&f->im, format);
    if (bk_is_inf(&f->re) || bk_is_inf(&f->im)) return BESSELK_OVERFLOW;
    bool tiny = bk_is_below_normal(&f->re, format) && bk_is_below_normal(&f->im, format);
    return tiny && !exact_zero && !bk_is_logarithm(request) ? BESSELK_UNDERFLOW : BESSELK_OK;
}

const bk_soft_kernel *bk_soft_kernel_for(bk_request request, const bk_soft_point *point,
                                         bool wider) {
    static const bk_soft_kernel *const WORDS[][2][2] = {BK_KERNELS_OF(bk_soft_128),
                                                        BK_KERNELS_OF(bk_soft_256)};
    return WORDS[wider][!bk_soft_128_real_plain.on_axis(request, point)][bk_has_dnu(request)];
}

static bool in_wider_words(bk_request request, const bk_soft_point *point, bk_complex_record *out) {
    return bk_soft_kernel_for(request, point, false)->value(request, point, out) ||
           bk_soft_kernel_for(request, point, true)->value(request, point, out);
}

besselk_status bk_retry_point(bk_request request, const bk_soft_point *point,
                              bk_complex_record *out) {
    bk_finding found = bk_any_point(request, point, in_wider_words, out);
    if (found == BK_ORDINARY) return bk_round_result(request, out);
    if (found == BK_LIMIT) {
        /* A finite limit is exact, even if it is 0. */
        if (bk_round_result(request, out) != BESSELK_OVERFLOW) return BESSELK_OK;
        return bk_is_origin(point) ? BESSELK_SINGULAR : BESSELK_OVERFLOW;
    }
    out->re = out->im = (bk_record){0, BK_NAN_EXPONENT, {0}};
    return found == BK_UNREACHED ? BESSELK_OUT_OF_REACH : BESSELK_INVALID;
}

/* Whether the point needs a kernel. A limit at z = 0, or an invalid input, does not. */
static bool is_slow(bk_request request, const bk_soft_point *point) {
    return bk_is_valid(request) && !bk_is_nan(&point->nu) && !bk_is_origin(point);
}

/* False if the worker was told to stop. */
static bool block_in_triples(const bk_block *block) {
    if (!bk_has_dnu(block->request)) return bk_triple_pass(block);
    bk_difference_pass(block);
    return true;
}

/* False if they decline the point. */
static bool double_in_triples(bk_request request, double nu, bk_pair z, bk_pair *out) {
    if (!bk_has_dnu(request)) return bk_triple_value(request, &nu, &z, out);
    uint8_t status = BK_PENDING;
    bk_job one = {1, &nu, 0, &z.re, &z.im, 0, &out->re, &out->im, 0, .status = &status};
    bk_difference_pass(&(bk_block){request, one, NULL});
    return status == BESSELK_OK;
}

besselk_status bk_retry_double(bk_request request, double nu, bk_pair z, bk_pair *out) {
    bk_soft_point point = bk_double_point(nu, z.re, z.im);
    if (is_slow(request, &point) && double_in_triples(request, nu, z, out)) return BESSELK_OK;
    bk_complex_record f;
    besselk_status status = bk_retry_point(request, &point, &f);
    *out = (bk_pair){bk_double_of_record(&f.re), bk_double_of_record(&f.im)};
    return status;
}

besselk_status bk_quad_value(bk_request request, const besselk_binary128 *nu,
                             const besselk_binary128 z[2], besselk_binary128 out[2]) {
    if (nu && z && bk_triple_value(request, nu, z, out)) return BESSELK_OK;
    bk_soft_point point = bk_quad_point_at(nu, z);
    bk_complex_record f;
    besselk_status status = bk_retry_point(request, &point, &f);
    out[0] = bk_quad_of_record(&f.re), out[1] = bk_quad_of_record(&f.im);
    return status;
}

/* A point or a result as it is stored: doubles take the first bytes of each number. */
typedef struct {
    besselk_binary128 part[3], offset;
} stored;

static void copy_number(void *to, const void *from, bool in_quad) {
    if (in_quad)
        memcpy(to, from, sizeof(besselk_binary128));
    else
        memcpy(to, from, sizeof(double));
}

/* Leaves alone the bytes that the block's inputs do not fill. */
static void read_inputs(stored *in, const bk_block *block, size_t j) {
    bk_job one = bk_part_of(&block->job, bk_number_size(block->request), j, 1);
    if (block->job.offset) copy_number(&in->offset, &block->job.offset[j], false);
    copy_number(&in->part[0], one.nu, block->request.in_quad);
    copy_number(&in->part[1], one.re, block->request.in_quad);
    if (one.im) copy_number(&in->part[2], one.im, block->request.in_quad);
}

static void set_result(const bk_block *block, size_t j, const stored *f) {
    bk_job one = bk_part_of(&block->job, bk_number_size(block->request), j, 1);
    copy_number(one.out_re, &f->part[0], block->request.in_quad);
    if (one.out_im) copy_number(one.out_im, &f->part[1], block->request.in_quad);
}

static bk_soft_point point_of(const stored *in, bool in_quad) {
    double offset;
    copy_number(&offset, &in->offset, false);
    return (bk_soft_point){bk_load(&in->part[0], in_quad), bk_load(&in->part[1], in_quad),
                           bk_load(&in->part[2], in_quad), offset};
}

/* Special points repeat, as on the diagonal of a matrix, so the last answer is kept. The first slow
 * point sends all that are left to the triple-double kernels. */
size_t bk_retry_block(const bk_block *given) {
    size_t first = bk_next_pending(&given->job, 0);
    if (first == given->job.count) return first;
    const bk_block block = *given; /* which no store can change */
    const bk_job *job = &block.job;
    bool in_quad = block.request.in_quad, tried_triples = false;
    stored in = {0}, last, f;
    uint8_t status = BK_PENDING;
    for (size_t j = first; j < job->count; j = bk_next_pending(job, j + 1)) {
        read_inputs(&in, &block, j);
        if (status == BK_PENDING || memcmp(&in, &last, sizeof in) != 0) {
            bk_soft_point point = point_of(&in, in_quad);
            if (is_slow(block.request, &point)) {
                if (!tried_triples && !block_in_triples(given)) return bk_next_pending(job, j);
                tried_triples = true;
                if (job->status[j] != BK_PENDING) continue;
                if (block.worker && bk_must_stop(block.worker, j)) return j;
            }
            bk_complex_record result;
            status = (uint8_t)bk_retry_point(block.request, &point, &result);
            bk_store(&f.part[0], &result.re, in_quad), bk_store(&f.part[1], &result.im, in_quad);
            last = in;
        }
        set_result(&block, j, &f);
        job->status[j] = status;
    }
    return job->count;
}
