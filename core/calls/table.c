/* Tables and sequences, in double and in quad. A sequence is a table at one point. */
#include "table.h"

#include "../arith/environment.h"
#include "../functions/list.h"
#include "formats.h"
#include "overlap.h"

/* So many values make a piece of work, and a thread is worth starting for so many. */
enum { PIECE = 1 << 18, SHARE = 1 << 16, QUAD_PIECE = 1 << 12, QUAD_SHARE = 1 << 10 };

static bk_request decode(besselk_function function, unsigned options, bool in_quad) {
    bk_request request = bk_decode(function, options, in_quad);
    bool recurs = request.family == BK_CYLINDER || request.family == BK_SPHERICAL;
    if (recurs && !bk_has_dnu(request)) return request;
    return (bk_request){.form = BK_MISUSE, .in_quad = in_quad};
}

static bk_progress run_points(const void *context, size_t first, size_t count, bk_worker *worker) {
    const bk_block *whole = context;
    bk_job job = bk_part_of(&whole->job, bk_number_size(whole->request), first, count);
    uint64_t pending[BK_TABLE_BLOCK];
    bk_strip strip = {{whole->request, job, NULL}, whole->job.count, .pending = pending};
    for (; strip.offset < job.orders; strip.offset += BK_LONGEST_SPAN) {
        if (worker && strip.offset && bk_must_stop(worker, 0)) return (bk_progress){0, 0};
        size_t left = job.orders - strip.offset;
        strip.orders = left < BK_LONGEST_SPAN ? (int)left : BK_LONGEST_SPAN;
        if (job.status && count == strip.status_stride)
            memset(job.status + strip.offset * count, BESSELK_OK, (size_t)strip.orders * count);
        else
            for (size_t n = strip.offset; job.status && n < strip.offset + strip.orders; n++)
                memset(job.status + n * strip.status_stride, BESSELK_OK, count);
        for (size_t j = 0; j < count; j++) pending[j] = 0;
        strip.has_pending = false;
        bk_span_pass(&strip);
        if (strip.has_pending) bk_retry_members(&strip);
    }
    return (bk_progress){count, strip.not_ok};
}

static size_t points_for(size_t values, const bk_job *job, size_t least, size_t most) {
    size_t points = values / job->orders;
    return points < least ? least : points < most ? points : most;
}

/* If all points go to one place, they go there in turn. */
static bk_progress run_pieces(const bk_block *whole, int threads, const besselk_watch *watch) {
    const bk_job *job = &whole->job;
    bool in_quad = whole->request.in_quad;
    size_t piece = in_quad ? points_for(QUAD_PIECE, job, 1, BK_TABLE_BLOCK)
                           : points_for(PIECE, job, 128, BK_TABLE_BLOCK);
    bk_task task = {run_points, whole, job->count, job->out_stride ? piece : 1,
                    points_for(in_quad ? QUAD_SHARE : SHARE, job, 1, BK_BLOCK)};
    return bk_share(&task, job->out_stride ? threads : 1, watch);
}

static bk_progress refuse(const bk_job *job) {
    size_t values = job->count * job->orders;
    if (job->status) memset(job->status, BESSELK_INVALID, values);
    return (bk_progress){job->count, values};
}

/* Whether so many steps, of numbers of this size, could lie in memory. */
static bool fits(size_t count, ptrdiff_t stride, size_t size) {
    ptrdiff_t numbers, bytes;
    return !__builtin_mul_overflow(count - 1, stride, &numbers) &&
           !__builtin_mul_overflow(numbers, 2 * size, &bytes);
}

static bk_progress run_arrays(bk_block *whole, int threads, const besselk_watch *watch) {
    bk_job *job = &whole->job;
    size_t size = bk_number_size(whole->request);
    ptrdiff_t values;
    if (job->count == 0 || job->orders == 0) return (bk_progress){job->count, 0};
    if (__builtin_mul_overflow(job->count, job->orders, &values) ||
        !fits(job->count, job->out_stride, size) || !fits(job->orders, job->order_stride, size))
        return (bk_progress){0, SIZE_MAX};
    if (!job->nu || !job->re || !job->out_re) return refuse(job);

    bk_copies copies;
    bk_environment host = bk_enter_environment();
    bk_progress done =
        bk_protect_inputs(job, size, &copies) ? run_pieces(whole, threads, watch) : refuse(job);
    bk_leave_environment(host);
    bk_free_copies(&copies);
    return done;
}

static size_t run_table(bk_request request, bk_job job, int threads, besselk_watch *watch) {
    if (job.count == 1) job.nu_stride = job.z_stride = 0;
    bk_progress done = run_arrays(&(bk_block){request, job, NULL}, threads, watch);
    if (watch) watch->done = done.finished;
    return done.not_ok;
}

size_t besselk_table(besselk_function function, const besselk_batch *job, size_t orders,
                     ptrdiff_t order_step, unsigned options, besselk_watch *watch) {
    static const besselk_batch EMPTY;
    if (!job) job = &EMPTY;
    return run_table(decode(function, options, false),
                     (bk_job){BK_ARRAYS_OF(job), orders, order_step, NULL}, job->threads, watch);
}

size_t besselk_table128(besselk_function function, const besselk_batch128 *job, size_t orders,
                        ptrdiff_t order_step, unsigned options, besselk_watch *watch) {
    static const besselk_batch128 EMPTY;
    if (!job) job = &EMPTY;
    return run_table(decode(function, options, true),
                     (bk_job){BK_ARRAYS_OF(job), orders, order_step, NULL}, job->threads, watch);
}

/* The inputs are the caller's own copies, so no output can land on them. */
static size_t run_sequence(bk_request request, const void *nu, size_t count, const void *z,
                           void *out, uint8_t *status) {
    size_t size = bk_number_size(request);
    bk_block whole = {request,
                      {1, nu, 0, z, (const char *)z + size, 0, out, NULL, 0, NULL, count, 2, NULL},
                      NULL};
    whole.job.status = status;
    if (!out) return refuse(&whole.job).not_ok;
    whole.job.out_im = (char *)out + size;
    bk_environment host = bk_enter_environment();
    bk_progress done = run_points(&whole, 0, 1, NULL);
    bk_leave_environment(host);
    return done.not_ok;
}

size_t besselk_any_sequence(besselk_function function, double nu, size_t count, besselk_complex z,
                            unsigned options, besselk_complex *out, uint8_t *status) {
    return run_sequence(decode(function, options, false), &nu, count, &z, out, status);
}

#define DEFINE_SEQUENCE(name, NAME)                                                                \
    size_t besselk_##name##_sequence(double nu, size_t count, besselk_complex z, unsigned options, \
                                     besselk_complex *out, uint8_t *status) {                      \
        return besselk_any_sequence(BESSELK_##NAME, nu, count, z, options, out, status);           \
    }
BK_FUNCTIONS(DEFINE_SEQUENCE)

/* A missing input is a misuse. */
size_t besselk_any128_sequence(besselk_function function, const besselk_binary128 *nu, size_t count,
                               const besselk_binary128 z[2], unsigned options,
                               besselk_binary128 *out, uint8_t *status) {
    bk_request request = decode(function, options, true);
    besselk_binary128 inputs[3] = {0};
    if (nu && z)
        inputs[0] = *nu, inputs[1] = z[0], inputs[2] = z[1];
    else
        request.form = BK_MISUSE;
    return run_sequence(request, inputs, count, inputs + 1, out, status);
}
