/* The members of a table that its recurrences have declined. */
#include "table.h"

#include "retry.h"
#include "strided.h"

enum { GATHERED = 128 };

/* The arrays have room for either format. Results replace the arguments. */
typedef struct {
    besselk_binary128 nu[GATHERED], x[GATHERED], y[GATHERED];
    double offset[GATHERED];
    uint16_t point[GATHERED];
    uint8_t status[GATHERED];
    size_t count;
} gathering;

static void retry_gathered(bk_strip *strip, gathering *g) {
    size_t size = bk_number_size(strip->block.request);
    ptrdiff_t stride = (ptrdiff_t)(sizeof *g->nu / size);
    memset(g->status, BK_PENDING, g->count);
    bk_job members = {
        g->count,           g->nu, stride, g->x, g->y, stride, g->x, g->y, stride, g->status,
        .offset = g->offset};
    bk_retry_block(&(bk_block){strip->block.request, members, NULL});

    const bk_job *job = &strip->block.job;
    for (size_t j = 0; j < g->count; j++) {
        size_t point = g->point[j], place = (size_t)g->offset[j];
        memcpy(bk_output_of(strip, job->out_re, point, place), &g->x[j], size);
        if (job->out_im) memcpy(bk_output_of(strip, job->out_im, point, place), &g->y[j], size);
        bk_report(strip, point, place, g->status[j]);
    }
    g->count = 0;
}

static void gather(const bk_strip *strip, gathering *g, size_t point, size_t place) {
    size_t size = bk_number_size(strip->block.request), j = g->count++;
    bk_job one = bk_part_of(&strip->block.job, size, point, 1);
    memcpy(&g->nu[j], one.nu, size);
    memcpy(&g->x[j], one.re, size);
    memcpy(&g->y[j], one.im ? one.im : &BK_STORED_ZERO, size);
    g->offset[j] = (double)place, g->point[j] = (uint16_t)point;
}

/* By itself a member has no errors from the steps before it, so doubles may yet serve. */
static bool alone_in_double(bk_strip *strip, size_t point, size_t place) {
    bk_request request = strip->block.request;
    const bk_job *job = &strip->block.job;
    if (request.in_quad || !bk_is_valid(request)) return false;
    bk_inputs in = bk_inputs_at(job, point);
    double offset = (double)place;
    bk_pair f = bk_scalar_kernel_for(request, in.nu + offset, in.x, in.y)
                    ->member(request, in.nu, offset, in.x, in.y);
    uint8_t status = bk_status_of(request, in.nu, f);
    if (status == BK_PENDING) return false;
    memcpy(bk_output_of(strip, job->out_re, point, place), &f.re, sizeof f.re);
    if (job->out_im) memcpy(bk_output_of(strip, job->out_im, point, place), &f.im, sizeof f.im);
    bk_report(strip, point, place, status);
    return true;
}

void bk_retry_members(bk_strip *strip) {
    gathering g;
    g.count = 0;
    for (size_t point = 0; point < strip->block.job.count; point++) {
        for (uint64_t bits = strip->pending[point]; bits; bits &= bits - 1) {
            size_t place = strip->offset + (size_t)__builtin_ctzll(bits);
            if (alone_in_double(strip, point, place)) continue;
            gather(strip, &g, point, place);
            if (g.count == GATHERED) retry_gathered(strip, &g);
        }
    }
    if (g.count) retry_gathered(strip, &g);
}
